package org.soilbench.project;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Health;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.sheets.Folders;
import org.soilbench.sheets.SheetWriter;

/** Writes records' readings as a folder of sheets. None takes its place until all have been written. */
final class SheetExport {
    private final Project project;
    private final String language;
    private final Consumer<Text> notes;
    private final Set<String> namesInLowerCase = new HashSet<>();
    private final List<String> names = new ArrayList<>();

    SheetExport(Project project, String language, Consumer<Text> notes) {
        this.project = project;
        this.language = language;
        this.notes = notes;
    }

    void write(Path folder) throws Failure {
        boolean isNew = !Files.isDirectory(folder);
        if (isNew && Files.exists(folder)) {
            throw Project.failure("export.not-folder", folder);
        }
        String hidden = AtomicFile.draftName();
        Path drafts = isNew ? folder.resolveSibling(hidden) : folder.resolve(hidden);
        try {
            Files.createDirectory(drafts);
            writeAll(drafts);
            if (isNew) {
                Files.move(drafts, folder, StandardCopyOption.ATOMIC_MOVE);
            } else {
                moveInto(drafts, folder);
            }
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(folder, e);
        } catch (UncheckedIOException e) {
            throw AtomicFile.cannotWrite(folder, e.getCause());
        } finally {
            names.forEach(name -> drafts.resolve(name).toFile().delete());
            drafts.toFile().delete();
        }
        notes.accept(Project.MESSAGES.text("export.sheets", folder, names.size()));
    }

    private void writeAll(Path drafts) throws Failure, IOException {
        int withoutReadings = 0;
        for (SoilRecord record : project.all(SoilRecord.class)) {
            Data input = project.content(record).input();
            if (input.isEmpty()) {
                withoutReadings++;
                continue;
            }
            Optional<Form> form = form(record);
            if (form.isEmpty()) {
                notes.accept(Project.MESSAGES.text("export.no-module", Titles.full(project, record)));
                continue;
            }
            if (record.getHealth() == Health.REFUSED) {
                notes.accept(Project.MESSAGES.text("export.refused", Titles.full(project, record)));
            }
            try (OutputStream out = Files.newOutputStream(drafts.resolve(unusedName(record)))) {
                new SheetWriter(record.getModuleType(), form.get(), language)
                        .write(out, "csv", project.header(record), input);
            }
        }
        if (withoutReadings > 0) {
            notes.accept(Project.MESSAGES.text("export.no-readings", withoutReadings));
        }
    }

    /** Where the module is missing, the stored outcome still has the labels and units of the stored input. */
    private Optional<Form> form(SoilRecord record) throws Failure {
        Optional<SoilModule> module = project.records().usableModule(record);
        return module.isPresent()
                ? module.map(SoilModule::inputForm)
                : project.outcome(record).map(Outcome::inputForm);
    }

    private String unusedName(SoilRecord record) {
        String name = SheetNames.of(record);
        while (!namesInLowerCase.add(name.toLowerCase(Locale.ROOT))) {
            name = name.replaceFirst("\\.csv$", "-" + record.getNumber() + ".csv");
        }
        names.add(name);
        return name;
    }

    private void moveInto(Path drafts, Path folder) throws Failure, IOException {
        long others = Folders.files(folder, Folders.SHEET_EXTENSIONS).stream()
                .filter(file -> !namesInLowerCase.contains(
                        folder.relativize(file).toString().toLowerCase(Locale.ROOT)))
                .count();
        for (String name : names) {
            // Flushed first, so that a power cut cannot leave an empty file in place of the old one.
            AtomicFile.force(drafts.resolve(name));
        }
        for (String name : names) {
            Files.move(drafts.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        if (others > 0) {
            notes.accept(Project.MESSAGES.text("export.others", folder, others));
        }
    }
}
