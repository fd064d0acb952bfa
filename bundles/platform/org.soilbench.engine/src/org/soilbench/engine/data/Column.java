package org.soilbench.engine.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cells of one column, immutable. A column of numbers alone is held as primitives. */
public final class Column {
    private static final Object[] NO_CELLS = {};

    private final double[] numbers;
    /** Empty for a column of numbers. */
    private final @Nullable Object[] cells;

    private Column(double[] numbers, @Nullable Object[] cells) {
        this.numbers = numbers;
        this.cells = cells;
    }

    /** A column of numbers, with NaN for a gap. The array is kept: do not write to it again. */
    public static Column of(double[] numbers) {
        return new Column(numbers, NO_CELLS);
    }

    /** A column of any values, with null for a gap. The array is kept: do not write to it again. */
    public static Column ofValues(@Nullable Object[] cells) {
        if (Arrays.stream(cells).allMatch(cell -> cell == null || cell instanceof Double)) {
            return of(numbersOf(cells));
        }
        return new Column(new double[0], cells);
    }

    public static Column gaps(int size) {
        double[] gaps = new double[size];
        Arrays.fill(gaps, Double.NaN);
        return of(gaps);
    }

    public int size() {
        return Math.max(numbers.length, cells.length);
    }

    /** Whether every cell is a number or a gap. */
    public boolean isNumeric() {
        return cells.length == 0;
    }

    /** Whether every cell is a gap. */
    public boolean isEmpty() {
        return isNumeric() && Arrays.stream(numbers).allMatch(Double::isNaN);
    }

    public boolean hasInfinity() {
        for (double number : numbers()) {
            if (Double.isInfinite(number)) {
                return true;
            }
        }
        return false;
    }

    /** The value in a row, or null for a gap. */
    public @Nullable Object get(int row) {
        if (isNumeric()) {
            return Double.isNaN(numbers[row]) ? null : Double.valueOf(numbers[row]);
        }
        return cells[row];
    }

    /** The cells as numbers, with NaN for anything else. The array may be shared: do not write to it. */
    public double[] numbers() {
        return isNumeric() ? numbers : numbersOf(cells);
    }

    public Column with(int row, @Nullable Object value) {
        if (isNumeric() && (value == null || value instanceof Double)) {
            double[] changed = numbers.clone();
            changed[row] = value instanceof Double number ? number : Double.NaN;
            return of(changed);
        }
        Object[] changed = IntStream.range(0, size()).mapToObj(this::get).toArray();
        changed[row] = value;
        return ofValues(changed);
    }

    /** The cells in these rows, in this order. A row that the column lacks, such as -1, gives a gap. */
    public Column select(int[] rows) {
        int size = size();
        if (isNumeric()) {
            return of(Arrays.stream(rows)
                    .mapToDouble(row -> row >= 0 && row < size ? numbers[row] : Double.NaN)
                    .toArray());
        }
        return ofValues(Arrays.stream(rows)
                .mapToObj(row -> row >= 0 && row < size ? cells[row] : null)
                .toArray());
    }

    private static double[] numbersOf(@Nullable Object[] cells) {
        return Arrays.stream(cells)
                .mapToDouble(cell -> cell instanceof Double number ? number : Double.NaN)
                .toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column
                && Arrays.equals(numbers, column.numbers)
                && Arrays.equals(cells, column.cells);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(numbers) + Arrays.hashCode(cells);
    }

    @Override
    public String toString() {
        return isNumeric() ? Arrays.toString(numbers) : Arrays.toString(cells);
    }
}
