package org.soilbench.mechanics.specimen;

import static org.soilbench.mechanics.units.Factors.CUBIC_MM_PER_CUBIC_CM;

/**
 * Phase relations. Densities are in Mg/m³, with water at 1; water content, saturation and porosity are in %. A value
 * that is not known is NaN, and so is whatever needs it.
 */
public final class Phases {
    /** Standard gravity, in m/s². */
    public static final double GRAVITY = 9.80665;

    private Phases() {}

    /** The density of a mass in g that fills a volume in mm³. */
    public static double density(double mass, double volume) {
        return CUBIC_MM_PER_CUBIC_CM * mass / volume;
    }

    /** The dry part of a moist density, or of a moist mass. */
    public static double dryDensity(double bulkDensity, double waterContent) {
        return bulkDensity / (1 + waterContent / 100);
    }

    /** The volume of voids over that of solids; not positive where the solids would not fit. */
    public static double voidRatio(double specificGravity, double dryDensity) {
        return specificGravity / dryDensity - 1;
    }

    /** The void ratio after a volumetric strain, as a fraction of the initial volume, compression positive. */
    public static double voidRatioAfter(double initialVoidRatio, double strain) {
        return initialVoidRatio - (1 + initialVoidRatio) * strain;
    }

    /** The volume of water over that of voids. */
    public static double saturation(double waterContent, double specificGravity, double voidRatio) {
        return waterContent * specificGravity / voidRatio;
    }

    /** The volume of voids over the whole. */
    public static double porosity(double voidRatio) {
        return 100 * voidRatio / (1 + voidRatio);
    }

    /** The bulk density with every void full of water. */
    public static double saturatedDensity(double specificGravity, double voidRatio) {
        return (specificGravity + voidRatio) / (1 + voidRatio);
    }

    /** The dry density at which a water content gives a saturation: at 100 %, that of zero air voids. */
    public static double dryDensityAt(double saturation, double waterContent, double specificGravity) {
        return specificGravity / (1 + waterContent * specificGravity / saturation);
    }
}
