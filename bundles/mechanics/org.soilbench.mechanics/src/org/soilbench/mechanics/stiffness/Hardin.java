package org.soilbench.mechanics.stiffness;

import static org.soilbench.mechanics.units.Factors.KPA_PER_MPA;

/** Hardin's law for the small-strain shear modulus of sand. */
public final class Hardin {
    /** The void ratio at which the law gives angular sand no stiffness. */
    public static final double ANGULAR_CONSTANT = 2.97;

    /** The coefficient for angular sand, with stresses in kgf/cm². */
    public static final double ANGULAR_COEFFICIENT = 326;

    private static final double KPA_PER_KGF_PER_CM2 = 98.0665;

    private Hardin() {}

    /** The factor for the void ratio. */
    public static double voidRatioTerm(double constant, double voidRatio) {
        return Math.pow(constant - voidRatio, 2) / (1 + voidRatio);
    }

    /** Gmax of angular sand in MPa, at a mean effective stress in kPa. */
    public static double angularSand(double voidRatio, double meanStress) {
        double stressTerm = Math.sqrt(meanStress * KPA_PER_KGF_PER_CM2) / KPA_PER_MPA;
        return ANGULAR_COEFFICIENT * voidRatioTerm(ANGULAR_CONSTANT, voidRatio) * stressTerm;
    }
}
