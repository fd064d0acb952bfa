package org.soilbench.project.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.soilbench.api.Rounding;
import org.soilbench.engine.Engine;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Issue;
import org.soilbench.model.site.Revision;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Differences;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;

/** Lists what a reader of two issues would find to differ. */
final class Amendments {
    private static final Messages MESSAGES = Issuer.MESSAGES;
    private static final double DEPTH_STEP = 0.01;

    private final Project project;
    private final List<Amendment> found = new ArrayList<>();

    private Amendments(Project project) {
        this.project = project;
    }

    static List<Amendment> since(Project project, Issue last, List<SoilRecord> records) throws Failure {
        var amendments = new Amendments(project);
        Map<SoilRecord, Optional<Revision>> issued = new LinkedHashMap<>();
        for (int number : last.getRevisions()) {
            var revision = (Revision) project.find(number).orElseThrow();
            issued.put((SoilRecord) revision.eContainer(), Optional.of(revision));
        }
        last.getNotTestable()
                .forEach(number -> issued.put((SoilRecord) project.find(number).orElseThrow(), Optional.empty()));
        for (SoilRecord record : records) {
            Optional<Revision> now = approved(record);
            if (issued.containsKey(record)) {
                amendments.compare(record, issued.remove(record), now);
            } else {
                amendments.add(record, Text.EMPTY, now.isPresent() ? MESSAGES.text("amendment.added") : standing(now));
            }
        }
        for (Map.Entry<SoilRecord, Optional<Revision>> left : issued.entrySet()) {
            amendments.withdraw(left.getKey(), left.getValue());
        }
        return amendments.found;
    }

    /** The revision that stands; none for a test that is not testable. */
    static Optional<Revision> approved(SoilRecord record) {
        return record.getStatus() == Status.APPROVED
                ? Optional.of(record.getRevisions().getLast())
                : Optional.empty();
    }

    private void compare(SoilRecord record, Optional<Revision> before, Optional<Revision> after) throws Failure {
        if (before.equals(after)) {
            return;
        }
        int listed = found.size();
        if (before.isPresent() && after.isPresent()) {
            Text subject = Titles.full(project, record);
            headers(subject, project.header(before.get()), project.header(after.get()));
            Differences.between(project.outcome(before.get()), project.outcome(after.get()))
                    .forEach(one ->
                            found.add(new Amendment(subject, one.label(), one.unit(), one.before(), one.after())));
        }
        if (found.size() == listed) {
            add(record, standing(before), standing(after));
        }
    }

    /** A record that has been deleted has no sample any more, so it is named as it was issued. */
    private void withdraw(SoilRecord record, Optional<Revision> was) throws Failure {
        Text subject = Titles.full(project, record);
        if (!project.contains(record) && was.isPresent()) {
            Data header = project.header(was.get());
            double depth = header.number("depth");
            String sample = header.text("sample")
                    + (Double.isNaN(depth) ? "" : " " + Rounding.stepText(depth, DEPTH_STEP) + " m");
            Stream<Text> parts = Stream.of(
                    Text.of(header.text("location")),
                    Text.of(sample.strip()),
                    project.outcome(was.get()).name());
            subject = Text.join(" / ", parts.filter(part -> !part.isEmpty()).toList());
        }
        found.add(new Amendment(
                subject, MESSAGES.text("amendment.test"), "", standing(was), MESSAGES.text("amendment.withdrawn")));
    }

    private void headers(Text subject, Data before, Data after) {
        for (Field field : Engine.HEADER.fields()) {
            Text old = field.typed(before.fields().getOrDefault(field.name(), ""));
            Text now = field.typed(after.fields().getOrDefault(field.name(), ""));
            if (!old.equals(now)) {
                found.add(new Amendment(subject, field.label(), field.unit(), old, now));
            }
        }
    }

    private void add(SoilRecord record, Text before, Text after) {
        found.add(new Amendment(Titles.full(project, record), MESSAGES.text("amendment.test"), "", before, after));
    }

    private static Text standing(Optional<Revision> revision) {
        return revision.map(held -> MESSAGES.text("amendment.revision", held.getRevision()))
                .orElse(Titles.of(Status.NOT_TESTABLE));
    }
}
