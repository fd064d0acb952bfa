package org.soilbench.mechanics.grading;

/** The sizes, in mm, that part cobbles, gravel, sand and fines. */
public enum FractionBounds {
    /** Those of the Unified Soil Classification System. */
    ASTM(75, 4.75, 0.075),
    /** Those of European practice and of AGS4. */
    ISO(63, 2, 0.063);

    /** The size below which particles are clay, in both systems. */
    public static final double CLAY_SIZE = 0.002;

    private final double cobbles;
    private final double gravel;
    private final double fines;

    FractionBounds(double cobbles, double gravel, double fines) {
        this.cobbles = cobbles;
        this.gravel = gravel;
        this.fines = fines;
    }

    /** The size above which particles are cobbles. */
    public double cobbles() {
        return cobbles;
    }

    /** The size between sand and gravel. */
    public double gravel() {
        return gravel;
    }

    /** The size below which particles are fines. */
    public double fines() {
        return fines;
    }
}
