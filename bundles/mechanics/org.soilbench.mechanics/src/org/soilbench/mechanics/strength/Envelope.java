package org.soilbench.mechanics.strength;

/**
 * The Mohr-Coulomb criterion τ = c + σ tan φ, and its image among the tops of the circles, the Kf line (Lambe 1964).
 *
 * @param cohesion c, in kPa
 * @param frictionAngle φ, in degrees
 */
public record Envelope(double cohesion, double frictionAngle) {
    /** Where there is no envelope. Everything that follows from it is NaN, and so left out. */
    public static final Envelope NONE = new Envelope(Double.NaN, Double.NaN);

    /** The envelope whose Kf line is t = intercept + slope s, for a slope below 1. */
    public static Envelope ofKfLine(double intercept, double slope) {
        return new Envelope(intercept / Math.sqrt(1 - slope * slope), Math.toDegrees(Math.asin(slope)));
    }

    /** Whether both parameters are numbers. */
    public boolean isKnown() {
        return Double.isFinite(cohesion) && Double.isFinite(frictionAngle);
    }

    /** The shear stress that a plane can carry under a normal stress. */
    public double shearStrength(double normalStress) {
        return cohesion + normalStress * Math.tan(radians());
    }

    /** The radius of the circle with this centre that touches the envelope: the height of the Kf line. */
    public double radiusAt(double centre) {
        return kfIntercept() + centre * kfSlope();
    }

    /** The Kf line's t at s = 0: c cos φ. */
    public double kfIntercept() {
        return cohesion * Math.cos(radians());
    }

    /** The Kf line's slope: sin φ. */
    public double kfSlope() {
        return Math.sin(radians());
    }

    /** The Kf line's slope in degrees. */
    public double kfAngle() {
        return Math.toDegrees(Math.atan(kfSlope()));
    }

    /** The angle, in degrees, between the plane of failure and the major principal plane. */
    public double failurePlaneAngle() {
        return 45 + frictionAngle / 2;
    }

    /** Rankine's Kp. */
    public double passiveCoefficient() {
        return Math.pow(Math.tan(Math.toRadians(failurePlaneAngle())), 2);
    }

    /** The deviator stress at failure under a constant minor principal stress. */
    public double failureDeviatorStress(double minorStress) {
        return 2 * radiusAt(minorStress) / (1 - kfSlope());
    }

    /** The normal stress on a circle's plane of failure. */
    public double normalStressOn(MohrCircle circle) {
        return circle.centre() - circle.radius() * kfSlope();
    }

    /** The shear stress on a circle's plane of failure. */
    public double shearStressOn(MohrCircle circle) {
        return circle.radius() * Math.cos(radians());
    }

    /** The circle whose plane of failure carries these stresses. */
    public MohrCircle circleThrough(double normalStress, double shearStress) {
        return new MohrCircle(normalStress + shearStress * Math.tan(radians()), shearStress / Math.cos(radians()));
    }

    private double radians() {
        return Math.toRadians(frictionAngle);
    }
}
