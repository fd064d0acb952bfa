package org.soilbench.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;

/**
 * An input that takes other records' results. The input itself holds a copy of the value.
 *
 * @param place a field, a cell or a whole table
 * @param reason why the engineer chose as they did; needed for a value of their own
 */
public record Link(Place place, Rule rule, List<Source> sources, String reason) {
    /** How the sources give the value. */
    public enum Rule {
        /** The first source's value. Any others were considered. */
        PICK,
        /** The mean of all. */
        MEAN,
        /** A value that the engineer typed, having seen the sources. */
        OWN,
        /** The rows of all, one source after another. */
        ROWS
    }

    /**
     * A result of another record, as it was when it was last taken.
     *
     * @param record its number in the project
     * @param result a field, a cell or a table of its results
     * @param rowKey for a cell, the key of its row, which finds it when rows move; empty where its table has no key
     * @param value in the unit of the input that takes it; for a table, the number of rows; null where it gives none
     */
    public record Source(
            int record,
            int revision,
            String quantity,
            Place result,
            String rowKey,
            @Nullable Object value) {}

    /** The link of a field or cell to one result, or of a table to the rows of one or more. */
    public static Link to(Place place, List<Source> sources) {
        return new Link(place, place.name().isEmpty() ? Rule.ROWS : Rule.PICK, sources, "");
    }

    Link withSources(List<Source> changed) {
        return new Link(place, rule, changed, reason);
    }
}
