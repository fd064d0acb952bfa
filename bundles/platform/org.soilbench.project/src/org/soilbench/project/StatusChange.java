package org.soilbench.project;

import java.util.ArrayList;
import java.util.List;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;

/** Moves the status of many records in one edit. A record that is refused does not stop the others. */
public final class StatusChange {
    public static final StatusChange CHECK = new StatusChange("check", Approval::check);
    public static final StatusChange APPROVE = new StatusChange("approve", Approval::approve);

    private final String action;
    private final Move move;

    /** The records that moved, what the user should know about those, and why the others did not. */
    public record Summary(List<SoilRecord> changed, List<Text> warnings, List<Text> refusals) {}

    private interface Move {
        List<Text> make(Approval approval) throws Failure;
    }

    private StatusChange(String action, Move move) {
        this.action = action;
        this.move = move;
    }

    public static StatusChange reopen(String reason) {
        return new StatusChange("reopen", approval -> {
            approval.reopen(reason);
            return List.of();
        });
    }

    public static StatusChange notTestable(String reason) {
        return new StatusChange("not-testable", approval -> {
            approval.closeAsNotTestable(reason);
            return List.of();
        });
    }

    public Summary apply(Project project, List<SoilRecord> records) throws Failure {
        return project.editAndGet(action, edit -> {
            var summary = new Summary(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            for (SoilRecord record : records) {
                try {
                    summary.warnings().addAll(move.make(edit.status(record)));
                    summary.changed().add(record);
                } catch (Approval.NotAllowed e) {
                    summary.refusals().add(e.text());
                }
            }
            return summary;
        });
    }
}
