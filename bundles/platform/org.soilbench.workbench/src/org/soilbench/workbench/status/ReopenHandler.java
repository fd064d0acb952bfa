package org.soilbench.workbench.status;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.model.site.Status;
import org.soilbench.project.StatusChange;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Question;
import org.soilbench.workbench.kit.Words;

/** Makes the selected records drafts again, for a reason that the history keeps. */
public final class ReopenHandler {
    private static final Words WORDS = Words.of(ReopenHandler.class);

    private final Signing signing = new Signing("reopen", Status.APPROVED, Status.CHECKED, Status.NOT_TESTABLE);

    @CanExecute
    boolean canExecute(Session session) {
        return signing.isPossible(session);
    }

    @Execute
    void execute(Session session) {
        new Question(WORDS.get("reopen.action"), WORDS.get("reopen.why"), WORDS.get("reopen.action"))
                .answer()
                .ifPresent(reason -> signing.start(session, StatusChange.reopen(reason)));
    }
}
