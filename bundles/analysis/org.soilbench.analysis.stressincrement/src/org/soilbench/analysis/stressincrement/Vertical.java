package org.soilbench.analysis.stressincrement;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.ground.Loads;

/** The stress increment on one vertical, at x and y in m. */
record Vertical(Loads loads, double x, double y) {
    /** The stress varies over lengths like the depth below the nearest load, so a step is a share of that. */
    private static final double STEP_SHARE = 0.02;

    private static final double LEAST_STEP = 0.005;
    private static final double PRECISION = 1e-5;

    double increment(double depth) {
        return loads.increment(x, y, depth);
    }

    /**
     * The greatest depth at which the increment reaches a threshold, sought upwards from a limit because it need not
     * fall steadily. NaN where no depth qualifies, or the limit does.
     */
    double deepest(double limit, DoubleUnaryOperator threshold, Run run) {
        DoublePredicate matters = depth -> Threshold.atLeast(increment(depth), threshold.applyAsDouble(depth));
        if (matters.test(limit)) {
            return Double.NaN;
        }
        double[] onsets = loads.onsets(x, y);
        double lower = limit;
        for (int i = onsets.length - 1; i >= 0; i--) {
            // At the surface itself an increment of 0 would equal an effective stress of 0.
            double onset = Math.max(onsets[i], LEAST_STEP);
            while (lower > onset) {
                double upper = Math.max(onset, lower - Math.max(LEAST_STEP, STEP_SHARE * (lower - onset)));
                if (matters.test(upper)) {
                    return boundary(upper, lower, matters);
                }
                lower = upper;
                run.progress(0.5);
            }
        }
        return Double.NaN;
    }

    private static double boundary(double inside, double outside, DoublePredicate matters) {
        double upper = inside;
        double lower = outside;
        while (lower - upper > PRECISION) {
            double middle = (upper + lower) / 2;
            if (matters.test(middle)) {
                upper = middle;
            } else {
                lower = middle;
            }
        }
        return upper;
    }
}
