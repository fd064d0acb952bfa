package org.soilbench.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.sheets.ImportProfile;
import org.soilbench.sheets.LoggerImport;
import org.soilbench.sheets.LoggerImport.Export;
import org.soilbench.sheets.LoggerImport.Filled;
import org.soilbench.sheets.Origin;
import org.soilbench.sheets.Sheet;
import org.soilbench.sheets.Typing;
import org.soilbench.units.UnitSystem;

/**
 * Logger files on their way into a record. Where readings belong to specimens or increments, each file replaces those
 * of its own, and one that the record lacks is added. Otherwise the files, end to end, replace the table.
 */
public record Readings(SoilModule module, ImportProfile profile, List<Part> parts) {
    /**
     * One file.
     *
     * @param stage empty for the one that the profile names
     * @param owner the specimen or increment that it is of, where the table has such a column
     */
    public record Part(Path file, String stage, String owner) {}

    /**
     * What the files do to an input.
     *
     * @param rows those that they give
     * @param replaced how many rows of the input they take the place of
     * @param notes what was taken from each
     */
    public record Taken(Data input, TableForm table, Table rows, int replaced, List<Text> notes) {}

    /** The names of the specimens or increments that a table's column can refer to. */
    public static List<String> owners(SoilModule module, Data input, Field reference) {
        TableForm table = module.inputForm().table(reference.detail("refers")).orElseThrow();
        return names(input.table(table.name()), table.key().orElseThrow());
    }

    /** The first of them that has no readings and is not spoken for; failing that, the first free number. */
    public static String nextOwner(SoilModule module, Data input, TableForm table, Field reference, List<String> used) {
        Set<String> taken = new HashSet<>(names(input.table(table.name()), reference));
        taken.addAll(used);
        taken.add("");
        return Stream.concat(
                        owners(module, input, reference).stream(),
                        IntStream.rangeClosed(1, taken.size()).mapToObj(String::valueOf))
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** Reads the files, and changes nothing. */
    public Taken into(Data input) throws Failure {
        var logger = new LoggerImport(profile, module);
        TableForm table = logger.table();
        Table old = input.table(table.name());
        Optional<Field> reference = logger.key();
        if (reference.isEmpty()) {
            Filled filled = fill(logger, Data.EMPTY);
            Table rows = filled.sheet().input().table(table.name());
            return new Taken(input.with(table.name(), rows), table, rows, old.size(), filled.notes());
        }
        TableForm ownerForm =
                module.inputForm().table(reference.get().detail("refers")).orElseThrow();
        Field key = ownerForm.key().orElseThrow();
        Table given = givenOwners(key);
        Filled filled = fill(logger, Data.EMPTY.with(ownerForm.name(), given));
        Table rows = filled.sheet().input().table(table.name());

        List<String> taken = names(given, key);
        Table owners = input.table(ownerForm.name());
        for (int row = 0; row < given.size(); row++) {
            if (!names(owners, key).contains(taken.get(row))) {
                owners = owners.with(owners.size(), key.name(), given.get(row, key.name()));
            }
        }
        List<String> oldOwners = names(old, reference.get());
        Table kept = old.select(IntStream.range(0, old.size())
                .filter(row -> !taken.contains(oldOwners.get(row)))
                .toArray());
        Table merged = inOrderOf(names(owners, key), reference.get(), joined(kept, rows));
        Data changed = input.with(ownerForm.name(), owners).with(table.name(), merged);
        return new Taken(changed, table, rows, old.size() - kept.size(), filled.notes());
    }

    /** Puts the readings into a record, keeps the files with it, and says what was taken from each. */
    public List<Text> importInto(Edit edit, SoilRecord record, DoubleConsumer progress) throws Failure {
        Taken taken = into(edit.project().content(record).input());
        edit.record(record).reporting(progress).setInput(taken.input());
        for (Part part : parts) {
            edit.attach(record, part.file());
        }
        return taken.notes();
    }

    private Filled fill(LoggerImport logger, Data owners) throws Failure {
        if (parts.isEmpty()) {
            throw Project.failure("readings.no-file");
        }
        List<Export> exports = parts.stream()
                .map(part -> new Export(part.file(), part.stage()))
                .toList();
        return logger.fill(new Sheet(module, Data.EMPTY, owners, Origin.named(module.type())), exports);
    }

    private Table givenOwners(Field key) throws Failure {
        Table given = Table.EMPTY;
        Set<Object> seen = new HashSet<>();
        for (Part part : parts) {
            Object owner = Typing.cell(key, part.owner(), UnitSystem.SI);
            if (owner == null || !seen.add(owner)) {
                throw Project.failure(
                        owner == null ? "readings.no-owner" : "readings.same-owner",
                        String.valueOf(part.file().getFileName()),
                        key.sheetLabel(),
                        part.owner());
            }
            given = given.with(given.size(), key.name(), owner);
        }
        return given;
    }

    private static List<String> names(Table table, Field column) {
        Map<Object, String> written = new LinkedHashMap<>();
        List<String> names = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            Object value = table.get(row, column.name());
            names.add(
                    value == null
                            ? ""
                            : written.computeIfAbsent(
                                    value, name -> column.typed(name).english()));
        }
        return names;
    }

    private static Table joined(Table first, Table second) {
        if (first.size() == 0) {
            return second;
        }
        int size = first.size() + second.size();
        Map<String, Column> columns = new LinkedHashMap<>();
        Stream.of(first, second)
                .flatMap(table -> table.columns().keySet().stream())
                .distinct()
                .forEach(name -> columns.put(
                        name,
                        Column.ofValues(IntStream.range(0, size)
                                .mapToObj(row -> row < first.size()
                                        ? first.get(row, name)
                                        : second.get(row - first.size(), name))
                                .toArray())));
        return new Table(size, columns);
    }

    /** A stable sort, so each owner's readings keep their order. */
    private static Table inOrderOf(List<String> owners, Field reference, Table table) {
        int[] ranks = names(table, reference).stream().mapToInt(owners::indexOf).toArray();
        return table.select(IntStream.range(-1, owners.size())
                .flatMap(rank -> IntStream.range(0, ranks.length).filter(row -> ranks[row] == rank))
                .toArray());
    }
}
