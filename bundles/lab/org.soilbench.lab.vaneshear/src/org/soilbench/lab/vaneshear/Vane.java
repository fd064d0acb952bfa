package org.soilbench.lab.vaneshear;

import static org.soilbench.mechanics.units.Factors.CUBIC_MM_PER_CUBIC_CM;

/** A four-bladed vane, which shears a cylinder of clay with flat or conical ends under a uniform stress. */
record Vane(double diameter, double height, double topTaper, double bottomTaper) {
    private static final double KPA_PER_NEWTON_METRE_PER_CUBIC_CM = 1000;

    static Vane of(Input input) {
        return new Vane(input.getVaneDiameter(), input.getVaneHeight(), input.getTopTaper(), input.getBottomTaper());
    }

    /** The torque for a unit of strength, in cm³. */
    double constant() {
        double ends = diameter / Math.cos(Math.toRadians(topTaper)) + diameter / Math.cos(Math.toRadians(bottomTaper));
        return Math.PI * diameter * diameter * (ends + 6 * height) / 12 / CUBIC_MM_PER_CUBIC_CM;
    }

    /** The strength, in kPa, that resists a torque in N·m. */
    double strength(double torque) {
        return KPA_PER_NEWTON_METRE_PER_CUBIC_CM * torque / constant();
    }

    /** Bjerrum's (1972) ratio of the strength in the field to that of the vane; NaN without a plasticity index. */
    static double correctionFactor(double plasticityIndex) {
        return Math.min(1, 1.7 - 0.54 * Math.log10(plasticityIndex));
    }
}
