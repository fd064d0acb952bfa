package org.soilbench.workbench.schedule;

import java.util.List;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.job.Tray;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.grid.SheetGrid;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Words;

/** Opens the tray with the unfinished tests at and below the selection. */
public final class TrayHandler {
    private static final Words WORDS = Words.of(TrayHandler.class);

    @CanExecute
    boolean canExecute(Session session) {
        return session.isWritable();
    }

    @Execute
    void execute(Session session, Parts parts) {
        SheetGrid.finishTyping();
        session.reloadLab();
        Project project = session.project().orElseThrow();
        List<SoilRecord> selected =
                session.selected().filter(Sample.class::isInstance).isPresent()
                                && session.selection().size() == 1
                        ? List.of()
                        : session.selectedRecords();
        session.tasks().queue(WORDS.get("tray.task"), progress -> Tray.all(project), trays -> {
            if (trays.isEmpty()) {
                Notices.inform(WORDS.get("tray.none"));
            } else if (session.project().equals(Optional.of(project))) {
                ((TrayPart) parts.activate("part.tray")).show(trays, selected);
            }
        });
    }
}
