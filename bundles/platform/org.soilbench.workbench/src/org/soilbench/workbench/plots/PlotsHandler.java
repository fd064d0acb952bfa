package org.soilbench.workbench.plots;

import java.util.List;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.model.site.Node;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;

/** Plots the records at and below the selection. */
public final class PlotsHandler {
    @CanExecute
    boolean canExecute(Session session) {
        return session.project().isPresent();
    }

    @Execute
    void execute(Session session, Parts parts) {
        List<Node> selection = session.selection();
        ((PlotsPart) parts.activate("part.plots")).plot(selection);
    }
}
