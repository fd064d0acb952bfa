package org.soilbench.constitutive.smallstrainstiffness;

import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.INPUT__COEFFICIENT;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.INPUT__FINES_SLOPE;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.INPUT__HISTORY_EXPONENT;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.INPUT__STRESS_EXPONENT;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.INPUT__VOID_RATIO_EXPONENT;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.INPUT__VOID_RATIO_SLOPE;
import static org.soilbench.mechanics.units.Factors.KPA_PER_MPA;

import org.soilbench.mechanics.calibration.Values;
import org.soilbench.mechanics.stiffness.Hardin;

/**
 * The six laws (Liu 2008; King et al. 1990), each as a power of the mean stress times a factor for the rest of the
 * state. Four give Gmax in MPa, and two give Vs in m/s from stresses in kPa.
 */
record Formula(Input input, Values values) {
    static boolean givesVelocity(Law law) {
        return law == Law.STOKOE || law == Law.FINES;
    }

    double at(State state) {
        return stressTerm(state.mean()) * stateTerm(state);
    }

    double stressTerm(double mean) {
        double coefficient = values.get(INPUT__COEFFICIENT);
        double exponent = values.get(INPUT__STRESS_EXPONENT);
        double reference = input.getReferencePressure();
        return switch (input.getLaw()) {
            case STOKOE -> coefficient * Math.pow(mean, 2 * exponent);
            case FINES -> coefficient * Math.pow(mean, exponent);
            case HARDIN, VIGGIANI_ATKINSON, JAMIOLKOWSKI, POROSITY ->
                coefficient * reference * Math.pow(mean / reference, exponent) / KPA_PER_MPA;
        };
    }

    double stateTerm(State state) {
        double voidRatio = state.voidRatio();
        return switch (input.getLaw()) {
            case HARDIN -> Hardin.voidRatioTerm(input.getVoidRatioConstant(), voidRatio);
            case VIGGIANI_ATKINSON -> history(state);
            case JAMIOLKOWSKI -> Math.pow(voidRatio, -values.get(INPUT__VOID_RATIO_EXPONENT));
            case POROSITY -> (1 + voidRatio) / voidRatio;
            case STOKOE -> Math.pow(state.anisotropy(), values.get(INPUT__STRESS_EXPONENT));
            case FINES -> {
                double loss = values.get(INPUT__FINES_SLOPE) * state.row().getFines()
                        + values.get(INPUT__VOID_RATIO_SLOPE) * voidRatio;
                yield 1 - loss / values.get(INPUT__COEFFICIENT);
            }
        };
    }

    private double history(State state) {
        double exponent = values.get(INPUT__HISTORY_EXPONENT);
        return Double.isNaN(exponent) ? 1 : Math.pow(state.overconsolidation(), exponent);
    }
}
