package org.soilbench.workbench.status;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Project;
import org.soilbench.project.StatusChange;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Words;

/** Moves the status of the selected records. One that is refused does not hold up the others. */
final class Signing {
    private static final Words WORDS = Words.of(Signing.class);

    private final String action;
    private final Set<Status> from;
    private boolean hasWarned;

    Signing(String action, Status... from) {
        this.action = action;
        this.from = Set.of(from);
    }

    boolean isPossible(Session session) {
        return session.isWritable() && session.selectedRecords().stream().anyMatch(this::applies);
    }

    /** Asks first where it is more than one record. */
    void start(Session session, StatusChange change) {
        List<SoilRecord> records =
                session.selectedRecords().stream().filter(this::applies).toList();
        boolean named = session.selection().size() == 1 && session.selection().getFirst() instanceof SoilRecord;
        if (named || Notices.confirm(WORDS.get(action + ".question", records.size()), WORDS.get(action + ".action"))) {
            Project project = session.project().orElseThrow();
            session.tasks()
                    .queue(
                            WORDS.get(action + ".action"),
                            progress -> change.apply(project, records),
                            report -> tell(session, report));
        }
    }

    private boolean applies(SoilRecord record) {
        return from.contains(record.getStatus());
    }

    /** Someone who works alone would get the same warning for every record, so only the first interrupts. */
    private void tell(Session session, StatusChange.Summary report) {
        String done = WORDS.get(action + ".done", report.changed().size());
        List<String> lines = Stream.concat(report.refusals().stream(), report.warnings().stream())
                .map(Words::show)
                .toList();
        session.say(lines.isEmpty() ? done : done + "  " + lines.getFirst());
        if (report.changed().isEmpty() && lines.size() == 1) {
            Notices.inform(lines.getFirst());
        } else if (!report.refusals().isEmpty() || lines.size() > 1) {
            Notices.list(WORDS.get(action + ".action"), done, lines);
        } else if (!lines.isEmpty() && !hasWarned) {
            hasWarned = true;
            Notices.inform(done + "\n\n" + lines.getFirst());
        }
    }
}
