package org.soilbench.sheets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.soilbench.engine.Engine;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.profile.LabProfile;
import org.soilbench.sheets.cells.Grid;
import org.soilbench.sheets.cells.Row;
import org.soilbench.sheets.cells.Rows;
import org.soilbench.sheets.cells.Source;
import org.soilbench.sheets.cells.TextGrid;
import org.soilbench.sheets.cells.UnreadableException;
import org.soilbench.sheets.cells.Workbook;
import org.soilbench.sheets.typed.Cells;
import org.soilbench.sheets.typed.Notation;

/** Reads sheets from CSV, TSV and XLSX files. Safe for any thread. */
public final class SheetReader {
    private final Modules modules;
    private final Optional<LabProfile> lab;
    private final Consumer<Text> passedOver;
    private final Map<String, Vocabulary> vocabularies = new ConcurrentHashMap<>();

    /** @param passedOver hears of each worksheet, and each file of a folder, that is not a sheet */
    public SheetReader(Engine engine, Consumer<Text> passedOver) {
        this(engine, Optional.empty(), passedOver);
    }

    /** A reader that fills in tares and constants from a lab profile. */
    public SheetReader(Engine engine, LabProfile lab, Consumer<Text> passedOver) {
        this(engine, Optional.of(lab), passedOver);
    }

    private SheetReader(Engine engine, Optional<LabProfile> lab, Consumer<Text> passedOver) {
        this.lab = lab;
        this.modules = new Modules(engine);
        this.passedOver = passedOver;
    }

    /** Every sheet of these files and folders, in order. Iterate: a file is read only when its turn comes. */
    public Iterable<SheetEntry> readAll(List<Path> inputs) {
        return () -> new FileByFile(inputs.iterator(), this);
    }

    /** The sheets of a file: at least one entry, which is a failure where the file holds none. */
    public List<SheetEntry> read(Path file) {
        List<SheetEntry> entries = entries(file);
        return entries.isEmpty() ? List.of(failed(file, "", new UnreadableException("sheet.noType"))) : entries;
    }

    /** The sheet of a file that must hold exactly one. */
    public Sheet readOne(Path file) throws Failure {
        List<SheetEntry> entries = read(file);
        if (entries.size() > 1) {
            throw Origin.failure(file.toString(), new UnreadableException("sheet.several", entries.size()));
        }
        return entries.getFirst().sheet();
    }

    /** The sheets of a file that was found in a folder, where one that is no sheet is passed over. */
    public List<SheetEntry> readIfSheet(Path file) {
        List<SheetEntry> entries = entries(file);
        if (entries.isEmpty()) {
            passedOver.accept(Origin.MESSAGES.text("skipped.noType", file));
        }
        return entries;
    }

    /** A sheet given as text, such as a module's example or a block from the clipboard. */
    public Sheet read(String name, String text) throws Failure {
        try {
            return filled(sheet(TextGrid.of(text, Vocabulary::isType), name)
                    .orElseThrow(() -> new UnreadableException("sheet.noType")));
        } catch (UnreadableException fault) {
            throw Origin.failure(name, fault);
        }
    }

    static SheetEntry failed(Path file, String worksheet, UnreadableException fault) {
        return SheetEntry.failed(file, worksheet, Origin.failure(name(file, worksheet), fault));
    }

    private List<SheetEntry> entries(Path file) {
        try {
            Source source = Source.of(file);
            if (source.isWorkbook()) {
                return worksheets(file, source);
            }
            return entry(file, TextGrid.of(source, Vocabulary::isType)).stream().toList();
        } catch (UnreadableException fault) {
            return List.of(failed(file, "", fault));
        } catch (OutOfMemoryError full) {
            return List.of(failed(file, "", new UnreadableException("file.memory")));
        }
    }

    private List<SheetEntry> worksheets(Path file, Source source) throws UnreadableException {
        List<SheetEntry> entries = new ArrayList<>();
        List<Text> notes = new ArrayList<>();
        try (Workbook workbook = Workbook.open(source)) {
            for (Grid grid : workbook.worksheets()) {
                Optional<SheetEntry> entry = entry(file, grid);
                entry.ifPresent(entries::add);
                if (entry.isEmpty() && !isBlank(grid)) {
                    notes.add(Origin.MESSAGES.text("skipped.noType", name(file, grid.name())));
                }
            }
            for (String hidden : workbook.hiddenWorksheets()) {
                passedOver.accept(Origin.MESSAGES.text("skipped.hidden", name(file, hidden)));
            }
        }
        if (!entries.isEmpty()) {
            notes.forEach(passedOver);
        }
        return entries;
    }

    private Optional<SheetEntry> entry(Path file, Grid grid) {
        try {
            Optional<Sheet> sheet = sheet(grid, name(file, grid.name()));
            return sheet.isEmpty()
                    ? Optional.empty()
                    : Optional.of(SheetEntry.of(file, grid.name(), filled(sheet.get())));
        } catch (UnreadableException fault) {
            return Optional.of(failed(file, grid.name(), fault));
        } catch (Failure failure) {
            return Optional.of(SheetEntry.failed(file, grid.name(), failure));
        }
    }

    private Sheet filled(Sheet sheet) throws Failure {
        return lab.isPresent() ? sheet.filledFrom(lab.get()) : sheet;
    }

    private Optional<Sheet> sheet(Grid grid, String name) throws UnreadableException {
        return Notation.settle(grid.separator(), notation -> parse(grid, name, notation));
    }

    private Optional<Sheet> parse(Grid grid, String name, Notation notation) throws UnreadableException {
        try (Rows rows = grid.rows()) {
            Row typeRow = SheetParser.typeRow(rows);
            if (typeRow == null) {
                return Optional.empty();
            }
            SoilModule module = module(typeRow);
            Vocabulary vocabulary =
                    vocabularies.computeIfAbsent(module.type(), type -> Vocabulary.of(module.inputForm()));
            var parser = new SheetParser(module.type(), vocabulary, name, notation, grid.rowsAtMost());
            SheetParser.Contents contents = parser.parse(rows, typeRow.number());
            return Optional.of(new Sheet(module, contents.header(), contents.input(), contents.origin()));
        }
    }

    private SoilModule module(Row row) throws UnreadableException {
        try {
            String type = Cells.text(row, SheetParser.valueColumn(row));
            if (type.isEmpty()) {
                throw new UnreadableException("sheet.emptyType");
            }
            return modules.named(type);
        } catch (Failure failure) {
            throw new UnreadableException("cause.given", failure.text())
                    .inRow(row.number())
                    .inColumn(Text.of(Vocabulary.TYPE));
        } catch (UnreadableException fault) {
            throw fault.inRow(row.number()).inColumn(Text.of(Vocabulary.TYPE));
        }
    }

    private static boolean isBlank(Grid grid) throws UnreadableException {
        try (Rows rows = grid.rows()) {
            return rows.next() == null;
        }
    }

    private static String name(Path file, String worksheet) {
        return worksheet.isEmpty() ? file.toString() : file + " [" + worksheet + "]";
    }
}
