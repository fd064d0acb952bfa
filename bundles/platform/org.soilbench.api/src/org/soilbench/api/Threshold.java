package org.soilbench.api;

/**
 * Comparisons for verdicts. A value within one part in 10⁹ of a limit is on it, so that converting units changes no
 * verdict. Every comparison with NaN is false.
 */
public final class Threshold {
    private static final double RELATIVE_TOLERANCE = 1e-9;

    private Threshold() {}

    /** Whether the value is on the limit. */
    public static boolean on(double value, double limit) {
        return value == limit
                || Double.isFinite(limit) && Math.abs(value - limit) <= RELATIVE_TOLERANCE * Math.abs(limit);
    }

    /** Whether the value is above the limit and not on it. */
    public static boolean above(double value, double limit) {
        return value > limit && !on(value, limit);
    }

    /** Whether the value is below the limit and not on it. */
    public static boolean below(double value, double limit) {
        return value < limit && !on(value, limit);
    }

    /** Whether the value is on or above the limit. */
    public static boolean atLeast(double value, double limit) {
        return value > limit || on(value, limit);
    }

    /** Whether the value is on or below the limit. */
    public static boolean atMost(double value, double limit) {
        return value < limit || on(value, limit);
    }

    /** Whether the value is below the first limit or above the second. */
    public static boolean outside(double value, double least, double greatest) {
        return below(value, least) || above(value, greatest);
    }
}
