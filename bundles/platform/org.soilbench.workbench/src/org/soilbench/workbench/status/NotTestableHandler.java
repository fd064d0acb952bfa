package org.soilbench.workbench.status;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.model.site.Status;
import org.soilbench.project.StatusChange;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Question;
import org.soilbench.workbench.kit.Words;

/** Closes the selected tests as not testable, for a reason that the report prints. */
public final class NotTestableHandler {
    private static final Words WORDS = Words.of(NotTestableHandler.class);

    private final Signing signing = new Signing("notTestable", Status.SCHEDULED, Status.DRAFT, Status.CHECKED);

    @CanExecute
    boolean canExecute(Session session) {
        return signing.isPossible(session);
    }

    @Execute
    void execute(Session session) {
        new Question(WORDS.get("notTestable.title"), WORDS.get("notTestable.why"), WORDS.get("notTestable.action"))
                .answer()
                .ifPresent(reason -> signing.start(session, StatusChange.notTestable(reason)));
    }
}
