package org.soilbench.engine.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Rounding;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;

/**
 * A field or a column, as its model declares it.
 *
 * @param choices the texts that a {@link Kind#CHOICE} may hold; for a {@link Kind#FLAG}, true and false in words
 * @param details the rest of the model's {@code @Field} annotation
 */
public record Field(
        String name,
        Kind kind,
        Text label,
        String unit,
        @Nullable Object defaultValue,
        List<Choice> choices,
        Map<String, String> details)
        implements Declared {
    /** The column that takes a row out of a calculation. */
    public static final String EXCLUDED = "excluded";
    /** What stands for a non-plastic soil's plastic limit. */
    public static final String NON_PLASTIC = "NP";

    private static final int DEFAULT_FIGURES = 4;
    private static final int TYPED_FIGURES = 12;

    /** Numbers are {@code Double}s, flags {@code Boolean}s and the others {@code String}s, dates in ISO form. */
    public enum Kind {
        NUMBER,
        WHOLE,
        FLAG,
        TEXT,
        CHOICE,
        DATE
    }

    /** One value of a choice, as stored and in words. */
    public record Choice(String value, Text label) {}

    public boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.WHOLE;
    }

    /** Whether the number may be {@link #NON_PLASTIC} instead. */
    public boolean acceptsNonPlastic() {
        return details.containsKey("np");
    }

    /** Whether this is the {@link #EXCLUDED} column that the platform adds, which is shown only where it is used. */
    public boolean isImplicit() {
        return is("implicit");
    }

    /** The choice with this stored value. */
    public Optional<Choice> choice(String value) {
        return choices.stream().filter(choice -> choice.value().equals(value)).findFirst();
    }

    /** A result as a report prints it. */
    public Text reported(Object value) {
        if (!(value instanceof Double number) || kind == Kind.WHOLE || !Double.isFinite(number)) {
            return typed(value);
        }
        if (details.containsKey("step")) {
            return Text.of(Rounding.stepText(number, Double.parseDouble(detail("step"))));
        }
        int figures = figures();
        return Text.of(is("exponent") ? Rounding.exponentText(number, figures) : Rounding.figuresText(number, figures));
    }

    /** The significant figures of a result that is reported to no step. */
    public int figures() {
        return details.containsKey("figures") ? Integer.parseInt(detail("figures")) : DEFAULT_FIGURES;
    }

    /** An input as it was given, with no rounding that a reader could see. */
    public Text typed(Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return Text.of(Rounding.shortText(number, TYPED_FIGURES));
        }
        return choice(value.toString()).map(Choice::label).orElseGet(() -> Text.of(value.toString()));
    }

    /** A plain text field that no model declares. */
    public static Field text(String name, Messages labels) {
        return new Field(name, Kind.TEXT, labels.label(name), "", null, List.of(), Map.of());
    }
}
