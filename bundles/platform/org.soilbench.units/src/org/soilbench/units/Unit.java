package org.soilbench.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.soilbench.units.Measure.Base;

/**
 * A unit of measurement, such as {@code kPa}, {@code cm2/min} or {@code kgf.cm}.
 *
 * <p>A percentage, an angle and a plain number are three kinds, and none converts to another. Only a ratio that is
 * spelt out, such as {@code mm/mm} or {@code 1/s}, converts to and from a percentage.
 */
public final class Unit {
    private static final int CACHE_SIZE = 1000;
    private static final Map<String, Unit> PARSED = new ConcurrentHashMap<>();
    private static final Measure WHOLE = Measure.of(Base.PERCENT).times("100");

    /** How far above absolute zero each temperature scale starts, in its own degrees. */
    private static final Map<String, BigDecimal> ZERO_POINTS =
            Map.of("K", BigDecimal.ZERO, "degC", new BigDecimal("273.15"), "degF", new BigDecimal("459.67"));

    private final String text;
    private final List<Term> terms;
    private final Measure measure;
    private final Measure secondMeaning;
    private final Map<Unit, DoubleUnaryOperator> converters = new ConcurrentHashMap<>();

    private Unit(String text, List<Term> terms) {
        this.text = text;
        this.terms = terms;
        measure = product(Symbols::measure);
        secondMeaning = product(Symbols::secondMeaning);
    }

    /** Reads a unit that a user wrote. The empty text is the unit of a plain number. */
    public static Unit parse(String text) throws UnitException {
        Unit unit = PARSED.get(text);
        if (unit == null) {
            unit = new Unit(text.strip(), Term.parse(text));
            if (PARSED.size() < CACHE_SIZE) {
                PARSED.put(text, unit);
            }
        }
        return unit;
    }

    /**
     * A unit written in code.
     *
     * @throws IllegalArgumentException where it is unknown
     */
    public static Unit of(String text) {
        try {
            return parse(text);
        } catch (UnitException unknown) {
            throw new IllegalArgumentException(unknown.getMessage(), unknown);
        }
    }

    /** Whether a value in this unit can be given in the target. Where that takes a force, kg and t are kgf and tf. */
    public boolean convertsTo(Unit target) {
        return converters.containsKey(target) || ratioTo(target) != null;
    }

    /**
     * The value in the target unit: the double nearest to the exact answer, where the value is a short decimal.
     *
     * @throws IllegalArgumentException where the target is of another kind
     */
    public double convert(double value, Unit target) {
        return converterTo(target).applyAsDouble(value);
    }

    /** What {@link #convert} applies, for a whole column. NaN, which marks a gap, stays NaN. */
    public DoubleUnaryOperator converterTo(Unit target) {
        return converters.computeIfAbsent(target, this::newConverter);
    }

    /** The unit as a report prints it: m³, °C, µs, N·m. */
    public String pretty() {
        String product = terms.stream()
                .filter(term -> term.exponent() > 0)
                .map(Term::pretty)
                .collect(Collectors.joining("·"));
        String divisors = terms.stream()
                .filter(term -> term.exponent() < 0)
                .map(term -> "/" + term.pretty())
                .collect(Collectors.joining());
        return (product.isEmpty() && !divisors.isEmpty() ? "1" : product) + divisors;
    }

    private DoubleUnaryOperator newConverter(Unit target) {
        Measure ratio = ratioTo(target);
        if (ratio == null) {
            throw new IllegalArgumentException("'" + this + "' does not convert to '" + target + "'");
        }
        BigDecimal from = zeroPoint();
        BigDecimal to = target.zeroPoint();
        if (from == null || to == null || from.equals(to)) {
            return Scaling.by(ratio);
        }
        return value -> Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .add(from)
                        .multiply(ratio.numerator())
                        .divide(ratio.denominator(), MathContext.DECIMAL128)
                        .subtract(to)
                        .doubleValue()
                : value;
    }

    private @Nullable Measure ratioTo(Unit target) {
        if (measure.isSameKind(target.measure)) {
            return measure.over(target.measure);
        }
        if (secondMeaning.isSameKind(target.measure)) {
            return secondMeaning.over(target.measure);
        }
        if (isQuotient() && measure.times(WHOLE).isSameKind(target.measure)) {
            return measure.times(WHOLE).over(target.measure);
        }
        if (target.isQuotient() && measure.isSameKind(target.measure.times(WHOLE))) {
            return measure.over(target.measure.times(WHOLE));
        }
        return null;
    }

    private boolean isQuotient() {
        return terms.stream().anyMatch(term -> term.exponent() < 0);
    }

    private @Nullable BigDecimal zeroPoint() {
        return terms.size() == 1 && terms.getFirst().exponent() == 1
                ? ZERO_POINTS.get(terms.getFirst().symbol())
                : null;
    }

    private Measure product(Function<String, Measure> meaning) {
        Measure product = Measure.ONE;
        for (Term term : terms) {
            product = product.times(meaning.apply(term.symbol()).power(term.exponent()));
        }
        return product;
    }

    /** Two spellings of one unit are equal (m3 and m³); two units of one size are not (cc and ml). */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit unit && terms.equals(unit.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }

    /** The unit as it was written. */
    @Override
    public String toString() {
        return text;
    }
}
