package org.soilbench.workbench.project;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.workbench.Session;

/** Reads a read-only project again, with what its writer has done since, and takes it over if they have left. */
public final class ReloadHandler {
    @CanExecute
    boolean canExecute(Session session) {
        return session.project().isPresent() && !session.isWritable();
    }

    @Execute
    void execute(Session session) {
        session.open(session.project().orElseThrow().path());
    }
}
