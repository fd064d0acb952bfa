package org.soilbench.workbench.plots;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Headers;
import org.soilbench.project.Project;
import org.soilbench.workbench.plots.Plot.Overlaid;
import org.soilbench.workbench.plots.Plot.Profile;

/** Finds what some records can be plotted by. */
final class Plots {
    /** Records of one module are much alike, so a large project is not read through for this. */
    private static final int RECORDS_SAMPLED = 30;

    /** A column of a longer table is a curve, not a set of results. */
    private static final int MOST_ROWS = 30;

    private Plots() {}

    /** The plots of each module, under its name. */
    static Map<Text, List<Plot>> of(Project project, List<SoilRecord> records) throws Failure {
        Map<String, List<SoilRecord>> byType = records.stream()
                .filter(Plots::hasResults)
                .collect(Collectors.groupingBy(SoilRecord::getModuleType, TreeMap::new, Collectors.toList()));
        Map<Text, List<Plot>> plots = new LinkedHashMap<>();
        for (List<SoilRecord> alike : byType.values()) {
            Set<Plot> found = new LinkedHashSet<>();
            Text module = Text.EMPTY;
            for (int at = 0; at < alike.size(); at += Math.ceilDiv(alike.size(), RECORDS_SAMPLED)) {
                Optional<Outcome> outcome = project.outcome(alike.get(at));
                if (outcome.isPresent()) {
                    module = outcome.get().name();
                    addCharts(outcome.get(), found);
                    addResults(project.header(alike.get(at)), outcome.get(), found);
                }
            }
            plots.put(module, List.copyOf(found));
        }
        plots.values().removeIf(List::isEmpty);
        return plots;
    }

    /** A test that was closed as not testable keeps its outcome, which counts for nothing. */
    static boolean hasResults(SoilRecord record) {
        return !record.getOutcome().isEmpty() && record.getStatus() != Status.NOT_TESTABLE;
    }

    private static void addCharts(Outcome outcome, Set<Plot> found) {
        outcome.charts().stream()
                .filter(figure -> !figure.detail())
                .filter(figure -> found.stream()
                        .noneMatch(known ->
                                known instanceof Overlaid chart && chart.key().equals(figure.key())))
                .forEach(figure -> found.add(new Overlaid(outcome.type(), figure.key(), figure.title())));
    }

    private static void addResults(Data header, Outcome outcome, Set<Plot> found) {
        outcome.shownResults().stream()
                .filter(field -> field.kind() == Field.Kind.NUMBER && !Double.isNaN(Headers.depth(header)))
                .forEach(
                        field -> found.add(new Profile(outcome.type(), "", field.name(), field.unit(), field.label())));
        for (TableForm table : outcome.shownTables()) {
            if (outcome.results().table(table.name()).size() <= MOST_ROWS
                    && !Double.isNaN(DepthProfile.depth(
                            header, outcome, Place.table(table.name()).inRow(0)))) {
                outcome.shownColumns(table).stream()
                        .filter(column -> column.kind() == Field.Kind.NUMBER)
                        .forEach(column -> found.add(new Profile(
                                outcome.type(),
                                table.name(),
                                column.name(),
                                column.unit(),
                                Text.join(": ", List.of(table.label(), column.label())))));
            }
        }
    }
}
