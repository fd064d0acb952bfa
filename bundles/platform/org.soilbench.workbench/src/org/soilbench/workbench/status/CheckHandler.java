package org.soilbench.workbench.status;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.model.site.Status;
import org.soilbench.project.StatusChange;
import org.soilbench.workbench.Session;

/** Marks the selected drafts as checked. */
public final class CheckHandler {
    private final Signing signing = new Signing("check", Status.DRAFT);

    @CanExecute
    boolean canExecute(Session session) {
        return signing.isPossible(session);
    }

    @Execute
    void execute(Session session) {
        signing.start(session, StatusChange.CHECK);
    }
}
