package org.soilbench.sheets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Field.Choice;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.cells.Row;
import org.soilbench.sheets.cells.UnreadableException;
import org.soilbench.sheets.typed.Cells;
import org.soilbench.sheets.typed.Dates;
import org.soilbench.sheets.typed.Labels;
import org.soilbench.sheets.typed.Notation;
import org.soilbench.sheets.typed.Numbers;
import org.soilbench.units.Unit;

/** Turns the cells of one field or column into its values, in its unit. */
final class CellReader {
    private static final List<String> NON_PLASTIC = List.of("np", "nonplastic", "無塑性", "非塑性");

    private final Field field;
    private final Numbers numbers;
    private final Labels<String> choices = new Labels<>();

    /** For values in the field's own unit. */
    CellReader(Field field) {
        this(field, Unit.of(field.unit()), Notation.alone());
    }

    /** @param unit as written beside the label; empty for the field's own */
    CellReader(Field field, String unit, Notation notation) throws UnreadableException {
        this(field, Numbers.unit(unit.isEmpty() ? field.unit() : unit, Unit.of(field.unit())), notation);
    }

    private CellReader(Field field, Unit written, Notation notation) {
        this.field = field;
        numbers = new Numbers(written, Unit.of(field.unit()), notation);
        if (field.kind() == Field.Kind.CHOICE) {
            Map<String, Collection<String>> translations = new LinkedHashMap<>();
            for (Choice choice : field.choices()) {
                choices.add(choice.value(), choice.value());
                List<String> spellings =
                        new ArrayList<>(choice.label().byLanguage().values());
                spellings.addAll(field.list("also." + choice.value()));
                translations.put(choice.value(), spellings);
            }
            choices.addSynonyms(translations);
        }
    }

    /** How a choice or a yes-or-no is written in a language; in English where the translation would not read back. */
    String spelling(Choice choice, String language) {
        String translated = choice.label().in(language);
        if (field.kind() == Field.Kind.FLAG) {
            return language.equals(Text.CHINESE) ? translated : choice.value().equals("true") ? "yes" : "no";
        }
        boolean readsBack = !language.equals(Text.ENGLISH) && choice.value().equals(choices.find(translated));
        return readsBack ? translated : choice.value();
    }

    /** Whether every value is a number, and {@link #number} will do. */
    boolean isAlwaysNumber() {
        return field.isNumeric() && !field.acceptsNonPlastic();
    }

    double number(Row row, int column) throws UnreadableException {
        return numbers.read(row, column);
    }

    /** The value of a cell that is not empty. */
    Object value(Row row, int column) throws UnreadableException {
        String text = Cells.text(row, column);
        return switch (field.kind()) {
            case NUMBER, WHOLE -> isNonPlastic(text) ? Field.NON_PLASTIC : number(row, column);
            case FLAG -> Cells.yesOrNo(text);
            case TEXT -> Cells.unguarded(text);
            case CHOICE -> choice(Cells.unguarded(text));
            case DATE -> Dates.read(text).toString();
        };
    }

    private boolean isNonPlastic(String text) {
        return field.acceptsNonPlastic() && NON_PLASTIC.contains(Labels.key(text));
    }

    private String choice(String text) throws UnreadableException {
        String value = field.choice(text).isPresent() ? text : choices.find(text);
        if (value == null) {
            List<Text> all = field.choices().stream()
                    .map(choice -> choice.label().with(Text.ENGLISH, choice.value()))
                    .toList();
            throw new UnreadableException("choice.not", UnreadableException.quote(text), Text.join(", ", all));
        }
        return value;
    }
}
