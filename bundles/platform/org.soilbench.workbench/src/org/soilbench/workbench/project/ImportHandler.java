package org.soilbench.workbench.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Importer;
import org.soilbench.project.Project;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Words;

/** Imports sheets and exchange files, and says what became of each. */
public final class ImportHandler {
    private static final Words WORDS = Words.of(ImportHandler.class);

    private record Report(List<SoilRecord> records, int taken, List<Text> refusals, List<String> notes) {}

    @CanExecute
    boolean canExecute(Session session) {
        return session.isWritable();
    }

    @Execute
    void execute(Session session, FileChooser files) {
        List<Path> chosen = files.openMany(WORDS.get("import.title"));
        if (!chosen.isEmpty()) {
            start(session, chosen);
        }
    }

    /** An exchange file that meets samples already there, as a revised schedule does, first says what it would change. */
    static void start(Session session, List<Path> files) {
        Project project = session.project().orElseThrow();
        session.tasks().queue(WORDS.get("import.task"), progress -> rehearse(project, files), changes -> {
            if (changes.isEmpty()
                    || Notices.confirm(
                            WORDS.get("import.title"),
                            WORDS.get("import.preview"),
                            changes,
                            WORDS.get("import.title"))) {
                bringIn(session, project, files);
            }
        });
    }

    private static List<String> rehearse(Project project, List<Path> files) {
        List<String> changes = new ArrayList<>();
        var importer = new Importer(project, note -> {});
        for (Path file : project.all(Sample.class).isEmpty() ? List.<Path>of() : files) {
            try {
                changes.addAll(lines(file, importer.preview(file).orElse(List.of())));
            } catch (Failure refusal) {
                changes.add(Words.show(refusal.text()));
            }
        }
        return changes;
    }

    private static void bringIn(Session session, Project project, List<Path> files) {
        session.tasks()
                .queue(
                        WORDS.get("import.task"),
                        progress -> read(project, files, progress),
                        report -> tell(session, report));
    }

    /** Cancelling keeps the files that have gone in. */
    private static Report read(Project project, List<Path> files, DoubleConsumer progress) {
        List<SoilRecord> records = new ArrayList<>();
        List<Text> refusals = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        List<Text> notes = new ArrayList<>();
        int[] done = {0};
        var importer = new Importer(project, note -> {
            notes.add(note);
            progress.accept(files.size() == 1 ? Double.NaN : (double) done[0] / files.size());
        });
        int taken = 0;
        for (Path file : files) {
            Importer.Summary summary = importer.importAll(List.of(file));
            records.addAll(summary.records());
            summary.refusals().forEach(refusal -> refusals.add(refusal.text()));
            taken += summary.filesTaken();
            done[0]++;
            lines.addAll(lines(file, notes));
            notes.clear();
        }
        return new Report(records, taken, refusals, lines);
    }

    /** A file's notes without its folder. The last, which says what became of it, comes first. */
    private static List<String> lines(Path file, List<Text> notes) {
        List<String> lines = new ArrayList<>();
        notes.forEach(note -> lines.add(Words.show(note).replace(file.toString(), String.valueOf(file.getFileName()))));
        Collections.rotate(lines, Files.isDirectory(file) ? 0 : 1);
        return lines;
    }

    private static void tell(Session session, Report report) {
        List<String> lines = Stream.concat(report.refusals().stream().map(Words::show), report.notes().stream())
                .toList();
        if (report.records().size() == 1) {
            session.reveal(report.records().getFirst());
        }
        if (report.records().size() == 1 && lines.size() == 1) {
            session.say(lines.getFirst());
        } else {
            Notices.list(
                    WORDS.get("import.title"),
                    WORDS.get(
                            "import.summary", report.taken(), report.refusals().size()),
                    lines);
        }
    }
}
