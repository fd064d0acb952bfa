package org.soilbench.verification;

import static org.soilbench.verification.Verification.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.soilbench.engine.Engine;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Differences;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;

/**
 * What came of recalculating a project's approved records. The project is only read.
 *
 * @param reported how many approved records hold someone else's results, and so have nothing to recalculate
 * @param unreadable why the project could not be read; otherwise empty
 */
public record ProjectCheck(Path file, List<RecordCheck> records, int reported, Text unreadable) {
    private static final int DIFFERENCES_NAMED = 10;

    /**
     * @param approvedWith the version of the module that gave the approved results
     * @param faults each printed result that would now differ, or why there are no results now
     */
    public record RecordCheck(int number, Text title, String approvedWith, List<Text> faults) {}

    static ProjectCheck of(Engine engine, Path file) {
        try (Project project = Project.read(file, engine)) {
            List<SoilRecord> approved = project.all(SoilRecord.class).stream()
                    .filter(record -> record.getStatus() == Status.APPROVED)
                    .toList();
            List<RecordCheck> records = approved.stream()
                    .filter(record -> !record.isReported())
                    .map(record -> check(project, record))
                    .toList();
            return new ProjectCheck(file, records, approved.size() - records.size(), Text.EMPTY);
        } catch (Failure e) {
            return new ProjectCheck(file, List.of(), 0, e.text());
        }
    }

    /** How many records are as they were approved, and how many were left out. */
    public Text summary() {
        if (!unreadable.isEmpty()) {
            return MESSAGES.text("project.unreadable");
        }
        long same = records.stream().filter(record -> record.faults().isEmpty()).count();
        return MESSAGES.text(
                reported == 0 ? "project.summary" : "project.summary-reported",
                "" + same,
                "" + records.size(),
                "" + reported);
    }

    public List<Text> faults() {
        List<Text> faults = new ArrayList<>(unreadable.isEmpty() ? List.of() : List.of(unreadable));
        for (RecordCheck record : records) {
            record.faults()
                    .forEach(fault -> faults.add(
                            MESSAGES.text("record.fault", file, "" + record.number(), record.title(), fault)));
        }
        return faults;
    }

    private static RecordCheck check(Project project, SoilRecord record) {
        String version = "";
        List<Text> faults;
        try {
            Outcome approved = project.outcome(record).orElseThrow(() -> new Failure(MESSAGES.text("record.empty")));
            version = approved.version();
            faults = describe(Differences.onRecalculating(project, record, approved));
        } catch (Failure e) {
            faults = List.of(MESSAGES.text("record.not-recalculated", e.text()));
        }
        return new RecordCheck(record.getNumber(), Titles.full(project, record), version, faults);
    }

    private static List<Text> describe(List<Differences.Difference> differences) {
        List<Text> lines = new ArrayList<>();
        differences.stream()
                .limit(DIFFERENCES_NAMED)
                .forEach(one -> lines.add(MESSAGES.text(
                        "record.differs",
                        one.label(),
                        value(one.before(), one.unit()),
                        value(one.after(), one.unit()))));
        if (differences.size() > DIFFERENCES_NAMED) {
            lines.add(MESSAGES.text("record.more", "" + (differences.size() - DIFFERENCES_NAMED)));
        }
        return lines;
    }

    private static Text value(Text value, String unit) {
        if (value.isEmpty()) {
            return MESSAGES.text("record.none");
        }
        return unit.isEmpty() ? value : Text.join(" ", List.of(value, Text.of(unit)));
    }
}
