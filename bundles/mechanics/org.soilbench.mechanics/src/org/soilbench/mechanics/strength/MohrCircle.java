package org.soilbench.mechanics.strength;

/**
 * A state of plane stress, in kPa with compression positive.
 *
 * @param centre s, the mean of the principal stresses
 * @param radius t, half their difference
 */
public record MohrCircle(double centre, double radius) {
    /** The circle of a triaxial state. */
    public static MohrCircle of(double minorStress, double deviatorStress) {
        return new MohrCircle(minorStress + deviatorStress / 2, deviatorStress / 2);
    }

    /** The major principal stress. */
    public double major() {
        return centre + radius;
    }

    /** The minor principal stress. */
    public double minor() {
        return centre - radius;
    }

    /** Whether both the centre and the radius are numbers. */
    public boolean isKnown() {
        return Double.isFinite(centre) && Double.isFinite(radius);
    }

    /** The circle of the effective stresses under a pore pressure. */
    public MohrCircle less(double porePressure) {
        return new MohrCircle(centre - porePressure, radius);
    }

    /** The slope, in degrees, of the tangent from the origin; NaN where the origin is inside the circle. */
    public double secantAngle() {
        return Math.toDegrees(Math.asin(radius / centre));
    }
}
