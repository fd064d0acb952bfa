package org.soilbench.project.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Text;

/**
 * A parameter that a model used: one field, or one curve's cell.
 *
 * @param field its result
 */
public record Parameter(Place place, Field field, double value, boolean fitted) {
    /** Those in use, in the order of the form. */
    public static List<Parameter> of(Outcome outcome) {
        List<Parameter> parameters = new ArrayList<>();
        for (Place place : outcome.inputForm().places("parameter", outcome.results())) {
            Optional<Field> result = outcome.resultForm().field(place);
            if (result.isPresent()
                    && outcome.results().get(place) instanceof Double value
                    && !repeatsField(outcome, place)) {
                Text note = outcome.notes().getOrDefault(place, Text.EMPTY);
                parameters.add(
                        new Parameter(place, result.get(), value, note.english().equalsIgnoreCase("fitted")));
            }
        }
        return parameters;
    }

    /** Whether a form has any. */
    public static boolean existIn(Form form) {
        return form.fields().stream().anyMatch(field -> field.is("parameter"));
    }

    /** The outcome's input, with each fitted value that has a place in it. */
    public static Data holdAll(Outcome outcome) {
        Data input = outcome.input();
        List<Place> places = outcome.inputForm().places("parameter", input);
        for (Parameter parameter : of(outcome)) {
            if (parameter.fitted() && places.contains(parameter.place())) {
                input = input.with(parameter.place(), parameter.value());
            }
        }
        return input;
    }

    /** The input with every parameter left to be fitted. */
    public static Data freeAll(Form form, Data input) {
        Data freed = input;
        for (Place place : form.places("parameter", input)) {
            freed = freed.get(place) == null ? freed : freed.with(place, null);
        }
        return freed;
    }

    /** Where the results have its standard error. */
    public Place error() {
        String name = place.name() + "StandardError";
        return place.table().isEmpty() ? Place.field(name) : Place.cell(place.table(), place.row(), name);
    }

    /** A lone curve's parameter may be given twice: in its row, and as the field of the same name. */
    private static boolean repeatsField(Outcome outcome, Place cell) {
        Data results = outcome.results();
        return !cell.table().isEmpty()
                && results.table(cell.table()).size() == 1
                && outcome.input().get(cell) == null
                && Objects.equals(results.get(cell), results.get(Place.field(cell.name())));
    }
}
