package org.soilbench.workbench.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.soilbench.charts.Overlay;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.workbench.kit.Words;
import org.soilbench.workbench.plots.Plot.Overlaid;
import org.soilbench.workbench.plots.Plot.Profile;

/**
 * A plot of some records.
 *
 * @param figure none where no record gave anything
 * @param candidates how many records there were of the modules plotted
 */
record Plotting(Optional<Figure> figure, List<SoilRecord> shown, int candidates) {
    private static final Words WORDS = Words.of(Plotting.class);

    /** The first of the plots; where that is a result, with the others that have its unit. */
    static Plotting of(Project project, List<SoilRecord> records, List<Plot> plots, DoubleConsumer progress)
            throws Failure {
        Plot first = plots.getFirst();
        List<Profile> results = plots.stream()
                .filter(plot -> first instanceof Profile lead
                        && plot instanceof Profile other
                        && other.unit().equals(lead.unit()))
                .map(Profile.class::cast)
                .toList();
        List<SoilRecord> candidates = records.stream()
                .filter(record -> Stream.concat(Stream.of(first), results.stream())
                        .anyMatch(plot -> plot.type().equals(record.getModuleType())))
                .toList();
        var overlay = new Overlay();
        var profile = new DepthProfile(results);
        List<SoilRecord> shown = new ArrayList<>();
        for (int at = 0; at < candidates.size(); at++) {
            progress.accept((double) at / candidates.size());
            SoilRecord record = candidates.get(at);
            Optional<Outcome> outcome = Plots.hasResults(record) ? project.outcome(record) : Optional.empty();
            if (outcome.isPresent()
                    && (first instanceof Overlaid chart
                            ? add(overlay, chart, name(project, record), outcome.get())
                            : profile.add(project.header(record), outcome.get()))) {
                shown.add(record);
            }
        }
        Optional<Figure> figure =
                shown.stream().findAny().map(any -> results.isEmpty() ? overlay.figure() : profile.figure());
        return new Plotting(figure, shown, candidates.size());
    }

    /** How many records are on it, so that none is missing unnoticed. */
    String describe() {
        long unapproved = shown.stream()
                .filter(record -> record.getStatus() != Status.APPROVED)
                .count();
        return WORDS.get("plots.shown", shown.size(), candidates)
                + (shown.size() < candidates ? "  " + WORDS.get("plots.leftOut") : "")
                + (unapproved > 0 ? "  " + WORDS.get("plots.unapproved", unapproved) : "");
    }

    private static boolean add(Overlay overlay, Overlaid chart, Text name, Outcome outcome) {
        Optional<Figure> figure = outcome.charts().stream()
                .filter(drawn -> drawn.key().equals(chart.key()) && overlay.accepts(drawn))
                .findFirst();
        figure.ifPresent(drawn -> overlay.add(name, drawn));
        return figure.isPresent();
    }

    /** Its sample says enough in a legend, unless that has two such tests. */
    private static Text name(Project project, SoilRecord record) {
        if (record.eContainer() instanceof Sample sample
                && project.children(sample.getRecords()).stream()
                        .noneMatch(other ->
                                other != record && other.getModuleType().equals(record.getModuleType()))) {
            return Titles.full(project, sample);
        }
        return Text.join(" #", List.of(Titles.full(project, record), Text.of(String.valueOf(record.getNumber()))));
    }
}
