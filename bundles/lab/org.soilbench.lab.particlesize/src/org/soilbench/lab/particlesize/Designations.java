package org.soilbench.lab.particlesize;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The openings, in mm, of sieves that are named by number or in inches. The pan has the opening 0. */
final class Designations {
    private static final Set<String> PAN = Set.of("pan", "底盤");
    private static final Pattern NUMBERED = Pattern.compile("(?:#|no\\.?) ?(\\d{1,3})");
    private static final String INCH = " ?(?:in\\.?|inch(?:es)?|[\"″”])";
    private static final Pattern DECIMAL = Pattern.compile("(\\d{1,2}(?:\\.\\d{1,4})?|\\.\\d{1,4})" + INCH);
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d)[ -])?(\\d)/(\\d)" + INCH);

    private static final Map<Integer, Double> BY_NUMBER = Map.ofEntries(
            Map.entry(4, 4.75),
            Map.entry(8, 2.36),
            Map.entry(10, 2.0),
            Map.entry(16, 1.18),
            Map.entry(20, 0.85),
            Map.entry(30, 0.6),
            Map.entry(40, 0.425),
            Map.entry(50, 0.3),
            Map.entry(60, 0.25),
            Map.entry(70, 0.212),
            Map.entry(80, 0.18),
            Map.entry(100, 0.15),
            Map.entry(140, 0.106),
            Map.entry(200, 0.075),
            Map.entry(230, 0.063),
            Map.entry(270, 0.053),
            Map.entry(325, 0.045),
            Map.entry(400, 0.038));

    /** Eighths of an inch are exact in binary, so they can be keys. */
    private static final Map<Double, Double> BY_INCHES = Map.ofEntries(
            Map.entry(4.0, 100.0),
            Map.entry(3.0, 75.0),
            Map.entry(2.5, 63.0),
            Map.entry(2.0, 50.0),
            Map.entry(1.5, 37.5),
            Map.entry(1.0, 25.0),
            Map.entry(0.75, 19.0),
            Map.entry(0.5, 12.5),
            Map.entry(0.375, 9.5),
            Map.entry(0.25, 6.3));

    private Designations() {}

    /** The opening, or NaN where the designation is unknown. */
    static double opening(String designation) {
        String name = designation.strip().toLowerCase(Locale.ROOT).replaceAll("\\h+", " ");
        if (PAN.contains(name)) {
            return 0;
        }
        Matcher numbered = NUMBERED.matcher(name);
        if (numbered.matches()) {
            return BY_NUMBER.getOrDefault(Integer.valueOf(numbered.group(1)), Double.NaN);
        }
        return BY_INCHES.getOrDefault(inches(name), Double.NaN);
    }

    private static double inches(String name) {
        Matcher fraction = FRACTION.matcher(name);
        if (fraction.matches()) {
            double whole = fraction.group(1) == null ? 0 : Double.parseDouble(fraction.group(1));
            return whole + Double.parseDouble(fraction.group(2)) / Double.parseDouble(fraction.group(3));
        }
        Matcher decimal = DECIMAL.matcher(name);
        return decimal.matches() ? Double.parseDouble(decimal.group(1)) : Double.NaN;
    }
}
