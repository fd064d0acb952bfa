package org.soilbench.mechanics.units;

/** Each factor turns the unit after "per" into the one before it. A year has 365 days. */
public final class Factors {
    public static final double KPA_PER_MPA = 1000;
    public static final double KPA_PER_NEWTON_PER_SQUARE_MM = 1000;

    /** A modulus in MPa, from a stress in kPa over a strain in per cent. */
    public static final double MPA_PER_KPA_PER_PERCENT = 0.1;

    public static final double MM_PER_M = 1000;
    public static final double CUBIC_MM_PER_CUBIC_CM = 1000;

    /** One mm/min, in m/s. */
    public static final double M_PER_S_IN_MM_PER_MIN = 1 / 60_000.0;

    public static final double SECONDS_PER_HOUR = 3600;
    public static final double SECONDS_PER_DAY = 24 * SECONDS_PER_HOUR;
    public static final double SECONDS_PER_YEAR = 365 * SECONDS_PER_DAY;

    private Factors() {}
}
