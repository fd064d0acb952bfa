package org.soilbench.report.layout;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Rounding;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;
import org.soilbench.profile.Laboratory;
import org.soilbench.report.job.Request;
import org.soilbench.units.Unit;
import org.soilbench.units.UnitException;

/** What every part of one report shares: its language, its words and the width of its text. */
public final class Setting {
    private static final Messages WORDS = Messages.of(Setting.class);

    /** A typed or linked number with more figures than this came from a conversion, and is cut to them. */
    private static final int TYPED_FIGURES = 7;

    /** A conversion that does not come out even, such as 620 s in minutes, keeps these figures, or two decimals. */
    private static final int UNEVEN_FIGURES = 4;

    private static final double A4 = 595.3;
    private static final double LETTER = 612;
    private static final double MARGINS = 92;

    private static final double A4_HEIGHT = 841.9;
    private static final double LETTER_HEIGHT = 792;

    /** The top and bottom margins, and the footer. */
    private static final double ENDS = 74;

    private final Request request;
    private final Messages template;

    Setting(Request request, Messages template) {
        this.request = request;
        this.template = template;
    }

    /** {@code en} or {@code zh-TW}. */
    public String language() {
        return request.language();
    }

    /** The width between the margins of the library's pages, in points. */
    public double width() {
        return (laboratory().paper() == Laboratory.Paper.LETTER ? LETTER : A4) - MARGINS;
    }

    /** The words with a key, from the template's labels or else the shared ones. */
    public String word(String key, Object... arguments) {
        return say((template.find(key).isPresent() ? template : WORDS).text(key, arguments));
    }

    /** A text in the report's language. */
    public String say(Text text) {
        return text.in(language());
    }

    /** The label of a field of a sheet's header, or of a project's or a sample's attribute. */
    public String label(String name) {
        return word("label." + name);
    }

    /** A unit as it is printed. One that this version does not know stays as it was stored. */
    public String unit(String unit) {
        try {
            return unit.isEmpty() ? "" : Unit.parse(unit).pretty();
        } catch (UnitException e) {
            return unit;
        }
    }

    /** A value with its unit. */
    public String quantity(String value, String unit) {
        return unit.isEmpty() || !Listing.isNumber(value) ? value : value + " " + unit(unit);
    }

    /** An input as it was given. */
    public String typed(Field field, @Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            boolean even = Rounding.atFigures(number, 10).compareTo(Rounding.atFigures(number, 12)) == 0;
            return Rounding.shortText(
                    number, Math.max(even ? TYPED_FIGURES : UNEVEN_FIGURES, (int) Math.log10(Math.abs(number)) + 3));
        }
        return value == null ? "" : say(field.typed(value));
    }

    /** Those of some texts that are not empty, as the language lists things. */
    public String list(List<String> items) {
        return join(word("text.comma", ""), items);
    }

    /** Those of some texts that are not empty, with a separator between. */
    public static String join(String separator, List<String> items) {
        return items.stream().filter(item -> !item.isEmpty()).collect(Collectors.joining(separator));
    }

    /** A label and what it stands before; empty where that is. */
    public String labelled(String label, String text) {
        return text.isEmpty() ? "" : word("text.labelled", label, text);
    }

    /** The height for the letterhead and the text, in points. */
    double height() {
        return (laboratory().paper() == Laboratory.Paper.LETTER ? LETTER_HEIGHT : A4_HEIGHT) - ENDS;
    }

    Request request() {
        return request;
    }

    Laboratory laboratory() {
        return request.profile().laboratory();
    }
}
