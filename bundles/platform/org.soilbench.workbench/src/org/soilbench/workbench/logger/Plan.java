package org.soilbench.workbench.logger;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.TableForm;
import org.soilbench.project.Readings;
import org.soilbench.project.Readings.Part;
import org.soilbench.sheets.ImportProfile;

/** What the dialog's controls say at one moment. */
record Plan(Target target, TableForm table, ImportProfile profile, List<Part> parts) {
    static final ImportProfile BLANK = new ImportProfile("", "", "", "", "", 0, "", "", List.of());

    static Plan of(Target target, TableForm table, List<Path> files) {
        return new Plan(target, table, BLANK, List.of()).withFiles(files);
    }

    Plan with(ImportProfile other) {
        return new Plan(target, table, other, parts);
    }

    Plan with(List<Part> others) {
        return new Plan(target, table, profile, List.copyOf(others));
    }

    /** More files, each of the next specimen or increment that has no readings, so that none is replaced unasked. */
    Plan withFiles(List<Path> files) {
        List<Part> all = new ArrayList<>(parts);
        for (Path file : files) {
            List<String> used = all.stream().map(Part::owner).toList();
            String owner = reference()
                    .map(column -> Readings.nextOwner(target.module(), target.input(), table, column, used))
                    .orElse("");
            all.add(new Part(file, "", owner));
        }
        return with(all);
    }

    List<Path> files() {
        return parts.stream().map(Part::file).toList();
    }

    /** The column that says whose reading a row is, where that is left to be said for each file. */
    Optional<Field> openReference() {
        return reference().filter(column -> profile.mapping(table, column).isEmpty());
    }

    /** With the profile bound to the chosen table. */
    Readings readings() {
        var bound = new ImportProfile(
                profile.description(),
                table.sheetLabel().english(),
                profile.encoding(),
                profile.separator(),
                profile.decimalMark(),
                profile.headerRow(),
                profile.stageColumn(),
                profile.stage(),
                profile.columns());
        return new Readings(target.module(), bound, parts);
    }

    private Optional<Field> reference() {
        return table.columns().stream()
                .filter(column -> !column.detail("refers").isEmpty())
                .findFirst();
    }
}
