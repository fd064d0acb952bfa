package org.soilbench.mechanics.dynamics;

/** The damping ratio, in per cent, from the modulus ratio. */
@FunctionalInterface
public interface DampingLaw {
    /** The damping ratio at this G/G0. */
    double damping(double modulusRatio);

    /** D = (A + B G/G0)(1 − G/G0), after King et al. (1990). It may be negative. */
    static DampingLaw linear(double intercept, double slope) {
        return ratio -> 100 * (intercept + slope * ratio) * (1 - ratio);
    }

    /** This law, but never below 0, as a prediction needs. */
    default DampingLaw notNegative() {
        return ratio -> Math.max(0, damping(ratio));
    }
}
