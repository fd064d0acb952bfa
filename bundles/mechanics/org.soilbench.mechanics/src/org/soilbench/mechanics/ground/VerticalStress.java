package org.soilbench.mechanics.ground;

/**
 * The vertical stress at a point, in kPa.
 *
 * @param total σv
 * @param porePressure u
 */
public record VerticalStress(double total, double porePressure) {
    /** Terzaghi's effective stress, σv − u. */
    public double effective() {
        return total - porePressure;
    }
}
