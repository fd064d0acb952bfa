package org.soilbench.mechanics.dynamics;

/** The shear strain amplitude of a sand, in per cent, from the cyclic shear stress over the mean effective stress. */
@FunctionalInterface
public interface StrainLaw {
    /** The strain at this τ/p'. */
    double strain(double stressRatio);

    /** γ = a (τ/p')^b, after King et al. (1990). */
    static StrainLaw power(double coefficient, double exponent) {
        return stressRatio -> coefficient * Math.pow(stressRatio, exponent);
    }
}
