package org.soilbench.project.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.outcome.Problem;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Link;
import org.soilbench.project.Project;
import org.soilbench.project.RecordView;
import org.soilbench.project.Titles;

/** Some models' records side by side. */
public record Comparison(List<Model> models) {
    /**
     * One of those compared.
     *
     * @param name one that no other of them has
     * @param tests the numbers of the records whose rows it takes; none where its measurements were typed
     * @param remarks its findings, or why it has no outcome
     */
    public record Model(
            SoilRecord record, Text name, Optional<Outcome> outcome, Set<Integer> tests, List<Text> remarks) {
        /** Its parameters, its other headline results, and how well it fits. */
        public List<Line> lines() {
            return outcome.map(Comparison::lines).orElse(List.of());
        }
    }

    /**
     * One result of a model.
     *
     * @param error where its standard error is, if it has one
     */
    public record Line(Text label, Field field, Place place, Optional<Place> error) {}

    /** Reads the records. It may calculate. */
    public static Comparison of(Project project, List<SoilRecord> records) throws Failure {
        Map<SoilRecord, Text> titles = new LinkedHashMap<>();
        records.forEach(record -> titles.put(record, Titles.of(project, record)));
        List<Model> models = new ArrayList<>();
        for (SoilRecord record : titles.keySet()) {
            Text title = Titles.of(project, record);
            boolean shared = titles.values().stream().filter(title::equals).count() > 1;
            Text name = shared ? Text.join(" #", List.of(title, Text.of(String.valueOf(record.getNumber())))) : title;
            RecordView view = project.view(record);
            Optional<Outcome> outcome = view.outcome().filter(any -> record.getStatus() != Status.NOT_TESTABLE);
            models.add(new Model(record, name, outcome, tests(view), remarks(view)));
        }
        return new Comparison(models);
    }

    /** Whether all are linked to the same tests, so that the comparison is fair. */
    public boolean isOnSameTests() {
        return models.stream().map(Model::tests).distinct().count() == 1
                && !models.getFirst().tests().isEmpty();
    }

    private static Set<Integer> tests(RecordView view) {
        return view.content().links().stream()
                .filter(link -> link.rule() == Link.Rule.ROWS)
                .flatMap(link -> link.sources().stream())
                .map(Link.Source::record)
                .collect(Collectors.toSet());
    }

    private static List<Text> remarks(RecordView view) {
        return view.outcome()
                .map(outcome ->
                        outcome.findings().stream().map(Finding::message).toList())
                .orElseGet(() -> view.problems().stream().map(Problem::message).toList());
    }

    private static List<Line> lines(Outcome outcome) {
        Map<Place, Line> lines = new LinkedHashMap<>();
        for (Parameter parameter : Parameter.of(outcome)) {
            Place place = parameter.place();
            Text label = place.table().isEmpty()
                    ? parameter.field().label()
                    : Candidate.MESSAGES.text(
                            "comparison.ofCurve", parameter.field().label(), place.row() + 1);
            Optional<Place> error = Optional.of(parameter.error())
                    .filter(at -> outcome.results().get(at) != null);
            lines.put(place, new Line(label, parameter.field(), place, error));
        }
        for (Field field : outcome.shownResults()) {
            Place place = Place.field(field.name());
            if (field.is("summary")
                    || field.name().equals("rmse")
                    || field.name().endsWith("Rmse")) {
                lines.putIfAbsent(place, new Line(field.label(), field, place, Optional.empty()));
            }
        }
        return List.copyOf(lines.values());
    }
}
