package org.soilbench.mechanics.k0;

/**
 * The coefficient of earth pressure at rest as a function of stress history: K0nc × OCR^α on first unloading (Schmidt
 * 1966), and Mayne and Kulhawy's (1982) line on reloading. Friction angles are effective, in degrees.
 */
public final class K0Law {
    private static final double RELOADING_SLOPE = 0.75;
    private static final double CLAY_INTERCEPT = 0.95;
    private static final double CLAY_EXPONENT = 0.5;
    private static final double LIU_FACTOR = 0.998;

    private final double k0nc;
    private final double exponent;
    private final boolean remembers;

    private K0Law(double k0nc, double exponent, boolean remembers) {
        this.k0nc = k0nc;
        this.exponent = exponent;
        this.remembers = remembers;
    }

    /** Schmidt's law, from its own two parameters. */
    public static K0Law power(double k0nc, double exponent) {
        return new K0Law(k0nc, exponent, true);
    }

    /** Jaky's (1944) 1 − sin φ, whatever the history. */
    public static K0Law jaky(double frictionAngle) {
        return new K0Law(1 - sine(frictionAngle), 0, false);
    }

    /** Mayne and Kulhawy's (1 − sin φ) OCR^(sin φ). */
    public static K0Law mayneKulhawy(double frictionAngle) {
        return power(1 - sine(frictionAngle), sine(frictionAngle));
    }

    /** (0.95 − sin φ) √OCR, for clay. */
    public static K0Law clay(double frictionAngle) {
        return power(CLAY_INTERCEPT - sine(frictionAngle), CLAY_EXPONENT);
    }

    /** Liu's (2008) (1 − 0.998 sin φ) OCR^α, for silty sand. */
    public static K0Law liu(double frictionAngle, double exponent) {
        return power(1 - LIU_FACTOR * sine(frictionAngle), exponent);
    }

    /** Rankine's tan²(45° + φ/2), which no K0 can exceed. */
    public static double passiveLimit(double frictionAngle) {
        return (1 + sine(frictionAngle)) / (1 - sine(frictionAngle));
    }

    private static double sine(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }

    /** K0 of the normally consolidated soil. */
    public double k0nc() {
        return k0nc;
    }

    /** The exponent α. */
    public double exponent() {
        return exponent;
    }

    /** K0 on first unloading. */
    public double at(double ocr) {
        return at(ocr, ocr);
    }

    /** K0 on reloading, after unloading to a greater OCR. */
    public double at(double ocr, double maximumOcr) {
        if (!remembers) {
            return k0nc;
        }
        return k0nc * (ocr / Math.pow(maximumOcr, 1 - exponent) + RELOADING_SLOPE * (1 - ocr / maximumOcr));
    }
}
