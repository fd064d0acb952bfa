package org.soilbench.project;

import java.util.ArrayList;
import java.util.List;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.outcome.Problem;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Revision;
import org.soilbench.model.site.SiteFactory;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;

/** Moves a record's status: draft, checked, approved, and back again with a reason. */
public final class Approval {
    private final Project project;
    private final Transaction transaction;
    private final SoilRecord record;

    Approval(Project project, Transaction transaction, SoilRecord record) {
        this.project = project;
        this.transaction = transaction;
        this.record = record;
    }

    /** Marks a draft as checked, and gives any warnings about that. */
    public List<Text> check() throws Failure {
        require(Status.DRAFT);
        refresh();
        return markChecked();
    }

    /** Freezes the outcome as a revision, checking a draft on the way, and gives any warnings about that. */
    public List<Text> approve() throws Failure {
        require(Status.DRAFT, Status.CHECKED);
        boolean wasChecked = record.getStatus() == Status.CHECKED;
        refresh();
        if (wasChecked && record.getStatus() != Status.CHECKED) {
            throw refusal(Project.MESSAGES.text("status.changed-since-check"));
        }
        List<Text> warnings = new ArrayList<>(wasChecked ? List.of() : markChecked());
        transaction.change(record, () -> {
            record.setStatus(Status.APPROVED);
            record.setApprovedBy(transaction.who());
            record.setApprovedAt(transaction.at());
        });
        transaction.add(revision(), record);
        return warnings;
    }

    /** Makes it a draft again; after approval, as the next revision. It then follows its links and its module. */
    public void reopen(String reason) throws Failure {
        require(Status.APPROVED, Status.CHECKED, Status.NOT_TESTABLE);
        requireReason(reason);
        if (!record.isReported() && !record.getModuleType().isEmpty()) {
            requireModule();
        }
        boolean unread =
                record.getOutcome().isEmpty() && project.content(record).input().isEmpty();
        transaction.change(record, () -> {
            record.setRevision(record.getRevision() + (record.getStatus() == Status.APPROVED ? 1 : 0));
            record.setStatus(unread ? Status.SCHEDULED : Status.DRAFT);
            record.setReason(reason);
            record.setOutdated(false);
            record.setCheckedBy("");
            record.setCheckedAt("");
            record.setApprovedBy("");
            record.setApprovedAt("");
        });
        if (!unread && !record.isReported()) {
            new RecordEdit(project, transaction, record).refresh();
        }
    }

    /** Closes a test that cannot be done, for a reason that the report prints. Its readings are kept. */
    public void closeAsNotTestable(String reason) throws Failure {
        require(Status.SCHEDULED, Status.DRAFT, Status.CHECKED);
        requireReason(reason);
        transaction.change(record, () -> {
            record.setStatus(Status.NOT_TESTABLE);
            record.setReason(reason);
        });
        new RecordEdit(project, transaction, record).carryOn(place -> place);
    }

    /** What is signed is what the installed module gives now. */
    private void refresh() throws Failure {
        if (!record.isReported()) {
            requireModule();
            new RecordEdit(project, transaction, record).refresh();
        }
        if (record.getOutcome().isEmpty()) {
            Text cause = project.view(record).problems().stream()
                    .findFirst()
                    .map(Problem::message)
                    .orElse(Text.EMPTY);
            throw refusal(Project.MESSAGES.text("status.no-results", cause));
        }
    }

    private List<Text> markChecked() throws Failure {
        transaction.change(record, () -> {
            record.setStatus(Status.CHECKED);
            record.setCheckedBy(transaction.who());
            record.setCheckedAt(transaction.at());
        });
        String named = project.header(record).text("testedBy");
        String tester = named.isEmpty() && !record.isReported() ? record.getEditedBy() : named;
        if (tester.equalsIgnoreCase(transaction.who())) {
            return List.of(Project.MESSAGES.text("status.same-person", Titles.full(project, record), tester));
        }
        return List.of();
    }

    private Revision revision() throws Failure {
        StoredContent stored = project.records().stored(record);
        Data header = project.header(record);
        Revision revision = SiteFactory.eINSTANCE.createRevision();
        revision.setRevision(record.getRevision());
        revision.setCheckedBy(record.getCheckedBy());
        revision.setCheckedAt(record.getCheckedAt());
        revision.setApprovedBy(record.getApprovedBy());
        revision.setApprovedAt(record.getApprovedAt());
        revision.setOutcome(record.getOutcome());
        revision.setContent(project.records()
                .save(new StoredContent(
                        header,
                        stored.input(),
                        stored.links(),
                        stored.inputVersion(),
                        stored.moduleVersion(),
                        stored.units())));
        return revision;
    }

    private void require(Status... allowed) throws Failure {
        if (!List.of(allowed).contains(record.getStatus())) {
            throw refusal(Project.MESSAGES.text("status.wrong", Titles.of(record.getStatus())));
        }
    }

    private void requireModule() throws Failure {
        try {
            project.records().module(record);
        } catch (Failure e) {
            throw refusal(e.text());
        }
    }

    private void requireReason(String reason) throws Failure {
        if (reason.isBlank()) {
            throw refusal(Project.MESSAGES.text("status.needs-reason"));
        }
    }

    private Failure refusal(Text cause) {
        return new NotAllowed(Project.MESSAGES.text("record.named", Titles.full(project, record), cause));
    }

    /** The record's status stays as it is, and the edit can go on with others. */
    static final class NotAllowed extends Failure {
        private static final long serialVersionUID = 1L;

        NotAllowed(Text text) {
            super(text);
        }
    }
}
