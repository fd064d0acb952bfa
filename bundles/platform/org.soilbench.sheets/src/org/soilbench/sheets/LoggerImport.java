package org.soilbench.sheets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.ImportProfile.Mapping;
import org.soilbench.sheets.LoggerReader.Taken;
import org.soilbench.sheets.cells.Row;
import org.soilbench.sheets.cells.UnreadableException;
import org.soilbench.sheets.typed.Notation;

/**
 * Fills one table of a module's input from logger files. Where its rows refer to another table, as readings do to
 * specimens, the first file belongs to that table's first row, and so on. Otherwise the files follow one another.
 */
public final class LoggerImport {
    /**
     * One file and the stage to take from it.
     *
     * @param stage empty for the one that the profile names
     */
    public record Export(Path file, String stage) {}

    /**
     * A sheet with its readings.
     *
     * @param originals the logger files, to be kept as attachments
     * @param notes what was taken from each, for the user to check
     */
    public record Filled(Sheet sheet, List<Path> originals, List<Text> notes) {}

    private final ImportProfile profile;
    private final SoilModule module;
    private final Wiring wiring;

    /** A failure where the profile does not suit the module. */
    public LoggerImport(ImportProfile profile, SoilModule module) throws Failure {
        this.profile = profile;
        this.module = module;
        try {
            wiring = Wiring.of(profile, module.inputForm(), module.type());
        } catch (UnreadableException fault) {
            throw profileFailure(fault);
        }
    }

    /** The table that is filled. */
    public TableForm table() {
        return wiring.table();
    }

    /** The column that {@link #rows} leaves empty, and that says which specimen or increment a row belongs to. */
    public Optional<Field> key() {
        return wiring.openKey();
    }

    /** The rows of one file, for a preview or an editor. */
    public Table rows(Export export) throws Failure {
        return finished(take(export).rows());
    }

    /** The sheet, which must have no rows in the table yet, with those of the files. */
    public Filled fill(Sheet sheet, List<Export> exports) throws Failure {
        if (sheet.input().table(table().name()).size() > 0) {
            throw Origin.failure(
                    sheet.origin().name(), new UnreadableException("logger.hasRows", table().sheetLabel()));
        }
        Optional<Field> key = key();
        Column keys = key.isPresent() ? keys(sheet, key.get(), exports.size()) : Column.gaps(exports.size());
        List<Table> parts = new ArrayList<>();
        List<Text> notes = new ArrayList<>();
        var numbers = new RowNumbers();
        for (int i = 0; i < exports.size(); i++) {
            Taken taken = take(exports.get(i));
            Table rows = taken.rows();
            // Each specimen starts from its own zero; the files of one long test share theirs.
            parts.add(key.isPresent() ? finished(rows).with(key.get().name(), filled(rows.size(), keys.get(i))) : rows);
            numbers.append(exports.get(i).file().toString(), taken.numbers());
            notes.add(note(exports.get(i).file(), taken, keys.get(i)));
        }
        Data input = sheet.input().with(table().name(), key.isPresent() ? joined(parts) : finished(joined(parts)));
        var complete = new Sheet(module, sheet.header(), input, sheet.origin().with(table().name(), numbers));
        return new Filled(complete, exports.stream().map(Export::file).toList(), notes);
    }

    private Taken take(Export export) throws Failure {
        if (!export.stage().isEmpty() && profile.stageColumn().isEmpty()) {
            throw profileFailure(new UnreadableException("profile.noStageColumn"));
        }
        try (LoggerFile file = LoggerFile.open(export.file(), profile)) {
            return new LoggerReader(file, wiring, profile.stageColumn())
                    .read(export.stage().isEmpty() ? profile.stage() : export.stage());
        } catch (UnreadableException fault) {
            throw Origin.failure(export.file().toString(), fault);
        } catch (OutOfMemoryError full) {
            throw Origin.failure(export.file().toString(), new UnreadableException("file.memory"));
        }
    }

    private Column keys(Sheet sheet, Field key, int files) throws Failure {
        TableForm owner = module.inputForm().table(key.detail("refers")).orElseThrow();
        Table owners = sheet.input().table(owner.name());
        if (owners.size() != files) {
            var fault = new UnreadableException("logger.fileCount", owner.sheetLabel(), owners.size(), files);
            throw Origin.failure(sheet.origin().name(), fault);
        }
        return owners.column(owner.key().orElseThrow().name());
    }

    private Text note(Path file, Taken taken, @Nullable Object key) {
        Text rows = taken.stage().isEmpty()
                ? Origin.MESSAGES.text("logger.taken", file, taken.rows().size())
                : Origin.MESSAGES.text("logger.takenStage", file, taken.rows().size(), taken.stage());
        return key == null
                ? rows
                : Origin.MESSAGES.text(
                        "logger.takenFor", rows, key().orElseThrow().sheetLabel(), key);
    }

    /** With the profile's signs, zeros and constants. */
    private Table finished(Table rows) throws Failure {
        Table table = rows;
        for (Map.Entry<Field, Mapping> entry : wiring.mappings().entrySet()) {
            String name = entry.getKey().name();
            Mapping mapping = entry.getValue();
            if (mapping.heading().isEmpty()) {
                table = table.with(name, filled(rows.size(), constant(entry.getKey(), mapping)));
            } else if (mapping.reversed() || mapping.zeroed()) {
                table = table.with(name, adjusted(rows.column(name).numbers(), mapping));
            }
        }
        return table;
    }

    private static Object constant(Field field, Mapping mapping) throws Failure {
        try {
            return new CellReader(field, mapping.unit(), Notation.alone()).value(Row.of(mapping.constant()), 0);
        } catch (UnreadableException fault) {
            throw profileFailure(fault.inColumn(field.sheetLabel()));
        }
    }

    private static Column adjusted(double[] readings, Mapping mapping) {
        double zero = mapping.zeroed()
                ? Arrays.stream(readings).filter(Double::isFinite).findFirst().orElse(0)
                : 0;
        return Column.of(Arrays.stream(readings)
                .map(reading -> mapping.reversed() ? zero - reading : reading - zero)
                .toArray());
    }

    private static Column filled(int size, @Nullable Object value) {
        @Nullable Object[] cells = new Object[size];
        Arrays.fill(cells, value);
        return Column.ofValues(cells);
    }

    private Table joined(List<Table> parts) {
        if (parts.size() == 1) {
            return parts.getFirst();
        }
        Map<String, Column> columns = new LinkedHashMap<>();
        for (Field field : table().columns()) {
            if (parts.stream().anyMatch(part -> part.columns().containsKey(field.name()))) {
                columns.put(
                        field.name(),
                        endToEnd(parts.stream()
                                .map(part -> part.column(field.name()))
                                .toList()));
            }
        }
        return new Table(parts.stream().mapToInt(Table::size).sum(), columns);
    }

    private static Column endToEnd(List<Column> pieces) {
        if (pieces.stream().allMatch(Column::isNumeric)) {
            return Column.of(pieces.stream()
                    .flatMapToDouble(piece -> Arrays.stream(piece.numbers()))
                    .toArray());
        }
        return Column.ofValues(pieces.stream()
                .flatMap(piece -> IntStream.range(0, piece.size()).mapToObj(piece::get))
                .toArray());
    }

    private static Failure profileFailure(UnreadableException fault) {
        return Origin.failure(Origin.MESSAGES.text("source.profile"), fault);
    }
}
