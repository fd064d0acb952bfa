package org.soilbench.units;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.function.DoubleUnaryOperator;

/**
 * Multiplies by a fraction as one would on paper. A reading is a short decimal, so 1.1 cm is 11 mm and not the
 * 11.000000000000002 of binary arithmetic.
 */
final class Scaling implements DoubleUnaryOperator {
    /** Whole numbers below this are exact as doubles, so that their quotient is correctly rounded. */
    private static final double EXACT_LIMIT = 0x1p53;

    private final double numerator;
    private final double denominator;
    private final BigDecimal factor;
    private final double roundedFactor;
    private final boolean powerOfTen;

    private Scaling(BigInteger top, BigInteger bottom) {
        BigInteger common = top.gcd(bottom);
        numerator = top.divide(common).doubleValue();
        denominator = bottom.divide(common).doubleValue();
        factor = new BigDecimal(top)
                .divide(new BigDecimal(bottom), MathContext.DECIMAL128)
                .stripTrailingZeros();
        roundedFactor = factor.doubleValue();
        powerOfTen = factor.unscaledValue().equals(BigInteger.ONE);
    }

    static DoubleUnaryOperator by(Measure ratio) {
        if (ratio.numerator().compareTo(ratio.denominator()) == 0) {
            return DoubleUnaryOperator.identity();
        }
        int scale = Math.max(ratio.numerator().scale(), ratio.denominator().scale());
        return new Scaling(
                ratio.numerator().setScale(scale).unscaledValue(),
                ratio.denominator().setScale(scale).unscaledValue());
    }

    @Override
    public double applyAsDouble(double value) {
        if (!Double.isFinite(value)) {
            return value;
        }
        for (double shift = 1; shift * denominator < EXACT_LIMIT; shift *= 10) {
            double digits = Math.rint(value * shift);
            if (Math.abs(digits) * numerator >= EXACT_LIMIT) {
                break;
            }
            if (digits / shift == value) {
                return digits * numerator / (shift * denominator);
            }
        }
        return powerOfTen ? BigDecimal.valueOf(value).multiply(factor).doubleValue() : value * roundedFactor;
    }
}
