package org.soilbench.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.sheets.Folders;
import org.soilbench.sheets.ImportProfile;
import org.soilbench.sheets.LoggerImport;
import org.soilbench.sheets.LoggerImport.Export;
import org.soilbench.sheets.LoggerImport.Filled;
import org.soilbench.sheets.Sheet;
import org.soilbench.sheets.SheetEntry;
import org.soilbench.sheets.SheetReader;

/** Brings sheets, folders and exchange files into a project. Each file goes in whole or not at all. */
public final class Importer {
    private final Project project;
    private final SheetReader reader;
    private final Consumer<Text> notes;
    private final Map<String, Exchange> exchanges;

    /**
     * What an import came to.
     *
     * @param records those that its sheets made, changed or found unchanged
     * @param refusals one for each file that did not go in
     */
    public record Summary(List<SoilRecord> records, int filesTaken, List<Failure> refusals) {}

    /** @param notes hears what became of each file, and what was tolerated or passed over */
    public Importer(Project project, Consumer<Text> notes) {
        this.project = project;
        this.notes = notes;
        reader = new SheetReader(project.engine(), notes);
        exchanges = Exchanges.installed(project.engine(), notes);
    }

    /** Imports files and folders in order. One that is refused does not stop the others. */
    public Summary importAll(List<Path> inputs) {
        var queue = new SheetQueue(project, notes);
        for (Path input : inputs) {
            try {
                boolean found = false;
                for (Path file : files(input)) {
                    found |= offer(file, file != input, queue);
                }
                if (!found) {
                    queue.refuse(Project.failure("import.nothing", input));
                }
            } catch (Failure e) {
                queue.refuse(e);
            }
        }
        return queue.finish();
    }

    /** Imports a sheet whose readings are in logger files, and keeps those files with its record. */
    public SoilRecord importWithReadings(Path file, ImportProfile profile, List<Export> exports) throws Failure {
        Sheet sheet = reader.readOne(file);
        Filled filled = new LoggerImport(profile, sheet.module()).fill(sheet, exports);
        SheetImport.Imported imported = project.editAndGet("import", edit -> {
            SheetImport.Imported added = SheetImport.add(edit, filled.sheet(), file, "");
            attachOriginals(edit, added.record(), filled);
            return added;
        });
        filled.notes().forEach(notes);
        notes.accept(imported.note());
        return imported.record();
    }

    private static void attachOriginals(Edit edit, SoilRecord record, Filled filled) throws Failure {
        for (Path original : filled.originals()) {
            edit.attach(record, original);
        }
    }

    /** What importing an exchange file, such as a revised schedule, would change. None for any other file. */
    public Optional<List<Text>> preview(Path file) throws Failure {
        Exchange exchange = exchanges.get(Folders.extension(file));
        return exchange == null
                ? Optional.empty()
                : Optional.of(project.rehearse("import", edit -> exchange.read(file, edit)));
    }

    private List<Path> files(Path input) throws Failure {
        if (!Files.isDirectory(input)) {
            return List.of(input);
        }
        // Exchange files first: they bring the samples that the sheets then find.
        List<Path> files = new ArrayList<>(Folders.files(input, List.copyOf(exchanges.keySet())));
        files.addAll(Folders.files(input, Folders.SHEET_EXTENSIONS));
        return files;
    }

    /** Queues a file, and says whether it is one to import. */
    private boolean offer(Path file, boolean foundInFolder, SheetQueue queue) {
        Exchange exchange = exchanges.get(Folders.extension(file));
        if (exchange != null) {
            queue.add(file, edit -> exchange.read(file, edit));
            return true;
        }
        List<SheetEntry> entries = foundInFolder ? reader.readIfSheet(file) : reader.read(file);
        if (!entries.isEmpty()) {
            queue.add(entries);
        }
        return !entries.isEmpty();
    }
}
