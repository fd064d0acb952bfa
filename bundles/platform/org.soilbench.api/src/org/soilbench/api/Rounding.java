package org.soilbench.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounding as reports do it: once, in decimal, with halves away from zero. */
public final class Rounding {
    /** Twelve figures hide the binary noise that would put 2.675, or a computed half, just below the tie. */
    private static final MathContext WITHOUT_NOISE = new MathContext(12, RoundingMode.HALF_UP);

    private static final BigDecimal LEAST_PLAIN = new BigDecimal("0.0001");
    private static final BigDecimal GREATEST_PLAIN = new BigDecimal("1e15");

    private Rounding() {}

    /** The value at the nearest multiple of a step such as 0.1, 0.5 or 1. NaN and infinity stay as they are. */
    public static double toStep(double value, double step) {
        return Double.isFinite(value) ? atStep(value, step).doubleValue() : value;
    }

    /** The text of a finite value at the nearest multiple of a step, with the step's decimals. */
    public static String stepText(double value, double step) {
        return text(atStep(value, step));
    }

    /** The text of a finite value to so many significant figures, with an exponent below 0.0001. */
    public static String figuresText(double value, int figures) {
        return text(atFigures(value, figures));
    }

    /** The text of a finite value to so many significant figures, with an exponent unless it is 0: {@code 5.4e-11}. */
    public static String exponentText(double value, int figures) {
        return withExponent(atFigures(value, figures));
    }

    /** The text of a finite value to at most so many significant figures, with no trailing zeros. */
    public static String shortText(double value, int figures) {
        return text(atFigures(value, figures).stripTrailingZeros());
    }

    /** A finite value to exactly so many significant figures, counted after rounding: 9.96 to two is 10. */
    public static BigDecimal atFigures(double value, int figures) {
        if (value == 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal rounded = decimal(value).round(new MathContext(figures, RoundingMode.HALF_UP));
        return rounded.setScale(rounded.scale() + figures - rounded.precision());
    }

    /** A finite value at the nearest multiple of a step. */
    public static BigDecimal atStep(double value, double step) {
        BigDecimal size = BigDecimal.valueOf(step).stripTrailingZeros();
        return decimal(value).divide(size, 0, RoundingMode.HALF_UP).multiply(size);
    }

    private static BigDecimal decimal(double value) {
        return BigDecimal.valueOf(value).round(WITHOUT_NOISE);
    }

    private static String text(BigDecimal rounded) {
        BigDecimal size = rounded.abs();
        if (size.compareTo(GREATEST_PLAIN) >= 0) {
            return withExponent(rounded.stripTrailingZeros());
        }
        return size.signum() != 0 && size.compareTo(LEAST_PLAIN) < 0 ? withExponent(rounded) : rounded.toPlainString();
    }

    private static String withExponent(BigDecimal rounded) {
        if (rounded.signum() == 0) {
            return "0";
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
