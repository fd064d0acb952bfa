package org.soilbench.sheets;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.Engine;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.write.CsvLines;
import org.soilbench.sheets.write.Lines;
import org.soilbench.sheets.write.XlsxLines;

/** Writes sheets of one type that read back to the same values. It needs the form only, not the module. */
public final class SheetWriter {
    public static final List<String> EXTENSIONS = List.of("csv", "tsv", "xlsx");

    private static final int EMPTY_ROWS = 10;
    private static final int EMPTY_SERIES_ROWS = 30;

    /** How much is written that has no value. */
    private enum Extent {
        GIVEN,
        FORM,
        WORKSHEET
    }

    private final String type;
    private final Vocabulary vocabulary;
    private final String language;

    private final Extent extent;
    private final String title;

    /** A writer of what is given, and nothing else. */
    public SheetWriter(String type, Form form, String language) {
        this(type, form, language, Extent.GIVEN, "");
    }

    private SheetWriter(String type, Form form, String language, Extent extent, String title) {
        this.type = type;
        this.vocabulary = Vocabulary.of(form);
        this.language = language;
        this.extent = extent;
        this.title = title;
    }

    /** A writer of worksheets to fill in: every field and table, with whatever is known already. */
    public static SheetWriter worksheet(SoilModule module, String language) {
        return new SheetWriter(
                module.type(),
                module.inputForm(),
                language,
                Extent.WORKSHEET,
                module.name().in(language));
    }

    /** A writer of every field and table of the form, without the header's empty fields or any empty rows. */
    static SheetWriter complete(String type, Form form) {
        return new SheetWriter(type, form, Text.ENGLISH, Extent.FORM, "");
    }

    /** Replaces the file whole or not at all: XLSX or TSV by its extension, and otherwise CSV. */
    public void write(Path file, Data header, Data input) throws Failure {
        String extension = Folders.extension(file);
        long rows = input.tables().values().stream().mapToLong(Table::size).sum();
        if (extension.equals("xlsx") && rows > XlsxLines.MOST_ROWS - 1000) {
            throw new Failure(Origin.MESSAGES.text("write.tooLong", file, rows));
        }
        AtomicFile.write(file, out -> write(out, extension, header, input));
    }

    /** Writes in the format of an extension, and leaves the stream open. */
    public void write(OutputStream out, String extension, Data header, Data input) throws IOException {
        boolean ascii = language.equals(Text.ENGLISH) && isAscii(header) && isAscii(input);
        try (Lines lines = extension.equals("xlsx")
                ? new XlsxLines(out, type, this::choices)
                : new CsvLines(out, extension.equals("tsv") ? '\t' : ',', !ascii)) {
            if (isWorksheet()) {
                lines.title(title);
            }
            lines.field(Vocabulary.TYPE, Field.text(Vocabulary.TYPE, Origin.MESSAGES), type);
            writeFields(lines, header, input);
            for (TableForm table : tables(input)) {
                writeTable(lines, table, input.table(table.name()));
            }
        }
    }

    private boolean isWorksheet() {
        return extent == Extent.WORKSHEET;
    }

    private void writeFields(Lines lines, Data header, Data input) throws IOException {
        Map<String, Object> values = new LinkedHashMap<>(header.fields());
        values.putAll(input.fields());
        List<Field> declared = new ArrayList<>(Engine.HEADER.fields());
        declared.removeIf(field -> vocabulary.form().field(field.name()).isPresent());
        declared.removeIf(field -> !isWorksheet() && !values.containsKey(field.name()));
        declared.addAll(vocabulary.form().fields());
        for (Field field : shown(declared, values.keySet())) {
            Object value = values.get(field.name());
            lines.field(heading(vocabulary.fields(), field), field, cell(new CellReader(field), field, value));
        }
    }

    private void writeTable(Lines lines, TableForm form, Table table) throws IOException {
        List<Field> columns = shown(form.columns(), table.columns().keySet());
        var names = new Names<>(form.columns());
        List<String> headings =
                columns.stream().map(column -> heading(names, column)).toList();
        List<CellReader> readers = columns.stream().map(CellReader::new).toList();
        lines.table(vocabulary.tables().label(form, language), headings, columns);
        int empty = form.series() ? EMPTY_SERIES_ROWS : EMPTY_ROWS;
        int rows = isWorksheet() ? Math.max(empty, table.size()) : table.size();
        @Nullable Object[] cells = new Object[columns.size()];
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < cells.length; i++) {
                cells[i] = cell(
                        readers.get(i),
                        columns.get(i),
                        table.get(row, columns.get(i).name()));
            }
            lines.row(cells);
        }
    }

    /** A value that the form does not declare is written too: reading then refuses it, and nothing is lost. */
    private List<Field> shown(List<Field> declared, Collection<String> given) {
        Stream<Field> undeclared = given.stream()
                .filter(name ->
                        declared.stream().noneMatch(field -> field.name().equals(name)))
                .map(name -> Field.text(name, Origin.MESSAGES));
        return Stream.concat(declared.stream(), undeclared)
                .filter(field -> given.contains(field.name()) || extent != Extent.GIVEN && !field.isImplicit())
                .toList();
    }

    private List<TableForm> tables(Data input) {
        Form form = vocabulary.form();
        Stream<TableForm> undeclared = input.tables().keySet().stream()
                .filter(name -> form.table(name).isEmpty())
                .map(name -> new TableForm(name, Text.of(name), false, List.of(), Map.of()));
        return Stream.concat(form.tables().stream(), undeclared)
                .filter(table -> extent != Extent.GIVEN
                        || !input.table(table.name()).columns().isEmpty())
                .toList();
    }

    private String heading(Names<Field> names, Field field) {
        return names.label(field, language) + (field.unit().isEmpty() ? "" : " (" + field.unit() + ")");
    }

    private @Nullable Object cell(CellReader reader, Field field, @Nullable Object value) {
        if (value == null || value instanceof Double) {
            return value;
        }
        return field.choice(value.toString())
                .map(choice -> reader.spelling(choice, language))
                .orElse(value.toString());
    }

    private List<String> choices(Field field) {
        var reader = new CellReader(field);
        return field.choices().stream()
                .map(choice -> reader.spelling(choice, language))
                .toList();
    }

    private static boolean isAscii(Data data) {
        Stream<@Nullable Object> cells = data.tables().values().stream()
                .flatMap(table -> table.columns().values().stream())
                .filter(column -> !column.isNumeric())
                .flatMap(SheetWriter::cells);
        return Stream.concat(data.fields().values().stream(), cells)
                .allMatch(value -> String.valueOf(value).chars().allMatch(c -> c < 0x80));
    }

    private static Stream<@Nullable Object> cells(Column column) {
        return IntStream.range(0, column.size()).mapToObj(column::get);
    }
}
