package org.soilbench.mechanics.consolidation;

import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Line;

/**
 * Pacheco Silva's (1970) construction: along the initial void ratio to the virgin line, down to the curve, and across
 * to the virgin line again. Abscissae are logarithms of stress.
 */
record PachecoSilva(double cornerLog, double voidRatio, double yieldLog) {
    static PachecoSilva on(LogCurve curve, Line virgin, double initialVoidRatio) {
        double corner = virgin.reaching(initialVoidRatio);
        boolean beyond = Threshold.above(Math.pow(10, corner), curve.x()[curve.size() - 1]);
        double voidRatio = beyond ? Double.NaN : curve.smooth(corner);
        return new PachecoSilva(corner, voidRatio, virgin.reaching(voidRatio));
    }

    double stress() {
        return Math.pow(10, yieldLog);
    }
}
