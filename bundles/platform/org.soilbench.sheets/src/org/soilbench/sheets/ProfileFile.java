package org.soilbench.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.soilbench.api.Place;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Field.Choice;
import org.soilbench.engine.data.Field.Kind;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.ImportProfile.Mapping;
import org.soilbench.sheets.SheetParser.Contents;
import org.soilbench.sheets.cells.Grid;
import org.soilbench.sheets.cells.Row;
import org.soilbench.sheets.cells.Rows;
import org.soilbench.sheets.cells.Source;
import org.soilbench.sheets.cells.TextGrid;
import org.soilbench.sheets.cells.UnreadableException;
import org.soilbench.sheets.typed.Labels;
import org.soilbench.sheets.typed.Notation;

/** A profile is saved as a sheet of its own type, so it is read, checked and edited as any sheet is. */
final class ProfileFile {
    private static final String TYPE = "import-profile";
    private static final String COLUMNS = "columns";
    private static final String HEADER_ROW = "headerRow";
    private static final List<String> MAPPING_FIELDS =
            List.of("feeds", "heading", "unit", "reversed", "zeroed", "constant", "optional");
    private static final Form FORM = new Form(
            List.of(
                    field("table", Kind.TEXT),
                    field("encoding", Kind.TEXT),
                    field("separator", Kind.CHOICE, "comma", "semicolon", "tab", "space"),
                    field("decimalMark", Kind.CHOICE, "point", "comma"),
                    field(HEADER_ROW, Kind.WHOLE),
                    field("stageColumn", Kind.TEXT),
                    field("stage", Kind.TEXT)),
            List.of(new TableForm(
                    COLUMNS,
                    Text.of(COLUMNS),
                    false,
                    List.of(
                            field("feeds", Kind.TEXT),
                            field("heading", Kind.TEXT),
                            field("unit", Kind.TEXT),
                            field("reversed", Kind.FLAG, "true", "false"),
                            field("zeroed", Kind.FLAG, "true", "false"),
                            field("constant", Kind.TEXT),
                            field("optional", Kind.FLAG, "true", "false")),
                    Map.of())));

    private ProfileFile() {}

    static ImportProfile shipped(String name) throws Failure {
        try (InputStream in = Objects.requireNonNull(ProfileFile.class.getResourceAsStream(name + ".profile"))) {
            return read(TextGrid.of(new String(in.readAllBytes(), StandardCharsets.UTF_8), Vocabulary::isType), name);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static ImportProfile read(Path file) throws Failure {
        try {
            return read(TextGrid.of(Source.of(file), Vocabulary::isType), file.toString());
        } catch (UnreadableException fault) {
            throw Origin.failure(file.toString(), fault);
        }
    }

    static void write(ImportProfile profile, Path file) throws Failure {
        List<Object> settings = List.of(
                profile.table(),
                profile.encoding(),
                profile.separator(),
                profile.decimalMark(),
                profile.headerRow() == 0 ? "" : Double.valueOf(profile.headerRow()),
                profile.stageColumn(),
                profile.stage());
        Data data = Data.EMPTY;
        for (int i = 0; i < settings.size(); i++) {
            data = with(data, Place.field(FORM.fields().get(i).name()), settings.get(i));
        }
        for (int row = 0; row < profile.columns().size(); row++) {
            Mapping m = profile.columns().get(row);
            List<Object> cells =
                    List.of(m.feeds(), m.heading(), m.unit(), m.reversed(), m.zeroed(), m.constant(), m.optional());
            for (int i = 0; i < cells.size(); i++) {
                data = data.with(Place.cell(COLUMNS, row, MAPPING_FIELDS.get(i)), cells.get(i));
            }
        }
        Data header = with(Data.EMPTY, Place.field("description"), profile.description());
        Data input = data;
        AtomicFile.write(file, out -> SheetWriter.complete(TYPE, FORM).write(out, "csv", header, input));
    }

    private static ImportProfile read(Grid grid, String name) throws Failure {
        try (Rows rows = grid.rows()) {
            Row typeRow = SheetParser.typeRow(rows);
            if (typeRow == null
                    || !Labels.key(typeRow.text(SheetParser.valueColumn(typeRow)))
                            .equals(Labels.key(TYPE))) {
                throw new UnreadableException("profile.not");
            }
            var parser = new SheetParser(TYPE, Vocabulary.of(FORM), name, Notation.alone(), 0);
            return profile(parser.parse(rows, typeRow.number()));
        } catch (UnreadableException fault) {
            throw Origin.failure(name, fault);
        }
    }

    private static ImportProfile profile(Contents contents) throws UnreadableException {
        Data data = contents.input();
        double headerRow = data.number(HEADER_ROW);
        if (headerRow < 0 || headerRow % 1 > 0) {
            throw new UnreadableException("profile.headerRow");
        }
        List<Mapping> mappings = new ArrayList<>();
        for (int row = 0; row < data.table(COLUMNS).size(); row++) {
            mappings.add(mapping(data.table(COLUMNS), row));
        }
        return new ImportProfile(
                contents.header().text("description"),
                data.text("table"),
                data.text("encoding"),
                data.text("separator"),
                data.text("decimalMark"),
                (int) headerRow,
                data.text("stageColumn"),
                data.text("stage"),
                mappings);
    }

    private static Mapping mapping(Table table, int row) {
        return new Mapping(
                Objects.toString(table.get(row, "feeds"), ""),
                Objects.toString(table.get(row, "heading"), ""),
                Objects.toString(table.get(row, "unit"), ""),
                Boolean.TRUE.equals(table.get(row, "reversed")),
                Boolean.TRUE.equals(table.get(row, "zeroed")),
                Objects.toString(table.get(row, "constant"), ""),
                Boolean.TRUE.equals(table.get(row, "optional")));
    }

    private static Data with(Data data, Place place, Object value) {
        return value.equals("") ? data : data.with(place, value);
    }

    private static Field field(String name, Kind kind, String... choices) {
        List<Choice> offered = Arrays.stream(choices)
                .map(value -> new Choice(value, Text.of(value)))
                .toList();
        return new Field(name, kind, Origin.MESSAGES.label(name), "", null, offered, Map.of());
    }
}
