package org.soilbench.mechanics.strength;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;

/** Fits an envelope to the failures of a set of specimens, by least squares, and says how far to trust it. */
public final class Envelopes {
    /** A fitted cohesion below this, in kPa, is more than scatter about zero. */
    static final double LEAST_COHESION = -0.5;

    private static final double SAME_STRESS = 0.1;
    private static final double LEVEL_SLOPE = 1e-12;
    private static final int ENOUGH_SPECIMENS = 3;
    private static final double GREATEST_MISFIT = 0.1;

    private Envelopes() {}

    /** Whether stresses all lie within 0.1 kPa, so that they cannot fix both a slope and an intercept. */
    public static boolean oneLevel(double[] stresses) {
        DoubleSummaryStatistics range = Arrays.stream(stresses).summaryStatistics();
        return Threshold.atMost(range.getMax() - range.getMin(), SAME_STRESS);
    }

    /** The line of t on s through the tops of circles; through the origin where asked, or at one minor stress. */
    public static Line kfLine(List<MohrCircle> circles, EnvelopeFit fit) {
        double[] s = Curves.column(circles, MohrCircle::centre);
        double[] t = Curves.column(circles, MohrCircle::radius);
        return line(s, t, Curves.column(circles, MohrCircle::minor), fit);
    }

    /** The envelope of circles, or {@link Envelope#NONE} where the Kf line's slope is not between 0 and 1. */
    public static Envelope ofCircles(List<MohrCircle> circles, EnvelopeFit fit) {
        Line kf = kfLine(circles, fit);
        boolean frictional = kf.slope() > LEVEL_SLOPE && Threshold.below(kf.slope(), 1);
        return frictional ? Envelope.ofKfLine(kf.intercept(), kf.slope()) : Envelope.NONE;
    }

    /**
     * The envelope of stresses on the planes of failure, or {@link Envelope#NONE} where it does not rise. It passes
     * through the origin where asked, or where the normal stresses that were applied are at one level.
     */
    public static Envelope ofPlanes(double[] normal, double[] shear, double[] applied, EnvelopeFit fit) {
        Line line = line(normal, shear, applied, fit);
        return line.slope() > LEVEL_SLOPE
                ? new Envelope(line.intercept(), Math.toDegrees(Math.atan(line.slope())))
                : Envelope.NONE;
    }

    private static Line line(double[] x, double[] y, double[] levels, EnvelopeFit fit) {
        return fit == EnvelopeFit.THROUGH_ORIGIN || oneLevel(levels) ? Line.fitThroughOrigin(x, y) : Line.fit(x, y);
    }

    /** Raises {@code too-few-specimens}. */
    public static void checkCount(int specimens, Place table, Run run) {
        if (specimens < ENOUGH_SPECIMENS) {
            run.warn("too-few-specimens.envelope", table, specimens, ENOUGH_SPECIMENS);
        }
    }

    /** Raises {@code no-envelope} or {@code negative-cohesion} about a test's envelope, which a label names. */
    public static void check(Envelope envelope, Phrase name, Place table, Run run) {
        if (!envelope.isKnown()) {
            run.warn("no-envelope", table, name);
        } else if (Threshold.below(envelope.cohesion(), LEAST_COHESION)) {
            run.warn("negative-cohesion.envelope", table, name, envelope.cohesion());
        }
    }

    /** Raises {@code poor-fit} where a specimen's strength is off the envelope's by more than a tenth of its own. */
    public static void checkMisfit(double measured, double fitted, Phrase name, Place specimen, Run run) {
        double misfit = Math.abs(measured - fitted);
        if (Threshold.above(misfit, GREATEST_MISFIT * Math.abs(measured))) {
            run.warn("poor-fit.envelope", specimen, name, misfit, 100 * GREATEST_MISFIT);
        }
    }
}
