package org.soilbench.lab.particlesize;

import org.soilbench.mechanics.grading.FractionBounds;
import org.soilbench.mechanics.grading.GradingCurve;

/** The parts of a soil, in %. One with a bound that the curve does not reach is NaN. */
record Fractions(double cobbles, double gravel, double sand, double fines, double clay) {
    static Fractions of(GradingCurve curve, FractionBounds bounds, double claySize) {
        double withoutCobbles = curve.passingCobbleBound(bounds.cobbles());
        double withoutGravel = curve.passingAt(bounds.gravel());
        double fines = curve.passingAt(bounds.fines());
        return new Fractions(
                100 - withoutCobbles,
                withoutCobbles - withoutGravel,
                withoutGravel - fines,
                fines,
                curve.passingAt(claySize));
    }

    double silt() {
        return fines - clay;
    }
}
