package org.soilbench.lab.triaxialcu;

import org.soilbench.api.Threshold;
import org.soilbench.mechanics.strength.MohrCircle;
import org.soilbench.mechanics.strength.Skempton;

/**
 * The stresses in a specimen at one moment of undrained shear, in kPa. Whatever needs a pore pressure that was not
 * read is NaN.
 */
record UndrainedState(Start start, double deviatorStress, double porePressure) {
    /** Below this rise of the deviator stress, A is mostly noise. */
    private static final double LEAST_RISE = 1;

    /** The specimen as consolidation left it. */
    record Start(double cellPressure, double porePressure, double deviatorStress, double b) {
        double horizontal() {
            return cellPressure - porePressure;
        }

        double vertical() {
            return horizontal() + deviatorStress;
        }
    }

    double excessPorePressure() {
        return porePressure - start.porePressure();
    }

    double minorEffective() {
        return start.cellPressure() - porePressure;
    }

    MohrCircle effective() {
        return MohrCircle.of(minorEffective(), deviatorStress);
    }

    /** With the back pressure taken off. */
    MohrCircle total() {
        return MohrCircle.of(start.horizontal(), deviatorStress);
    }

    double meanEffective() {
        return minorEffective() + deviatorStress / 3;
    }

    /** σ′1 / σ′3; NaN where the soil has no effective confinement. */
    double stressRatio() {
        return minorEffective() > 0 ? 1 + deviatorStress / minorEffective() : Double.NaN;
    }

    double aBar() {
        return a(1);
    }

    double skemptonA() {
        return a(start.b());
    }

    private double a(double b) {
        double rise = deviatorStress - start.deviatorStress();
        return Threshold.above(rise, LEAST_RISE) ? Skempton.a(excessPorePressure(), b, 0, rise) : Double.NaN;
    }
}
