package org.soilbench.mechanics.grading;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;

/**
 * The percentage passing against particle size in mm, on straight lines in log size. It is never extrapolated, except
 * that it stays at 100 above a point at 100 and at 0 below a point at 0. What cannot be read is NaN.
 */
public final class GradingCurve {
    private static final double SAME = 1e-9;
    /** Hardin (1985) holds particles below this size to be unbreakable. */
    private static final double UNBREAKABLE_SIZE = 0.074;

    private final double[] sizes;
    private final double[] passing;

    private GradingCurve(double[] sizes, double[] passing) {
        this.sizes = sizes;
        this.passing = passing;
    }

    /** The curve through rows in any order. A row without a positive size and a percentage is passed over. */
    public static <T> GradingCurve of(List<T> rows, ToDoubleFunction<T> size, ToDoubleFunction<T> passing) {
        List<T> sorted = rows.stream()
                .filter(row -> size.applyAsDouble(row) > 0 && !Double.isNaN(passing.applyAsDouble(row)))
                .sorted(Comparator.comparingDouble(size).thenComparingDouble(passing))
                .toList();
        return new GradingCurve(Curves.column(sorted, size), Curves.column(sorted, passing));
    }

    /** Whether two sizes, masses or percentages count as equal. */
    public static boolean same(double one, double other) {
        return Math.abs(one - other) <= SAME || Threshold.on(one, other);
    }

    /** Whether a size, mass or percentage is above another and does not count as equal to it. */
    public static boolean exceeds(double one, double other) {
        return one > other && !same(one, other);
    }

    /** The sizes, fine to coarse. */
    public double[] sizes() {
        return sizes.clone();
    }

    /** The percentages passing, fine to coarse. */
    public double[] passing() {
        return passing.clone();
    }

    /** Whether the curve has no point. */
    public boolean isEmpty() {
        return sizes.length == 0;
    }

    /** The percentage finer than a size. */
    public double passingAt(double size) {
        for (int i = 0; i < sizes.length; i++) {
            if (same(size, sizes[i])) {
                return passing[i];
            }
            if (size < sizes[i]) {
                if (i == 0) {
                    return same(passing[0], 0) ? 0 : Double.NaN;
                }
                double fraction = Math.log(size / sizes[i - 1]) / Math.log(sizes[i] / sizes[i - 1]);
                return Curves.between(passing[i - 1], passing[i], fraction);
            }
        }
        return reaches100() ? 100 : Double.NaN;
    }

    /** The percentage finer than the cobbles' bound. Where no sieve was that coarse, there were no cobbles. */
    public double passingCobbleBound(double bound) {
        return !isEmpty() && exceeds(bound, sizes[sizes.length - 1]) ? 100 : passingAt(bound);
    }

    /** The smallest size at which the curve reaches a percentage, such as D10. */
    public double sizeAt(double percent) {
        for (int i = 0; i < sizes.length; i++) {
            if (same(passing[i], percent)) {
                return sizes[i];
            }
            if (passing[i] > percent) {
                if (i == 0) {
                    return Double.NaN;
                }
                double fraction = (percent - passing[i - 1]) / (passing[i] - passing[i - 1]);
                return sizes[i - 1] * Math.pow(sizes[i] / sizes[i - 1], fraction);
            }
        }
        return Double.NaN;
    }

    /** Whether everything passes the coarsest point. */
    public boolean reaches100() {
        return !isEmpty() && same(passing[passing.length - 1], 100);
    }

    /** The grading of the part finer than the cobbles' bound, taken as the whole; empty where there is none. */
    public GradingCurve finerThan(double bound) {
        double part = passingCobbleBound(bound);
        if (same(part, 100)) {
            return this;
        }
        if (!exceeds(part, 0)) {
            return new GradingCurve(new double[0], new double[0]);
        }
        int kept =
                (int) Arrays.stream(sizes).filter(size -> exceeds(bound, size)).count();
        double[] finer = Arrays.copyOf(sizes, kept + 1);
        double[] rebased = Curves.map(Arrays.copyOf(passing, kept + 1), percent -> 100 * percent / part);
        finer[kept] = bound;
        rebased[kept] = 100;
        return new GradingCurve(finer, rebased);
    }

    /** Hardin's (1985) breakage potential: the area above the curve, in decades, from 0.074 mm upward. */
    public double breakagePotential() {
        if (!reaches100() || exceeds(passing[0], 0) && exceeds(sizes[0], FractionBounds.ASTM.fines())) {
            return Double.NaN;
        }
        double size = UNBREAKABLE_SIZE;
        double percent = size < sizes[0] ? passing[0] : passingAt(size);
        double area = 0;
        for (int i = 0; i < sizes.length; i++) {
            if (sizes[i] > UNBREAKABLE_SIZE) {
                area += (1 - (percent + passing[i]) / 200) * Math.log10(sizes[i] / size);
                size = sizes[i];
                percent = passing[i];
            }
        }
        return area;
    }

    /** The coefficient of uniformity, Cu. */
    public static double uniformity(double d10, double d60) {
        return d60 / d10;
    }

    /** The coefficient of curvature, Cc. */
    public static double curvature(double d10, double d30, double d60) {
        return d30 / d10 * (d30 / d60);
    }
}
