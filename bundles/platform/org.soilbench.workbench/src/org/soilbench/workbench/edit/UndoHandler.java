package org.soilbench.workbench.edit;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Tasks;

/** Takes back the last change to the project. */
public final class UndoHandler {
    @CanExecute
    boolean canExecute(Session session, Tasks tasks) {
        return Replay.UNDO.isPossible(session, tasks);
    }

    @Execute
    void execute(Session session, Tasks tasks) {
        Replay.UNDO.start(session, tasks);
    }
}
