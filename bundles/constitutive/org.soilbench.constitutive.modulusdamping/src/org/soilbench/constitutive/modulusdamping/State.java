package org.soilbench.constitutive.modulusdamping;

import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.INPUT__GMAX;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.INPUT__MEASUREMENTS;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.MEASUREMENT__MODULUS_RATIO;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.MEASUREMENT__SHEAR_MODULUS;

import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.dynamics.Inputs;

/** What is known of one cycle, measured or predicted. Anything may be NaN. */
record State(double meanStress, double strain, double stressRatio, double modulusRatio, double damping) {
    static State measured(int index, Input input, Run run) throws Refusal {
        Measurement row = input.getMeasurements().get(index);
        double gmax = row.isSetGmax() ? row.getGmax() : input.getGmax();

        if (row.isSetShearModulus() && !row.isSetModulusRatio() && Double.isNaN(gmax)) {
            throw Refusal.of("required-with", Place.of(input, INPUT__GMAX), Place.of(row, MEASUREMENT__SHEAR_MODULUS));
        }
        Place cell = Place.cell(INPUT__MEASUREMENTS.getName(), index, MEASUREMENT__MODULUS_RATIO.getName());
        double ratio = Inputs.givenOr(row.getModulusRatio(), row.getShearModulus() / gmax, cell, run);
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
