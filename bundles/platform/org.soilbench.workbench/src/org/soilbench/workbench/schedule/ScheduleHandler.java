package org.soilbench.workbench.schedule;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;

/** Opens the grid of samples against tests. */
public final class ScheduleHandler {
    @CanExecute
    boolean canExecute(Session session) {
        return session.project().isPresent();
    }

    @Execute
    void execute(Parts parts) {
        parts.activate("part.schedule");
    }
}
