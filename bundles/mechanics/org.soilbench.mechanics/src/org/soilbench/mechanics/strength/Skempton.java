package org.soilbench.mechanics.strength;

import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;

/** Pore pressure in undrained loading, Δu = B [Δσ3 + A Δ(σ1 − σ3)], after Skempton (1954). */
public final class Skempton {
    /** The least B of a specimen that counts as saturated. */
    public static final double SATURATED_B = 0.95;

    private Skempton() {}

    /** The change of pore pressure for changes of the minor principal stress and of the deviator stress. */
    public static double porePressure(double a, double b, double minorChange, double deviatorChange) {
        return b * (minorChange + a * deviatorChange);
    }

    /** The A that explains a change of pore pressure. */
    public static double a(double porePressureChange, double b, double minorChange, double deviatorChange) {
        return (porePressureChange / b - minorChange) / deviatorChange;
    }

    /** Raises {@code low-b-value}. */
    public static void checkB(double b, Place where, Run run) {
        if (Threshold.below(b, SATURATED_B)) {
            run.warn("low-b-value.skempton", where, b, SATURATED_B);
        }
    }
}
