package org.soilbench.mechanics.stiffness;

import static org.soilbench.mechanics.units.Factors.KPA_PER_MPA;

/** Gmax = ρ Vs², with moduli in MPa, velocities in m/s and densities in Mg/m³. */
public final class ShearWaves {
    private ShearWaves() {}

    /** The small-strain shear modulus of a soil that carries shear waves at this velocity. */
    public static double modulus(double velocity, double density) {
        return density * velocity * velocity / KPA_PER_MPA;
    }

    /** The shear wave velocity of a soil with this small-strain shear modulus. */
    public static double velocity(double modulus, double density) {
        return Math.sqrt(KPA_PER_MPA * modulus / density);
    }
}
