package org.soilbench.workbench.project;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.workbench.Session;

/** Closes the project, so that someone else can write to it. */
public final class CloseProjectHandler {
    @CanExecute
    boolean canExecute(Session session) {
        return session.project().isPresent();
    }

    @Execute
    void execute(Session session) {
        session.close();
    }
}
