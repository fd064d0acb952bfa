package org.soilbench.mechanics.dynamics;

/** Pore pressure over the path length of the deviator stress (Wu and Chan 2000). Times are seconds of loading. */
public final class AdLaw {
    private final double oscillation;
    private final double frequency;
    private final double offset;
    private final double decay;
    private final ShapeFunction shape;

    /** A decaying oscillation about an offset, added to a shape function. */
    public AdLaw(double oscillation, double frequency, double offset, double decay, ShapeFunction shape) {
        this.oscillation = oscillation;
        this.frequency = frequency;
        this.offset = offset;
        this.decay = decay;
        this.shape = shape;
    }

    /** The path length of a sine of unit amplitude after so many cycles: 4 a cycle. */
    public static double sinePath(double cycles) {
        double peaks = Math.floor(2 * cycles + 0.5);
        return 2 * peaks + Math.sin(Math.PI * (2 * cycles - peaks));
    }

    /** The coefficient Ad. */
    public double at(double time) {
        double swing = oscillation * Math.sin(2 * Math.PI * frequency * time);
        return Math.exp(-decay * time) / (1 + time) * (swing + offset) + shape.at(time);
    }

    /** The part of Ad that remains when the oscillation has died away. */
    public ShapeFunction shape() {
        return shape;
    }
}
