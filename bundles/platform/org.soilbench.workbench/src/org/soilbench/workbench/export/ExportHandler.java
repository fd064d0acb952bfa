package org.soilbench.workbench.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.project.Exporter;
import org.soilbench.project.Project;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.grid.SheetGrid;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Words;

/** Exports the project, and says what could not be exported. */
public final class ExportHandler {
    private static final Words WORDS = Words.of(ExportHandler.class);

    @CanExecute
    boolean canExecute(Session session) {
        return session.project().isPresent();
    }

    @Execute
    void execute(Session session, FileChooser files) {
        SheetGrid.finishTyping();
        Project project = session.project().orElseThrow();
        session.tasks()
                .queue(
                        WORDS.get("export.task"),
                        progress -> new Exporter(project, Words.language(), note -> {}).extensions(),
                        extensions -> ask(session, files, project, extensions));
    }

    private static void ask(Session session, FileChooser files, Project project, List<String> extensions) {
        var dialog = new ExportDialog(extensions, session.reportLanguage());
        if (!dialog.ask()) {
            return;
        }
        String title = WORDS.get("export.title");
        boolean sheets = dialog.extension().isEmpty();
        Optional<Path> chosen =
                sheets ? files.folder(title) : files.save(title, project.site().getName(), dialog.extension());
        chosen.ifPresent(target -> session.tasks()
                .queue(
                        WORDS.get("export.task"),
                        progress -> {
                            List<String> notes = new ArrayList<>();
                            var exporter =
                                    new Exporter(project, dialog.language(), note -> notes.add(Words.sentence(note)));
                            if (sheets) {
                                exporter.sheets(target);
                            } else {
                                exporter.export(target);
                            }
                            return notes;
                        },
                        notes -> tell(session, target, notes)));
    }

    private static void tell(Session session, Path target, List<String> notes) {
        session.say(WORDS.get("export.done", target));
        if (!notes.isEmpty()) {
            Notices.list(WORDS.get("export.title"), WORDS.get("export.done", target), notes);
        }
    }
}
