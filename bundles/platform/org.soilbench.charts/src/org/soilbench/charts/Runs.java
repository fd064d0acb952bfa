package org.soilbench.charts;

import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/** The bounds of each run of points in a series, so that a moving chart need not place a million points for each frame. */
final class Runs {
    static final int LENGTH = 32;

    /** A figure's arrays are never written to, and each is its own key. */
    private static final Map<double[], Extremes> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private static final int LEAST_KEPT = 10_000;

    private final double[] x;
    private final double[] y;
    private final Frame frame;
    private final Extremes across;
    private final Extremes up;

    /** For each whole run, the first index of its least and of its greatest value; both of a gap, where it has one. */
    private record Extremes(int[] least, int[] greatest) {
        static Extremes of(double[] values) {
            int count = values.length / LENGTH;
            var found = new Extremes(new int[count], new int[count]);
            for (int run = 0; run < count; run++) {
                int least = run * LENGTH;
                int greatest = least;
                for (int i = least + 1; i < (run + 1) * LENGTH; i++) {
                    boolean gap = Double.isNaN(values[i]);
                    least = gap || values[i] < values[least] ? i : least;
                    greatest = gap || values[i] > values[greatest] ? i : greatest;
                }
                found.least[run] = least;
                found.greatest[run] = greatest;
            }
            return found;
        }
    }

    Runs(double[] x, double[] y, Frame frame) {
        this.x = x;
        this.y = y;
        this.frame = frame;
        across = extremes(x);
        up = extremes(y);
    }

    private static Extremes extremes(double[] values) {
        return values.length < LEAST_KEPT ? Extremes.of(values) : KNOWN.computeIfAbsent(values, Extremes::of);
    }

    /** Where the run that holds a point lies on the page. It has NaN sides where a point is missing or cannot be shown. */
    Box around(int index) {
        int run = index / LENGTH;
        if (run >= Math.min(across.least.length, up.least.length)) {
            return Box.UNKNOWN;
        }
        double x1 = frame.x(x[across.least[run]]);
        double x2 = frame.x(x[across.greatest[run]]);
        double y1 = frame.y(y[up.least[run]]);
        double y2 = frame.y(y[up.greatest[run]]);
        return Double.isNaN(x1 + x2 + y1 + y2)
                ? Box.UNKNOWN
                : new Box(Math.min(x1, x2), Math.max(x1, x2), Math.min(y1, y2), Math.max(y1, y2));
    }

    int leastY(int index) {
        return up.least[index / LENGTH];
    }

    int greatestY(int index) {
        return up.greatest[index / LENGTH];
    }

    record Box(double left, double right, double top, double bottom) {
        static final Box UNKNOWN = new Box(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

        /** Whether it is a point or more to one side. */
        boolean isClearOf(Rectangle2D area) {
            return right < area.getX() - 1
                    || left > area.getMaxX() + 1
                    || bottom < area.getY() - 1
                    || top > area.getMaxY() + 1;
        }

        boolean isWithin(double distance, double ofX) {
            return ofX - left < distance && right - ofX < distance;
        }
    }
}
