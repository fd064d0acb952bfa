package org.soilbench.constitutive.modulusdamping;

import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.INPUT__GMAX;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.MEASUREMENT__MODULUS_RATIO;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.MEASUREMENT__SHEAR_MODULUS;

import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.input.Inputs;

/** What is known of one cycle, measured or predicted. Anything may be NaN. */
record State(double meanStress, double strain, double stressRatio, double modulusRatio, double damping) {
    static State measured(Measurement row, Input input) throws Refusal {
        Inputs.refuseBoth(row, MEASUREMENT__MODULUS_RATIO, MEASUREMENT__SHEAR_MODULUS);
        double gmax = row.isSetGmax() ? row.getGmax() : input.getGmax();
        if (row.isSetShearModulus() && Double.isNaN(gmax)) {
            throw Refusal.of("required-with", Place.of(input, INPUT__GMAX), Place.of(row, MEASUREMENT__SHEAR_MODULUS));
        }
        double ratio = row.isSetModulusRatio() ? row.getModulusRatio() : row.getShearModulus() / gmax;
        double mean = row.getMeanEffectiveStress();
        return new State(
                mean, row.getShearStrainAmplitude(), row.getCyclicShearStress() / mean, ratio, row.getDampingRatio());
    }

    boolean fitsStrain() {
        return !Double.isNaN(strain + stressRatio);
    }

    boolean fitsModulus() {
        return !Double.isNaN(strain + meanStress + modulusRatio);
    }

    boolean fitsDamping() {
        return !Double.isNaN(modulusRatio + damping);
    }
}
