package org.soilbench.workbench.plots;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.outcome.Figure.Mark;
import org.soilbench.engine.outcome.Figure.Role;
import org.soilbench.engine.outcome.Figure.Scale;
import org.soilbench.engine.outcome.Figure.Shape;
import org.soilbench.engine.outcome.Figure.Spacing;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Text;
import org.soilbench.project.Headers;
import org.soilbench.workbench.kit.Words;
import org.soilbench.workbench.plots.Plot.Profile;

/** Results of one unit against depth. One result has a marker for each location; several have one each. */
final class DepthProfile {
    private static final Words WORDS = Words.of(DepthProfile.class);
    private static final String DEPTH = "depth";
    private static final int MOST_LOCATIONS = 16;

    /** Values that span more than this ratio, as permeabilities do, go on a logarithmic axis. */
    private static final double WIDEST_LINEAR_RANGE = 1000;

    private final List<Profile> results;
    private final List<Value> values = new ArrayList<>();

    private record Value(Profile result, String location, double amount, double depth) {}

    DepthProfile(List<Profile> results) {
        this.results = results;
    }

    /**
     * Where a result was found, in m, or NaN. A row may have a depth of its own, as in a field vane test. The rows of an
     * analysis that has none are layers or times, and not specimens of its sample.
     */
    static double depth(Data header, Outcome outcome, Place result) {
        if (result.table().isEmpty()) {
            return Headers.depth(header);
        }
        Place own = Place.cell(result.table(), result.row(), DEPTH);
        return depthAt(outcome.resultForm(), outcome.results(), own)
                .or(() -> depthAt(outcome.inputForm(), outcome.input(), own))
                .orElse(outcome.kind().equals("lab") ? Headers.depth(header) : Double.NaN);
    }

    /** Empty where the table gives no depths. */
    private static Optional<Double> depthAt(Form form, Data data, Place cell) {
        return form.field(cell)
                .filter(field -> field.unit().equals("m")
                        && data.table(cell.table()).columns().containsKey(DEPTH))
                .map(field -> data.get(cell) instanceof Double metres ? metres : Double.NaN);
    }

    /** Adds what a record gives, and says whether that was anything. */
    boolean add(Data header, Outcome outcome) {
        int before = values.size();
        for (Profile result : results) {
            for (Place place : places(result, outcome)) {
                double depth = depth(header, outcome, place);
                // A bound, or a word such as NP, is not the number that may stand behind it.
                boolean exact = outcome.reported(place)
                        .filter(text -> text.english().matches("[-−+]?[\\d.].*"))
                        .isPresent();
                if (exact && !Double.isNaN(depth) && outcome.results().get(place) instanceof Double amount) {
                    values.add(new Value(result, header.text("location"), amount, depth));
                }
            }
        }
        return values.size() > before;
    }

    Figure figure() {
        Profile first = results.getFirst();
        boolean one = results.size() == 1;
        boolean fewLocations = values.stream().map(Value::location).distinct().count() <= MOST_LOCATIONS;
        Map<Object, List<Value>> sets = values.stream()
                .collect(Collectors.groupingBy(
                        value -> one && fewLocations ? value.location() : value.result(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Mark> marks = new ArrayList<>();
        sets.forEach((key, set) -> marks.add(new Mark(
                Shape.POINTS,
                Role.MEASURED,
                key instanceof Profile result ? result.label() : Text.of(key.toString()),
                marks.size(),
                false,
                Column.of(set.stream().mapToDouble(Value::amount).toArray()),
                Column.of(set.stream().mapToDouble(Value::depth).toArray()))));
        return new Figure(
                "depth",
                Text.join(", ", results.stream().map(Profile::label).toList()),
                new Scale(
                        one ? first.label() : WORDS.text("axis.value"),
                        first.unit(),
                        spacing(),
                        false,
                        Double.NaN,
                        Double.NaN,
                        List.of()),
                new Scale(WORDS.text("axis.depth"), "m", Spacing.LINEAR, true, Double.NaN, Double.NaN, List.of(0.0)),
                marks,
                List.of(),
                List.of(),
                List.of(),
                false,
                false,
                true);
    }

    private Spacing spacing() {
        var range = values.stream().mapToDouble(Value::amount).summaryStatistics();
        return range.getMin() > 0 && range.getMax() / range.getMin() > WIDEST_LINEAR_RANGE
                ? Spacing.LOG
                : Spacing.LINEAR;
    }

    private static List<Place> places(Profile result, Outcome outcome) {
        List<Place> places = result.table().isEmpty()
                ? List.of(Place.field(result.name()))
                : IntStream.range(0, outcome.results().table(result.table()).size())
                        .filter(row -> !Boolean.TRUE.equals(
                                outcome.input().get(Place.cell(result.table(), row, Field.EXCLUDED))))
                        .mapToObj(row -> Place.cell(result.table(), row, result.name()))
                        .toList();
        // An approved outcome may be from a version of the module that declared another unit.
        return places.stream()
                .filter(place -> outcome.type().equals(result.type()))
                .filter(place -> outcome.resultForm()
                        .field(place)
                        .filter(field -> field.unit().equals(result.unit()))
                        .isPresent())
                .toList();
    }
}
