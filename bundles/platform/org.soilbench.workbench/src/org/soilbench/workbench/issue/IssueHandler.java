package org.soilbench.workbench.issue;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.grid.SheetGrid;

/** Opens the next issue and the list of those before it. */
public final class IssueHandler {
    @CanExecute
    boolean canExecute(Session session) {
        return session.project().isPresent();
    }

    @Execute
    void execute(Parts parts) {
        SheetGrid.finishTyping();
        parts.activate("part.issue");
    }
}
