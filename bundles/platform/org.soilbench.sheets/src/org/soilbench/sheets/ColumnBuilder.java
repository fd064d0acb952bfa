package org.soilbench.sheets;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.data.Column;
import org.soilbench.sheets.cells.Row;
import org.soilbench.sheets.cells.UnreadableException;

/** Gathers one column's values: numbers as primitives, and a text that repeats down the column once only. */
final class ColumnBuilder {
    private static final int FIRST_CAPACITY = 32;

    /** A column that outgrows this is taken to fill the rest of its file. */
    private static final int LONG = 8192;

    private static final int REMEMBERED_TEXTS = 1000;

    private final CellReader reader;
    private final boolean alwaysNumber;
    private final int rowsAtMost;
    private final Map<String, Object> valuesByText = new HashMap<>();
    private double[] numbers = {};
    private @Nullable Object[] values = {};
    private String lastText = "";
    private @Nullable Object lastValue;
    private int size;

    ColumnBuilder(CellReader reader, int rowsAtMost) {
        this.reader = reader;
        alwaysNumber = reader.isAlwaysNumber();
        this.rowsAtMost = rowsAtMost;
    }

    void add(Row row, int column) throws UnreadableException {
        if (alwaysNumber) {
            if (size == numbers.length) {
                numbers = Arrays.copyOf(numbers, nextCapacity());
            }
            numbers[size] = row.isEmpty(column) ? Double.NaN : reader.number(row, column);
        } else {
            if (size == values.length) {
                values = Arrays.copyOf(values, nextCapacity());
            }
            values[size] = value(row, column);
        }
        size++;
    }

    /** The column. The builder lets go of its own copy, and is of no more use. */
    Column build() {
        Column column =
                alwaysNumber ? Column.of(Arrays.copyOf(numbers, size)) : Column.ofValues(Arrays.copyOf(values, size));
        numbers = new double[0];
        values = new Object[0];
        return column;
    }

    private @Nullable Object value(Row row, int column) throws UnreadableException {
        if (row.kind(column) != Row.Kind.TEXT && !row.isEmpty(column)) {
            return reader.value(row, column);
        }
        if (!row.holds(column, lastText)) {
            lastText = row.text(column);
            Object value = valuesByText.get(lastText);
            if (value == null && !lastText.isEmpty()) {
                value = reader.value(row, column);
                if (valuesByText.size() < REMEMBERED_TEXTS) {
                    valuesByText.put(lastText, value);
                }
            }
            lastValue = value;
        }
        return lastValue;
    }

    private int nextCapacity() {
        return size >= LONG && rowsAtMost > size ? rowsAtMost : Math.max(FIRST_CAPACITY, 2 * size);
    }
}
