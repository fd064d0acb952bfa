package org.soilbench.mechanics.strength;

/** The mean of the three principal stresses, p. */
public final class MeanStress {
    private MeanStress() {}

    /** Where the two horizontal stresses are equal. */
    public static double of(double vertical, double horizontal) {
        return (vertical + 2 * horizontal) / 3;
    }
}
