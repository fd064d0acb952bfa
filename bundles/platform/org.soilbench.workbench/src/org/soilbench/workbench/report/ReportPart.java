package org.soilbench.workbench.report;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.engine.Engine;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.report.Reports;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Rebuilt;
import org.soilbench.workbench.kit.Settings;

/** A report or worksheets, as they will be printed. */
public final class ReportPart {
    private final Rebuilt<ReportPane> pane;
    private Optional<Subject> subject = Optional.empty();

    @Inject
    ReportPart(Composite parent, Session session, Settings settings, FileChooser files, Engine engine) {
        pane = new Rebuilt<>(parent, settings, panel -> new ReportPane(panel, session, files, new Reports(engine)));
        settings.changes()
                .add(parent, changed -> subject.ifPresent(shown -> pane.get().show(shown, "")));
    }

    /** Opens the worksheets of some records, with their samples filled in. */
    public static void showWorksheets(Parts parts, Project project, List<SoilRecord> records) {
        show(parts, new Subject.Within(project, records), Reports.WORKSHEET);
    }

    /** @param template empty for the one last used for results */
    static void show(Parts parts, Subject subject, String template) {
        var part = (ReportPart) parts.activate("part.report");
        part.subject = Optional.of(subject);
        part.pane.get().show(subject, template);
    }

    @Focus
    void focus() {
        pane.get().focus();
    }
}
