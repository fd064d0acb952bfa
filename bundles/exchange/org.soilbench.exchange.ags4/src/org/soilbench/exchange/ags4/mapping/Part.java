package org.soilbench.exchange.ags4.mapping;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.exchange.ags4.format.Definition;
import org.soilbench.exchange.ags4.format.Row;

/**
 * One group of a mapping.
 *
 * @param table the result table that gives its rows; empty where it has one row
 * @param details the groups under it
 * @param claim the headings whose values a row must match to be imported as this module's
 * @param condition the inputs or results whose values a record must have to be exported to this group
 * @param merge the headings by whose values a sample's rows are known to be one test
 */
public record Part(
        Definition definition,
        String table,
        List<Entry> entries,
        List<Part> details,
        Map<String, Pattern> claim,
        Predicate<Outcome> condition,
        List<String> merge) {
    public String name() {
        return definition.name();
    }

    /** A part is a key for each row that is imported, and hashing all its headings each time is slow. */
    @Override
    public int hashCode() {
        return name().hashCode();
    }

    /** Whether its tests are made on a sample, and not in the ground at a location. */
    public boolean isOnSample() {
        return definition.keys().contains("SAMP_TOP");
    }

    /** Whether a row of it is a test, and not a stage or a point of one. */
    public boolean isTestGroup() {
        return definition.parent().equals("SAMP") || definition.parent().equals("LOCA");
    }

    public boolean claims(Row row) {
        return claim.entrySet().stream()
                .allMatch(wanted -> wanted.getValue()
                        .matcher(row.get(wanted.getKey()).strip())
                        .matches());
    }

    /** Itself, and the groups under it. */
    public List<Part> withDetails() {
        return Stream.concat(Stream.of(this), details.stream()).toList();
    }
}
