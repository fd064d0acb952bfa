package org.soilbench.mechanics.dynamics;

import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;

/**
 * The build-up of pore pressure after anisotropic consolidation (Chang, Kuo and Selig 1983). A density ratio is the
 * relative density over the reference relative density.
 */
public final class ChangLaw {
    /** The floor on α, whose line reaches 0 for loose sand. */
    static final double LEAST_ALPHA = 0.3;

    private final double coefficient;
    private final double exponent;
    private final double alphaIntercept;
    private final double alphaSlope;

    /** The law with the resistance line R = m N50ⁿ and the line of α. */
    public ChangLaw(double coefficient, double exponent, double alphaIntercept, double alphaSlope) {
        this.coefficient = coefficient;
        this.exponent = exponent;
        this.alphaIntercept = alphaIntercept;
        this.alphaSlope = alphaSlope;
    }

    /** What α is a straight line in: (Dre/Dr) / (1 + Kc). */
    public static double looseness(double kc, double densityRatio) {
        return 1 / (densityRatio * (1 + kc));
    }

    /** The cycles that bring the pore pressure to its limit. */
    public static double cyclesToLimit(double n50, double alpha) {
        return Math.pow(2, alpha) * n50;
    }

    /** The shape parameter, with its floor. */
    public double alpha(double looseness) {
        return Math.max(LEAST_ALPHA, alphaIntercept - alphaSlope * looseness);
    }

    /** Raises {@code alpha-limited} where the floor acts. */
    public void checkAlpha(double looseness, Place where, Run run) {
        double onLine = alphaIntercept - alphaSlope * looseness;
        if (Threshold.below(onLine, LEAST_ALPHA)) {
            run.warn("alpha-limited", where, onLine, LEAST_ALPHA);
        }
    }

    /** The cycles to half the limiting pore pressure, for a resistance parameter at the reference density. */
    public double n50(double referenceResistance) {
        return Math.pow(referenceResistance / coefficient, 1 / exponent);
    }

    /** The resistance parameter, at the reference density, that gives this N50. */
    public double referenceResistance(double n50) {
        return coefficient * Math.pow(n50, exponent);
    }

    /** The stress ratio that brings the pore pressure to its limit in so many cycles. */
    public double resistance(double cycles, double alpha, double densityRatio) {
        return referenceResistance(cycles / cyclesToLimit(1, alpha)) * densityRatio;
    }

    /** The share of the limiting pore pressure that is reached with this ratio of resistance to load. */
    public double shareAt(double safetyFactor, double alpha) {
        return BuildUp.share(Math.pow(safetyFactor, 1 / exponent), alpha);
    }
}
