package org.soilbench.mechanics.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Columns of numbers: making, mapping and reading between them. */
public final class Curves {
    private Curves() {}

    /** One number from each row. */
    public static <T> double[] column(List<T> rows, ToDoubleFunction<? super T> cell) {
        return rows.stream().mapToDouble(cell).toArray();
    }

    /** A function of each value. */
    public static double[] map(double[] values, DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = function.applyAsDouble(values[i]);
        }
        return mapped;
    }

    /** A column with a function of each row's index. */
    public static double[] tabulate(int count, IntToDoubleFunction cell) {
        double[] column = new double[Math.max(0, count)];
        Arrays.setAll(column, cell);
        return column;
    }

    /** The values at these indices. */
    public static double[] pick(double[] values, int[] indices) {
        double[] picked = new double[indices.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = values[indices[i]];
        }
        return picked;
    }

    /** A column of gaps, to be filled where there is a value. */
    public static double[] gaps(int count) {
        double[] values = new double[count];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /** Whether a column holds any value. */
    public static boolean hasValues(double[] values) {
        return Arrays.stream(values).anyMatch(value -> !Double.isNaN(value));
    }

    /** The largest value less the smallest; NaN where there is none. */
    public static double spread(double[] values) {
        return StatUtils.max(values) - StatUtils.min(values);
    }

    /** Evenly spaced values, both ends included. */
    public static double[] linear(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> between(from, to, i / (count - 1.0)))
                .toArray();
    }

    /** Values evenly spaced on a log axis, both ends included. */
    public static double[] logarithmic(double from, double to, int count) {
        return map(linear(Math.log(from), Math.log(to), count), Math::exp);
    }

    /** The value at a fraction of the way between two others. */
    public static double between(double from, double to, double fraction) {
        return from + fraction * (to - from);
    }

    /** The y at a value of x, on straight lines between two points or more of rising x, the end segments extended. */
    public static double interpolate(double[] x, double[] y, double at) {
        int found = Arrays.binarySearch(x, at);
        if (found >= 0) {
            return y[found];
        }
        int upper = Math.clamp(-found - 1L, 1, x.length - 1);
        return between(y[upper - 1], y[upper], (at - x[upper - 1]) / (x[upper] - x[upper - 1]));
    }
}
