package org.soilbench.lab.cbr;

import java.util.stream.IntStream;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;

/** Force in kN against rising penetration in mm. */
record ForceCurve(double[] depths, double[] forces) {
    static final int FEWEST_READINGS = 3;
    /** A smaller correction, in mm, is within the scatter of the readings. */
    static final double LEAST_CORRECTION = 0.01;

    /** A tangent is fitted over this much penetration, so that one noisy reading cannot steer it. */
    private static final double TANGENT_LENGTH = 1;

    private static final double TANGENT_SPACING = 0.25;
    private static final double DEEPEST_TANGENT = 7.5;

    /**
     * @param to the penetration at which its stretch ends
     * @param atEnd whether the curve may go on to be steeper still
     */
    record Steepest(Line tangent, double to, boolean atEnd) {}

    /** Without the rows in which this face has no force. */
    static ForceCurve of(double[] depths, double[] forces) {
        int[] rows = IntStream.range(0, forces.length)
                .filter(row -> !Double.isNaN(forces[row]))
                .toArray();
        return new ForceCurve(Curves.pick(depths, rows), Curves.pick(forces, rows));
    }

    boolean covers(double depth) {
        return !Threshold.outside(depth, depths[0], depths[depths.length - 1]);
    }

    double at(double depth) {
        return Curves.interpolate(depths, forces, depth);
    }

    /** The first of the steepest stretches. */
    Steepest steepest() {
        int last = Math.max(1, lastUpTo(DEEPEST_TANGENT, 0));
        Steepest best = stretch(0, last);
        int from = 0;
        for (Steepest next = best; !next.atEnd(); ) {
            from = Math.min(last - 1, Math.max(from + 1, lastUpTo(depths[from] + TANGENT_SPACING, from)));
            next = stretch(from, last);
            if (Threshold.above(next.tangent().slope(), best.tangent().slope())) {
                best = next;
            }
        }
        return best;
    }

    private Steepest stretch(int from, int last) {
        int to = Math.clamp(lastUpTo(depths[from] + TANGENT_LENGTH, from), from + 1, last);
        return new Steepest(Line.fit(depths, forces, from, to + 1), depths[to], to == last);
    }

    private int lastUpTo(double depth, int from) {
        int row = from;
        while (row + 1 < depths.length && Threshold.atMost(depths[row + 1], depth)) {
            row++;
        }
        return row;
    }
}
