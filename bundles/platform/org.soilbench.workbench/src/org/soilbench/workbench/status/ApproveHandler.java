package org.soilbench.workbench.status;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.model.site.Status;
import org.soilbench.project.StatusChange;
import org.soilbench.workbench.Session;

/** Approves the selected records, which freezes their results. */
public final class ApproveHandler {
    private final Signing signing = new Signing("approve", Status.DRAFT, Status.CHECKED);

    @CanExecute
    boolean canExecute(Session session) {
        return signing.isPossible(session);
    }

    @Execute
    void execute(Session session) {
        signing.start(session, StatusChange.APPROVE);
    }
}
