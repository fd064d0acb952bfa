package org.soilbench.report.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Revision;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Link;
import org.soilbench.project.Project;
import org.soilbench.project.RecordView;
import org.soilbench.project.Titles;

/** Reads a project's records for a report. An approved one is read as it was approved. */
final class ProjectEntries {
    private ProjectEntries() {}

    static Entry of(Project project, SoilRecord record) throws Failure {
        RecordView view = project.view(record);
        Status status = record.getStatus();
        Optional<Outcome> outcome =
                status == Status.NOT_TESTABLE || status == Status.SCHEDULED ? Optional.empty() : view.outcome();
        Text reason = status == Status.DRAFT && !view.problems().isEmpty()
                ? view.problems().getFirst().message()
                : Text.of(status == Status.NOT_TESTABLE ? record.getReason() : "");
        var standing = new Entry.Standing(
                status,
                record.getRevision(),
                record.getCheckedBy(),
                record.getCheckedAt(),
                record.getApprovedBy(),
                record.getApprovedAt(),
                record.isReported(),
                record.isOutdated(),
                reason);
        List<Entry.Linked> links = new ArrayList<>();
        for (Link link : view.content().links()) {
            List<Entry.Named> sources = new ArrayList<>();
            for (Link.Source source : link.sources()) {
                sources.add(named(project, source));
            }
            links.add(new Entry.Linked(link, sources));
        }
        return new Entry(
                record.getModuleType(),
                name(project, record, outcome),
                header(project, record),
                outcome.isPresent() ? outcome.get().inputForm() : form(project, record),
                view.content().input(),
                outcome,
                standing,
                links);
    }

    private static Text name(Project project, SoilRecord record, Optional<Outcome> outcome) throws Failure {
        if (!record.getName().isEmpty()) {
            return Text.of(record.getName());
        }
        if (outcome.isPresent()) {
            return outcome.get().name();
        }
        return project.engine()
                .catalog()
                .module(record.getModuleType())
                .map(plugin -> plugin.name())
                .orElseGet(() -> Titles.of(project, record));
    }

    private static Form form(Project project, SoilRecord record) throws Failure {
        String type = record.getModuleType();
        return project.engine().isInstalled(type)
                ? project.engine().module(type).inputForm()
                : Form.EMPTY;
    }

    private static Data header(Project project, SoilRecord record) throws Failure {
        List<Revision> revisions = project.children(record.getRevisions());
        Data header = record.getStatus() == Status.APPROVED && !revisions.isEmpty()
                ? project.header(revisions.getLast())
                : project.header(record);
        Map<String, Object> fields = new LinkedHashMap<>(header.fields());
        if (record.eContainer() instanceof Sample sample) {
            fields.put("condition", sample.getCondition());
            fields.put("sampledOn", sample.getSampledOn());
            fields.put("receivedOn", sample.getReceivedOn());
        }
        fields.put("dueOn", record.getDueOn());
        fields.put("file", record.getOrigin().replaceFirst(".*[/\\\\]", ""));
        fields.values().removeIf(""::equals);
        return new Data(fields, Map.of());
    }

    private static Entry.Named named(Project project, Link.Source source) throws Failure {
        Place place = source.result();
        Text result = Text.of(Messages.words(place.name().isEmpty() ? place.table() : place.name()));
        if (!(project.find(source.record()).orElse(null) instanceof SoilRecord record)) {
            return new Entry.Named(source, Text.of("#" + source.record()), result);
        }
        result = project.outcome(record)
                .flatMap(outcome -> outcome.resultForm().at(place))
                .map(Declared::label)
                .orElse(result);
        return new Entry.Named(source, Titles.full(project, record), result);
    }
}
