package org.soilbench.engine.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows, held by column and immutable. A column with no value is not kept, so equal tables compare equal.
 *
 * @param columns by name, each of the table's size
 */
public record Table(int size, Map<String, Column> columns) {
    public static final Table EMPTY = new Table(0, Map.of());

    public Table {
        Map<String, Column> filled = new LinkedHashMap<>();
        columns.forEach((name, column) -> {
            if (column.size() != size) {
                throw new IllegalArgumentException(name + " has " + column.size() + " rows, not " + size);
            }
            if (!column.isEmpty()) {
                filled.put(name, column);
            }
        });
        columns = Collections.unmodifiableMap(filled);
    }

    /** The named column, or one of gaps. */
    public Column column(String name) {
        Column column = columns.get(name);
        return column != null ? column : Column.gaps(size);
    }

    public @Nullable Object get(int row, String name) {
        Column column = columns.get(name);
        return column == null || row < 0 || row >= size ? null : column.get(row);
    }

    /** The same with one cell changed, and grown where the row is past the end. */
    public Table with(int row, String name, @Nullable Object value) {
        Table grown = row < size ? this : select(IntStream.rangeClosed(0, row).toArray());
        return grown.with(name, grown.column(name).with(row, value));
    }

    public Table with(String name, Column column) {
        Map<String, Column> changed = new LinkedHashMap<>(columns);
        changed.put(name, column);
        return new Table(size, changed);
    }

    /** These rows, in this order: it inserts, deletes and moves. A row that the table lacks, such as -1, is empty. */
    public Table select(int[] rows) {
        Map<String, Column> selected = new LinkedHashMap<>();
        columns.forEach((name, column) -> selected.put(name, column.select(rows)));
        return new Table(rows.length, selected);
    }

    /** Whether a row has no value. */
    public boolean isBlank(int row) {
        for (Column column : columns.values()) {
            if (column.get(row) != null) {
                return false;
            }
        }
        return true;
    }
}
