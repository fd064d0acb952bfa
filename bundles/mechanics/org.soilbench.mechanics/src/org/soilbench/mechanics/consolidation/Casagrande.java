package org.soilbench.mechanics.consolidation;

import org.soilbench.mechanics.consolidation.LogCurve.Span;
import org.soilbench.mechanics.numerics.Line;

/**
 * Casagrande's (1936) construction: from the point of maximum curvature, the bisector of the horizontal and the tangent
 * meets the virgin line at the preconsolidation stress. Abscissae are logarithms of stress.
 */
record Casagrande(double pointLog, Line tangent, Line bisector, double yieldLog) {
    /** The construction from a chosen stress of maximum curvature, or from the sharpest bend where that is NaN. */
    static Casagrande on(LogCurve curve, Span virginRun, double chosenStress) {
        double log = Double.isNaN(chosenStress) ? sharpestBend(curve, virginRun) : Math.log10(chosenStress);
        double voidRatio = curve.smooth(log);
        double slope = curve.smoothSlope(log);
        // Halving the slope rather than the angle keeps the result from depending on the scales of the axes.
        Line bisector = Line.through(log, voidRatio, slope / 2);
        return new Casagrande(
                log, Line.through(log, voidRatio, slope), bisector, bisector.meeting(curve.line(virginRun)));
    }

    double stress() {
        return Math.pow(10, yieldLog);
    }

    /** Weighting by the neighbours' bends lets the point fall between two load steps. */
    private static double sharpestBend(LogCurve curve, Span virginRun) {
        double[] bends = new double[curve.size()];
        int sharpest = 1;
        for (int i = 1; i < virginRun.last(); i++) {
            double steepening = curve.chord(i - 1) - curve.chord(i);
            bends[i] = Math.max(0, 2 * steepening / (curve.log(i + 1) - curve.log(i - 1)));
            sharpest = bends[i] > bends[sharpest] ? i : sharpest;
        }
        double moment = 0;
        double weight = 0;
        for (int i = sharpest - 1; i <= sharpest + 1; i++) {
            moment += bends[i] * curve.log(i);
            weight += bends[i];
        }
        return moment / weight;
    }
}
