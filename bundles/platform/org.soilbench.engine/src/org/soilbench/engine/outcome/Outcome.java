package org.soilbench.engine.outcome;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Text;

/**
 * Everything that a calculation gave, as plain data. Whatever shows, prints or exports a result reads this alone.
 *
 * @param version the version of the module's bundle
 * @param input what was given; the defaults are in the form. Empty for results that someone else reported
 * @param results finite values only. Those that the form marks {@code hidden} are for links, and are never shown
 * @param reportedAs texts that replace a result's rounded value, or stand where it has none
 * @param notes remarks beside results
 * @param withheld why links may not take a quantity
 */
public record Outcome(
        String type,
        String kind,
        String version,
        Text name,
        Form inputForm,
        Data input,
        Form resultForm,
        Data results,
        Map<Place, Text> reportedAs,
        Map<Place, Text> notes,
        Map<String, Text> withheld,
        List<Finding> findings,
        List<Figure> charts) {

    /** The text that a report prints for a result, where there is one. */
    public Optional<Text> reported(Place result) {
        Text text = reportedAs.get(result);
        if (text != null) {
            return Optional.of(text);
        }
        Object value = results.get(result);
        return value == null ? Optional.empty() : resultForm.field(result).map(field -> field.reported(value));
    }

    /** The same, with one more finding. */
    public Outcome with(Finding finding) {
        List<Finding> more =
                Stream.concat(findings.stream(), Stream.of(finding)).toList();
        return new Outcome(
                type,
                kind,
                version,
                name,
                inputForm,
                input,
                resultForm,
                results,
                reportedAs,
                notes,
                withheld,
                more,
                charts);
    }

    /** The results outside tables that have something to print. */
    public List<Field> shownResults() {
        return resultForm.fields().stream()
                .filter(field -> !field.is("hidden"))
                .filter(field ->
                        results.fields().containsKey(field.name()) || reportedAs.containsKey(Place.field(field.name())))
                .toList();
    }

    /** The result tables that have rows and are not hidden. */
    public List<TableForm> shownTables() {
        return resultForm.tables().stream()
                .filter(table -> !table.is("hidden") && results.tables().containsKey(table.name()))
                .toList();
    }

    /** The columns of a result table that have something to print. */
    public List<Field> shownColumns(TableForm table) {
        return table.columns().stream()
                .filter(column -> !column.is("hidden") && hasValues(table.name(), column.name()))
                .toList();
    }

    /** The inputs that replace an automatic construction and were given. */
    public List<Place> overrides() {
        return inputForm.places("override", input).stream()
                .filter(place -> input.get(place) != null)
                .toList();
    }

    private boolean hasValues(String table, String column) {
        return results.table(table).columns().containsKey(column)
                || reportedAs.keySet().stream()
                        .anyMatch(at -> at.table().equals(table) && at.name().equals(column));
    }
}
