package org.soilbench.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.sheets.Folders;
import org.soilbench.sheets.write.Listing;

/** Writes a project as a summary spreadsheet, an exchange file or a folder of sheets. It changes nothing in it. */
public final class Exporter {
    private final Project project;
    private final String language;
    private final Consumer<Text> notes;
    private final Map<String, Exchange> exchanges;

    /** @param notes hears what was written, and what was left out */
    public Exporter(Project project, String language, Consumer<Text> notes) {
        this.project = project;
        this.language = language;
        this.notes = notes;
        exchanges = Exchanges.installed(project.engine(), notes);
    }

    /** The extensions of the files that it writes. */
    public List<String> extensions() {
        return Stream.concat(Stream.of("xlsx", "csv"), exchanges.keySet().stream())
                .toList();
    }

    /** Why a name says nothing that can be written, if so. */
    public Optional<Text> unsuitable(Path target) {
        return isFolder(target) || extensions().contains(Folders.extension(target))
                ? Optional.empty()
                : Optional.of(Project.MESSAGES.text("export.unknown", target, "." + String.join(", .", extensions())));
    }

    /** Writes what the name calls for. A file is replaced whole or not at all. */
    public void export(Path target) throws Failure {
        Optional<Text> refusal = unsuitable(target);
        if (refusal.isPresent()) {
            throw new Failure(refusal.get());
        }
        Exchange exchange = exchanges.get(Folders.extension(target));
        if (isFolder(target)) {
            sheets(target);
        } else if (exchange != null) {
            AtomicFile.write(target, out -> exchange.write(project, out).forEach(notes));
        } else {
            summary(target);
        }
    }

    /** Writes a sheet for each record that has readings. A linked input is written as its value. */
    public void sheets(Path folder) throws Failure {
        new SheetExport(project, language, notes).write(folder);
    }

    private void summary(Path file) throws Failure {
        var summary = new ResultSummary(language);
        int withoutResults = 0;
        for (SoilRecord record : project.all(SoilRecord.class)) {
            Optional<Outcome> outcome = project.outcome(record);
            if (outcome.isPresent() && record.getStatus() != Status.NOT_TESTABLE) {
                summary.add(record, project.header(record), outcome.get());
            } else {
                withoutResults++;
            }
        }
        if (Folders.extension(file).equals("csv")) {
            AtomicFile.write(file, summary.headlines()::writeCsv);
        } else {
            AtomicFile.write(file, out -> Listing.writeXlsx(out, summary.listings()));
        }
        if (withoutResults > 0) {
            notes.accept(Project.MESSAGES.text("export.no-results", withoutResults));
        }
    }

    private boolean isFolder(Path target) {
        String extension = Folders.extension(target);
        return !extensions().contains(extension) && (Files.isDirectory(target) || !extension.matches("[a-z][a-z0-9]*"));
    }
}
