package org.soilbench.mechanics.consolidation;

import org.soilbench.mechanics.consolidation.LogCurve.Span;
import org.soilbench.mechanics.numerics.Line;

/**
 * The work method of Becker, Crooks, Been and Jefferies (1987): work per unit volume, in kJ/m³, is linear in stress
 * both before and after yield, and the two lines meet at the preconsolidation stress.
 */
record Becker(double[] work, Span recompressionRun, Line before, Line after) {
    static Becker on(LogCurve curve, Span recompressionRun, Span virginRun, double initialVoidRatio) {
        double[] stress = curve.x();
        double[] work = new double[curve.size()];
        for (int i = 1; i < work.length; i++) {
            double strain = (curve.y()[i - 1] - curve.y()[i]) / (1 + initialVoidRatio);
            work[i] = work[i - 1] + strain * (stress[i - 1] + stress[i]) / 2;
        }
        Line before = Line.fit(stress, work, recompressionRun.first(), recompressionRun.last() + 1);
        Line after = Line.fit(stress, work, virginRun.first(), virginRun.last() + 1);
        return new Becker(work, recompressionRun, before, after);
    }

    /** NaN where the recompression run has fewer than two points. */
    double stress() {
        return before.meeting(after);
    }
}
