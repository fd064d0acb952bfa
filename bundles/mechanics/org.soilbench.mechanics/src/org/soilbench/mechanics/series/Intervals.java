package org.soilbench.mechanics.series;

import java.util.Arrays;

/** Finds a value among rising bounds. Interval i lies between bounds i and i + 1, and the outer two have no end. */
public final class Intervals {
    private Intervals() {}

    /** The interval that holds the value; on a bound, the one that starts there. */
    public static int startingAt(double[] bounds, double value) {
        int found = Arrays.binarySearch(bounds, value);
        return Math.clamp(found >= 0 ? found : -found - 2, 0, bounds.length - 2);
    }

    /** The interval that holds the value; on a bound, the one that ends there. */
    public static int endingAt(double[] bounds, double value) {
        int found = Arrays.binarySearch(bounds, value);
        return Math.clamp(found >= 0 ? found - 1 : -found - 2, 0, bounds.length - 2);
    }
}
