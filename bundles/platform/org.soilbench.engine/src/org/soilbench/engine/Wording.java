package org.soilbench.engine;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.Enumerator;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Problem;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;

/** Puts a module's phrases and places into words, in every language that it has. */
record Wording(Messages messages, Form input, Form results) {
    Text say(Phrase phrase) {
        Object[] arguments = phrase.arguments().stream().map(this::argument).toArray();
        return phrase.key().equals("literal")
                ? Text.of(arguments[0].toString())
                : messages.text(phrase.key(), arguments);
    }

    Problem problem(List<Place> where, Phrase reason) {
        return new Problem(
                where, list(where.stream().map(this::label).distinct().toList()), say(reason));
    }

    /** A finding's message, after the row that it is about: "Specimen B: …" or "Sieves, row 3: …". */
    Text inRow(List<Place> where, Text message, Data given) {
        List<Place> rows = where.stream()
                .filter(place -> place.row() != Place.NO_ROW)
                .map(place -> Place.table(place.table()).inRow(place.row()))
                .distinct()
                .toList();
        if (rows.size() != 1) {
            return message;
        }
        Place row = rows.getFirst();
        Optional<Field> key = input.table(row.table()).flatMap(TableForm::key);
        Object name = key.map(field -> given.table(row.table()).get(row.row(), field.name()))
                .orElse(null);
        if (name != null) {
            return Engine.MESSAGES.text(
                    "finding.in-keyed-row", key.get().label(), key.get().typed(name), message);
        }
        Text table = declared(row).map(Declared::label).orElse(Text.of(row.table()));
        return Engine.MESSAGES.text("finding.in-row", table, row.row() + 1, message);
    }

    private Text label(Place place) {
        String name = place.name().isEmpty() ? place.table() : place.name();
        return declared(place).map(Declared::sheetLabel).orElseGet(() -> Text.of(Messages.words(name)));
    }

    private Optional<Declared> declared(Place place) {
        return input.at(place).or(() -> results.at(place));
    }

    private Object argument(Object value) {
        return switch (value) {
            case Phrase phrase -> say(phrase);
            case Place place -> label(place);
            case Enumerator choice ->
                Fields.choiceLabel(choice.getClass().getSimpleName(), choice.getLiteral(), messages);
            case List<?> items ->
                list(items.stream()
                        .map(item -> Messages.argument(argument(item)))
                        .toList());
            default -> value;
        };
    }

    private static Text list(List<Text> items) {
        Text joined = Text.join(", ", items);
        return joined.byLanguage().containsKey(Text.CHINESE)
                ? joined.with(Text.CHINESE, Text.join("、", items).in(Text.CHINESE))
                : joined;
    }
}
