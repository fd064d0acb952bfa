package org.soilbench.mechanics.strength;

/**
 * Stress in a plane, in kPa. Compression is positive, and so is a shear stress that turns the element anticlockwise. A
 * plane's angle, in degrees, runs anticlockwise from the horizontal to the plane itself.
 *
 * @param centre (σv + σh) / 2
 * @param halfDifference (σv − σh) / 2
 * @param shear the shear stress on the vertical plane
 */
public record PlaneStress(double centre, double halfDifference, double shear) {
    /** A stress below this counts as none. */
    public static final double NEGLIGIBLE = 1e-6;

    /** The state with these stresses on the horizontal and the vertical plane. */
    public static PlaneStress of(double vertical, double horizontal, double shear) {
        return new PlaneStress((vertical + horizontal) / 2, (vertical - horizontal) / 2, shear);
    }

    /** The turn on Mohr's circle, in radians, that stands for a plane's angle. */
    public static double doubled(double angle) {
        return Math.toRadians(2 * (angle % 180));
    }

    /** The normal stress on the horizontal plane. */
    public double vertical() {
        return centre + halfDifference;
    }

    /** The normal stress on the vertical plane. */
    public double horizontal() {
        return centre - halfDifference;
    }

    /** Mohr's circle. */
    public MohrCircle circle() {
        return new MohrCircle(centre, Math.hypot(halfDifference, shear));
    }

    /** Whether every plane is principal. */
    public boolean isIsotropic() {
        return circle().radius() < NEGLIGIBLE;
    }

    /** The angle of the plane on which the major principal stress acts. */
    public double majorPlaneAngle() {
        return Math.toDegrees(Math.atan2(shear, halfDifference)) / 2;
    }

    /** The normal stress on a plane. */
    public double normalOn(double angle) {
        return centre + halfDifference * Math.cos(doubled(angle)) + shear * Math.sin(doubled(angle));
    }

    /** The shear stress on a plane. */
    public double shearOn(double angle) {
        return halfDifference * Math.sin(doubled(angle)) - shear * Math.cos(doubled(angle));
    }

    /** A plane's strength over the shear stress that it carries; NaN where it carries none. */
    public double safetyFactorOn(double angle, double strength) {
        double carried = Math.abs(shearOn(angle));
        return carried < NEGLIGIBLE ? Double.NaN : strength / carried;
    }
}
