package org.soilbench.workbench.modules;

import static org.soilbench.workbench.modules.ModulesHandler.WORDS;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.engine.Engine;
import org.soilbench.profile.LabProfile;
import org.soilbench.project.Project;
import org.soilbench.verification.Evidence;
import org.soilbench.verification.Verification;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Words;

/** Verifies the installed plugins and the open project, and saves the evidence. */
public final class VerifyHandler {
    @Execute
    void execute(Session session, Tasks tasks, Engine engine, FileChooser chooser) {
        List<Path> projects = session.project().map(Project::path).stream().toList();
        LabProfile lab = session.lab();
        chooser.save(WORDS.get("verify.title"), WORDS.get("verify.file"), "pdf")
                .ifPresent(file -> tasks.run(
                        WORDS.get("verify.running"),
                        progress -> {
                            var done = Verification.of(engine, engine.catalog().plugins(), projects, progress);
                            Evidence.print(done, lab, Words.language(), false).write(file);
                            return done;
                        },
                        done -> show(done, file)));
    }

    private static void show(Verification done, Path file) {
        String summary = WORDS.get("verify.written", done.verdict(), file);
        if (done.passed()) {
            Notices.inform(summary);
        } else {
            Notices.list(
                    WORDS.get("verify.title"),
                    summary,
                    done.faults().stream().map(Words::show).toList());
        }
    }
}
