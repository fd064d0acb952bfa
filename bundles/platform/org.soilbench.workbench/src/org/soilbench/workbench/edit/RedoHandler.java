package org.soilbench.workbench.edit;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Tasks;

/** Makes again the change that was last taken back. */
public final class RedoHandler {
    @CanExecute
    boolean canExecute(Session session, Tasks tasks) {
        return Replay.REDO.isPossible(session, tasks);
    }

    @Execute
    void execute(Session session, Tasks tasks) {
        Replay.REDO.start(session, tasks);
    }
}
