package org.soilbench.workbench.report;

import java.util.List;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.engine.Engine;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.report.Reports;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.grid.SheetGrid;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Words;

/** Previews the report of the records at and below the selection. */
public final class ReportHandler {
    private static final Words WORDS = Words.of(ReportHandler.class);

    @CanExecute
    boolean canExecute(Session session) {
        return session.project().isPresent();
    }

    @Execute
    void execute(Session session, Parts parts, Engine engine) {
        SheetGrid.finishTyping();
        if (new Reports(engine).templates().isEmpty()) {
            Notices.inform(WORDS.get("report.noTemplate"));
            return;
        }
        List<SoilRecord> records = session.selectedRecords();
        boolean waiting =
                !records.isEmpty() && records.stream().allMatch(record -> record.getStatus() == Status.SCHEDULED);
        var subject = new Subject.Within(session.project().orElseThrow(), session.selection());
        ReportPart.show(parts, subject, waiting ? Reports.WORKSHEET : "");
    }
}
