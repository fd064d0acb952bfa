package org.soilbench.units;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;

/** A kind of quantity and a size in base units, kept as a fraction so that composing units rounds nothing. */
record Measure(Map<Base, Integer> kind, BigDecimal numerator, BigDecimal denominator) {
    static final Measure ONE = new Measure(Map.of(), BigDecimal.ONE, BigDecimal.ONE);

    /** Angles and percentages are kinds of their own, so that neither passes for a plain number. */
    enum Base {
        METRE,
        KILOGRAM,
        SECOND,
        KELVIN,
        VOLT,
        DEGREE,
        PERCENT
    }

    static Measure of(Base base) {
        return new Measure(Map.of(base, 1), BigDecimal.ONE, BigDecimal.ONE);
    }

    Measure times(String factor) {
        return new Measure(kind, numerator.multiply(new BigDecimal(factor)), denominator);
    }

    Measure over(String divisor) {
        return new Measure(kind, numerator, denominator.multiply(new BigDecimal(divisor)));
    }

    Measure times(Measure other) {
        Map<Base, Integer> product = new EnumMap<>(Base.class);
        product.putAll(kind);
        other.kind.forEach((base, exponent) -> product.merge(base, exponent, Integer::sum));
        product.values().removeIf(exponent -> exponent == 0);
        return new Measure(product, numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    Measure over(Measure other) {
        return times(other.power(-1));
    }

    Measure power(int exponent) {
        Map<Base, Integer> raised = new EnumMap<>(Base.class);
        kind.forEach((base, old) -> raised.put(base, old * exponent));
        BigDecimal top = numerator.pow(Math.abs(exponent));
        BigDecimal bottom = denominator.pow(Math.abs(exponent));
        return exponent < 0 ? new Measure(raised, bottom, top) : new Measure(raised, top, bottom);
    }

    boolean isSameKind(Measure other) {
        return kind.equals(other.kind);
    }
}
