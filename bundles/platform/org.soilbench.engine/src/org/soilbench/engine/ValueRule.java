package org.soilbench.engine;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Phrase;
import org.soilbench.api.Threshold;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Field.Choice;
import org.soilbench.engine.data.Field.Kind;
import org.soilbench.units.Unit;

/** What one value of a field must be: there if required, of the right kind, and in range. */
final class ValueRule {
    private static final double GREATEST_WHOLE = 999_999_999;

    private final Field field;
    private final boolean required;
    private final double min;
    private final double max;
    private final double above;
    private final double below;

    ValueRule(Field field) {
        this.field = field;
        required = field.is("required") && field.defaultValue() == null;
        min = limit("min");
        max = limit("max");
        above = limit("above");
        below = limit("below");
    }

    /** What is wrong with a value, or null. */
    @Nullable
    Phrase breach(@Nullable Object value) {
        if (value == null) {
            return required ? Phrase.of("refusal.required") : null;
        }
        return switch (field.kind()) {
            case NUMBER, WHOLE -> numberBreach(value);
            case FLAG -> unless(value instanceof Boolean, "not-yes-or-no", value);
            case TEXT -> unless(value instanceof String, "not-a-text", value);
            case DATE -> unless(isDate(value), "not-a-date", value);
            case CHOICE -> choiceBreach(value);
        };
    }

    /** Whether a whole column is right, found without weighing each of a logger's million readings. */
    boolean holdsFor(Column column) {
        if (field.kind() == Kind.NUMBER && column.isNumeric()) {
            return holdsAtExtremes(column.numbers());
        }
        for (int row = 0; row < column.size(); row++) {
            if ((row == 0 || column.get(row) != column.get(row - 1)) && breach(column.get(row)) != null) {
                return false;
            }
        }
        return true;
    }

    private boolean holdsAtExtremes(double[] numbers) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (double number : numbers) {
            if (required && Double.isNaN(number)) {
                return false;
            }
            least = number < least ? number : least;
            greatest = number > greatest ? number : greatest;
        }
        return breach(least) == null && breach(greatest) == null;
    }

    private @Nullable Phrase choiceBreach(Object value) {
        if (value instanceof String text && field.choice(text).isPresent()) {
            return null;
        }
        return Phrase.of(
                "refusal.not-a-choice",
                value,
                field.choices().stream().map(Choice::label).toList());
    }

    private @Nullable Phrase numberBreach(Object value) {
        if (!(value instanceof Double number) || !Double.isFinite(number)) {
            return unless(
                    field.acceptsNonPlastic() && Field.NON_PLASTIC.equals(value), "not-a-number", value.toString());
        }
        if (field.kind() == Kind.WHOLE && (number != Math.rint(number) || Math.abs(number) > GREATEST_WHOLE)) {
            return Phrase.of("refusal.not-whole", field.typed(number));
        }
        return rangeBreach(number);
    }

    private @Nullable Phrase rangeBreach(double number) {
        if (Threshold.below(number, min)) {
            return outOfRange("under-least", number, min);
        }
        if (Threshold.above(number, max)) {
            return outOfRange("over-greatest", number, max);
        }
        if (Threshold.atMost(number, above)) {
            return outOfRange("not-above", number, above);
        }
        return Threshold.atLeast(number, below) ? outOfRange("not-below", number, below) : null;
    }

    private Phrase outOfRange(String key, double number, double limit) {
        String unit = field.unit().isEmpty() ? "" : " " + Unit.of(field.unit()).pretty();
        return Phrase.of("refusal." + key, field.typed(number) + unit, field.typed(limit) + unit);
    }

    private static @Nullable Phrase unless(boolean right, String key, Object value) {
        return right ? null : Phrase.of("refusal." + key, value);
    }

    private static boolean isDate(Object value) {
        try {
            LocalDate.parse(value.toString());
            return true;
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    private double limit(String key) {
        return field.detail(key).isEmpty() ? Double.NaN : Double.parseDouble(field.detail(key));
    }
}
