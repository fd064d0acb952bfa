package org.soilbench.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.engine.CalibrationExpiry;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.outcome.Problem;
import org.soilbench.engine.outcome.Refused;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Link.Rule;
import org.soilbench.project.Link.Source;

/** Takes linked values from their sources, and stops a calculation whose source has nothing to give. */
final class Linking {
    private final Project project;

    Linking(Project project) {
        this.project = project;
    }

    /** A linked table without the user's own marks, which are no change to what was linked. */
    static Table withoutExclusions(Table table) {
        return table.with(Field.EXCLUDED, Column.gaps(table.size()));
    }

    static Link withRowsMoved(Link link, SoilRecord moving, UnaryOperator<Place> moved) {
        return link.withSources(link.sources().stream()
                .map(source -> source.record() == moving.getNumber()
                        ? new Source(
                                source.record(),
                                source.revision(),
                                source.quantity(),
                                moved.apply(source.result()),
                                source.rowKey(),
                                source.value())
                        : source)
                .toList());
    }

    /** Refuses a link that makes a cycle, that its source withholds, or that lacks its reason. */
    void check(SoilRecord taker, Link link) throws Failure {
        if (link.sources().isEmpty() || link.rule() == Rule.OWN && link.reason().isBlank()) {
            throw Project.failure(link.sources().isEmpty() ? "link.no-source" : "link.needs-reason");
        }
        Optional<Declared> input = project.records().module(taker).inputForm().at(link.place());
        if (link.sources().size() > 1
                && input.filter(table -> table.is("single")).isPresent()) {
            throw Project.failure("link.one-source", input.get().sheetLabel());
        }
        for (Source source : link.sources()) {
            SoilRecord giver = record(source);
            if (reaches(giver, taker, new HashSet<>())) {
                throw Project.failure("link.cycle", Titles.full(project, giver), Titles.full(project, taker));
            }
            given(source);
        }
    }

    /** The content with what its links give now. Where a source gives nothing, its input is empty, never stale. */
    Content followed(SoilModule module, Content content) throws Failure {
        Data input = content.input();
        List<Link> links = new ArrayList<>();
        for (Link link : content.links()) {
            Optional<Declared> target = module.inputForm().at(link.place());
            if (target.orElse(null) instanceof TableForm table) {
                var rows = new LinkedRows(table);
                List<Source> sources = takeRows(link, rows);
                links.add(link.withSources(sources));
                Table old = input.table(table.name());
                boolean waiting =
                        sources.stream().anyMatch(source -> source.value() == null) && Exclusions.existIn(old);
                Table taken = waiting ? Exclusions.alone(table, old) : Exclusions.carried(table, old, rows.table());
                input = withoutExclusions(taken).equals(withoutExclusions(old))
                        ? input
                        : input.with(table.name(), taken);
            } else if (target.orElse(null) instanceof Field field) {
                Link taken = link.withSources(takeValues(link, field));
                links.add(taken);
                input = link.rule() == Rule.OWN ? input : input.with(link.place(), value(taken));
            }
        }
        return new Content(content.header(), input, links);
    }

    /** Whether following the links would change the input, or stop the calculation. */
    boolean hasMovedOn(SoilModule module, Content content) throws Failure {
        Content followed = followed(module, content);
        return !followed.input().equals(content.input())
                || !problems(module, followed).isEmpty();
    }

    Outcome calculate(SoilModule module, Content content, DoubleConsumer progress) throws Refused {
        List<Problem> problems = problems(module, content);
        if (!problems.isEmpty()) {
            throw new Refused(problems);
        }
        return CalibrationExpiry.check(module.calculate(content.input(), progress), content.header());
    }

    /** An empty input could pass for "not tested", or be fitted or defaulted, so a failed source stops its takers. */
    private List<Problem> problems(SoilModule module, Content content) {
        List<Problem> problems = new ArrayList<>();
        for (Link link : content.links()) {
            Optional<Declared> target = module.inputForm().at(link.place());
            try {
                for (Source source : used(link)) {
                    given(source);
                    if (source.value() == null
                            && (link.rule() != Rule.PICK
                                    || target.filter(Linking::isFilledInSilently)
                                            .isPresent())) {
                        throw Project.failure("link.no-value", Titles.full(project, record(source)));
                    }
                }
            } catch (Failure e) {
                problems.add(new Problem(
                        List.of(link.place()), target.map(Declared::sheetLabel).orElse(Text.EMPTY), e.text()));
            }
        }
        return problems;
    }

    static boolean isFilledInSilently(Declared input) {
        return input.is("parameter")
                || input instanceof Field field && field.defaultValue() instanceof Double number && number != 0;
    }

    private static List<Source> used(Link link) {
        return switch (link.rule()) {
            case OWN -> List.of();
            case PICK -> link.sources().subList(0, 1);
            default -> link.sources();
        };
    }

    private List<Source> takeValues(Link link, Field field) throws Failure {
        List<Source> taken = new ArrayList<>();
        for (Source source : link.sources()) {
            SoilRecord giver = record(source);
            Optional<Outcome> outcome = available(source);
            Place result = outcome.map(given -> Offers.rowOf(given, source)).orElse(source.result());
            Object value = outcome.isPresent() ? Offers.value(outcome.get(), result, field) : null;
            taken.add(new Source(
                    source.record(), giver.getRevision(), source.quantity(), result, source.rowKey(), value));
        }
        return taken;
    }

    private List<Source> takeRows(Link link, LinkedRows rows) throws Failure {
        List<Source> taken = new ArrayList<>();
        for (Source source : link.sources()) {
            SoilRecord giver = record(source);
            Optional<Outcome> outcome = available(source);
            int count = outcome.isPresent()
                    ? rows.add(outcome.get(), source.result().table(), curveName(giver, link))
                    : 0;
            taken.add(new Source(
                    source.record(),
                    giver.getRevision(),
                    source.quantity(),
                    source.result(),
                    "",
                    count == 0 ? null : Double.valueOf(count)));
        }
        return taken;
    }

    /** Short enough for a legend, and never the same for two sources. */
    private String curveName(SoilRecord giver, Link link) throws Failure {
        String name = shortName(giver);
        for (Source other : link.sources()) {
            if (other.record() != giver.getNumber() && shortName(record(other)).equals(name)) {
                return (name + " #" + giver.getNumber()).strip();
            }
        }
        return name.isEmpty() ? "#" + giver.getNumber() : name;
    }

    private String shortName(SoilRecord giver) throws Failure {
        Data header = project.header(giver);
        String place = String.join(" ", header.text("location"), header.text("sample"), header.text("specimen"));
        return giver.getName().isEmpty() ? place.strip().replace("  ", " ") : giver.getName();
    }

    private static @Nullable Object value(Link link) {
        if (link.rule() == Rule.PICK) {
            return link.sources().getFirst().value();
        }
        double mean = link.sources().stream()
                .mapToDouble(source -> source.value() instanceof Double number ? number : Double.NaN)
                .average()
                .orElse(Double.NaN);
        return Double.isNaN(mean) ? null : Double.valueOf(mean);
    }

    private Optional<Outcome> available(Source source) throws Failure {
        SoilRecord giver = record(source);
        return giver.getStatus() == Status.NOT_TESTABLE
                ? Optional.empty()
                : project.outcome(giver).filter(outcome -> !outcome.withheld().containsKey(source.quantity()));
    }

    /** Fails with the reason where a source cannot be used. */
    private void given(Source source) throws Failure {
        if (available(source).isEmpty()) {
            SoilRecord giver = record(source);
            Optional<Text> withheld =
                    project.outcome(giver).map(outcome -> outcome.withheld().get(source.quantity()));
            throw withheld.isPresent()
                    ? Project.failure("record.named", Titles.full(project, giver), withheld.get())
                    : Project.failure("link.no-results", Titles.full(project, giver));
        }
    }

    boolean reaches(SoilRecord from, SoilRecord to, Set<SoilRecord> seen) {
        return from == to || seen.add(from) && sources(from).stream().anyMatch(source -> reaches(source, to, seen));
    }

    /** The records that one links to. */
    List<SoilRecord> sources(SoilRecord taker) {
        return List.copyOf(taker.getSources()).stream()
                .map(number -> (SoilRecord) project.find(number).orElseThrow())
                .toList();
    }

    private SoilRecord record(Source source) {
        return (SoilRecord) project.find(source.record()).orElseThrow();
    }
}
