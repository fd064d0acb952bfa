package org.soilbench.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.sheets.SheetEntry;

/**
 * Puts the files of one import into a project, each whole or not at all. Every edit waits for the disk several times,
 * so small files go in together; where one of them is refused, they go in one by one instead.
 */
final class SheetQueue {
    private static final int FILES_AN_EDIT = 50;
    private static final long SMALL_FILE = 100_000;

    private final Project project;
    private final Consumer<Text> notes;
    private final List<List<SheetEntry>> waiting = new ArrayList<>();
    private final List<SoilRecord> records = new ArrayList<>();
    private final Set<SoilRecord> claimed = new HashSet<>();
    private final List<Failure> refusals = new ArrayList<>();
    private int filesTaken;

    SheetQueue(Project project, Consumer<Text> notes) {
        this.project = project;
        this.notes = notes;
    }

    /** Takes the sheets of one file. */
    void add(List<SheetEntry> entries) {
        boolean small = entries.getFirst().file().toFile().length() < SMALL_FILE;
        if (!small) {
            flush();
        }
        waiting.add(entries);
        if (!small || waiting.size() == FILES_AN_EDIT) {
            flush();
        }
    }

    /** Imports a file that is no sheet, after the sheets that came before it. */
    void add(Path file, Project.WorkWithResult<List<Text>> reading) {
        flush();
        try {
            project.editAndGet("import", reading).forEach(notes);
            filesTaken++;
        } catch (Failure e) {
            refusals.add(naming(file, e));
        }
    }

    void refuse(Failure failure) {
        flush();
        refusals.add(failure);
    }

    Importer.Summary finish() {
        flush();
        return new Importer.Summary(records, filesTaken, refusals);
    }

    private void flush() {
        if (!waiting.isEmpty()) {
            put(List.copyOf(waiting));
            waiting.clear();
        }
    }

    private void put(List<List<SheetEntry>> files) {
        try {
            for (SheetImport.Imported sheet : project.editAndGet("import", edit -> addAll(edit, files))) {
                records.add(sheet.record());
                claimed.add(sheet.record());
                notes.accept(sheet.note());
            }
            filesTaken += files.size();
        } catch (Failure e) {
            if (files.size() == 1) {
                refusals.add(naming(files.getFirst().getFirst().file(), e));
            } else {
                files.forEach(file -> put(List.of(file)));
            }
        }
    }

    /** A fault of the project, such as a full disk, does not say which file it kept out. */
    private Failure naming(Path file, Failure failure) {
        return failure.getMessage().startsWith(project.path().toString())
                ? new Failure(Project.MESSAGES.text("record.named", file, failure.text()), failure)
                : failure;
    }

    private List<SheetImport.Imported> addAll(Edit edit, List<List<SheetEntry>> files) throws Failure {
        List<SheetImport.Imported> sheets = new ArrayList<>();
        Predicate<SoilRecord> isClaimed =
                record -> claimed.contains(record) || sheets.stream().anyMatch(sheet -> sheet.record() == record);
        for (List<SheetEntry> file : files) {
            for (SheetEntry entry : file) {
                sheets.add(SheetImport.add(edit, entry.sheet(), entry.file(), entry.worksheet(), isClaimed));
            }
        }
        return sheets;
    }
}
