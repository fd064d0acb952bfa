package org.soilbench.workbench.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Edit;
import org.soilbench.project.Project;
import org.soilbench.project.design.Candidate;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Tasks.Task;
import org.soilbench.workbench.kit.Words;

/** Fits the models that the user chooses to the selected tests. One is then opened, and several are compared. */
public final class CalibrateHandler {
    private static final Words WORDS = Words.of(CalibrateHandler.class);

    @CanExecute
    boolean canExecute(Session session) {
        return session.isWritable();
    }

    @Execute
    void execute(Session session, Parts parts) {
        Project project = session.project().orElseThrow();
        List<SoilRecord> tests = session.selectedRecords();
        session.tasks().queue(WORDS.get("task.looking"), progress -> Candidate.of(project, tests), candidates -> {
            if (candidates.isEmpty()) {
                Notices.inform(WORDS.get("calibrate.none"));
                return;
            }
            var dialog = new CalibrateDialog(project, candidates);
            if (dialog.ask()) {
                calibrate(session, parts, dialog.chosen());
            }
        });
    }

    private static void calibrate(Session session, Parts parts, List<Candidate> chosen) {
        Task task = session.edit("calibrate", (edit, progress) -> fit(edit, chosen, progress), added -> {
            if (added.size() == 1) {
                session.reveal(added.getFirst());
            } else {
                ComparisonPart.open(parts, added);
            }
        });
        task.afterwards(() -> {
            if (task.wasCancelled()) {
                Notices.inform(WORDS.get("calibrate.cancelled"));
            }
        });
    }

    private static List<SoilRecord> fit(Edit edit, List<Candidate> chosen, DoubleConsumer progress) throws Failure {
        List<SoilRecord> added = new ArrayList<>();
        for (Candidate candidate : chosen) {
            int before = chosen.indexOf(candidate);
            added.addAll(candidate.calibrate(edit, done -> progress.accept((before + done) / chosen.size())));
        }
        return added;
    }
}
