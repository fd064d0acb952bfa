package org.soilbench.template.worksheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.TableForm;
import org.soilbench.report.layout.Heights;
import org.soilbench.report.layout.ReportFeed;
import org.soilbench.report.layout.Setting;
import org.soilbench.report.layout.TestParts;
import org.soilbench.report.part.Part;
import org.soilbench.report.part.Part.Cell;
import org.soilbench.report.part.impl.Piece;

/** One record's form. It leaves out the inputs that override a construction, which are not set at the bench. */
public final class Worksheet {
    private static final int FEWEST_ROWS = 8;
    private static final int MOST_ROWS = 20;
    private static final int SPECIMENS = 6;
    private static final int MOST_COLUMNS = 9;
    private static final int MOST_FOLDED_COLUMNS = 3;
    private static final int LONGEST_PRINTED = 120;

    /** A series, such as readings against time, has this many times the rows of another table. */
    private static final int SERIES_SHARE = 2;

    /** In points. */
    private static final double REPEATED_HEAD = 50;

    private static final double SLACK = 15;

    private final ReportFeed report;
    private final Setting setting;
    private final TestParts record;
    private final Form form;
    private final Data given;

    Worksheet(ReportFeed report, TestParts record) {
        this.report = report;
        this.record = record;
        setting = report.setting();
        form = record.entry().form();
        given = record.entry().input();
    }

    public Part banner() {
        return record.plainBanner();
    }

    public Part header() {
        List<List<Cell>> rows = new ArrayList<>();
        for (List<String> names : List.of(
                List.of("location", "sample", "depth"),
                List.of("labNumber", "sampleType", "specimen"),
                List.of("standard", "equipment", "dueOn"),
                List.of("description"))) {
            rows.add(headerRow(names));
        }
        return Part.grid("", List.of(2.0, 3.0, 2.0, 3.0, 2.0, 3.0), List.of(), rows);
    }

    public Part fields() {
        List<List<Cell>> rows = new ArrayList<>();
        List<Cell> row = new ArrayList<>();
        List<Field> fields = form.fields().stream().filter(Worksheet::isAtBench).toList();
        for (Field field :
                fields.stream().filter(one -> one.kind() != Field.Kind.CHOICE).toList()) {
            row.addAll(List.of(Cell.of("prompt", title(field, " ")), Cell.of("box", entry(field))));
            if (row.size() == 4) {
                rows.add(row);
                row = new ArrayList<>();
            }
        }
        if (!row.isEmpty()) {
            rows.add(List.of(row.get(0), row.get(1), Cell.spanning("", 2, Part.NOTHING)));
        }
        fields.stream()
                .filter(field -> field.kind() == Field.Kind.CHOICE)
                .forEach(field ->
                        rows.add(List.of(Cell.of("prompt", title(field, " ")), Cell.spanning("box", 3, entry(field)))));
        if (rows.isEmpty()) {
            return Part.words("note", form.tables().isEmpty() ? report.word("sheet.no-module") : "");
        }
        return Part.grid("boxes", List.of(3.0, 2.0, 3.0, 2.0), List.of(), rows);
    }

    /** The tables, with as many rows as fill the last page. */
    public Part tables() {
        int pages = pages(FEWEST_ROWS);
        int rows = FEWEST_ROWS;
        while (rows < MOST_ROWS && pages(rows + 1) == pages) {
            rows++;
        }
        return Part.stack("", tables(rows));
    }

    public Part foot() {
        List<List<Cell>> rows = List.of(
                headerRow(List.of("deviations")),
                headerRow(List.of("remarks")),
                headerRow(List.of("testedBy", "testedOn", "checkedBy")));
        return Part.stack(
                "together",
                Part.grid("", List.of(2.0, 3.0, 2.0, 3.0, 2.0, 3.0), List.of(), rows),
                Part.words("note", report.word("sheet.required")));
    }

    /** How many pages it takes. */
    private int pages(int rows) {
        double page = report.pageHeight() - Heights.of(banner(), setting.width()) - SLACK;
        double used = Heights.of(Part.stack("", header(), fields()), setting.width());
        int pages = 1;
        for (Part block :
                Stream.concat(tables(rows).stream(), Stream.of(foot())).toList()) {
            double height = Heights.of(block, setting.width());
            boolean whole = block instanceof Piece.Stack stack && !stack.style().isEmpty();
            used = (whole && used + height > page ? page : used) + height;
            for (; used > page; pages++) {
                used -= whole ? page : page - REPEATED_HEAD;
            }
        }
        return pages;
    }

    private List<Part> tables(int rows) {
        List<Part> parts = new ArrayList<>();
        for (TableForm table : form.tables()) {
            List<Field> columns =
                    table.columns().stream().filter(Worksheet::isAtBench).toList();
            int filled = given.table(table.name()).size();
            if (filled > LONGEST_PRINTED) {
                parts.add(Part.words("note", setting.word("sheet.logged", table.label(), filled)));
            } else if (columns.size() > MOST_COLUMNS && !table.series() && filled <= SPECIMENS) {
                parts.add(turned(table, columns));
            } else if (!columns.isEmpty()) {
                int each = Math.ceilDiv(columns.size(), Math.ceilDiv(columns.size(), MOST_COLUMNS));
                boolean folded = columns.size() <= MOST_FOLDED_COLUMNS && filled <= 2 * rows;
                int length = folded ? rows : Math.max(filled, table.series() ? SERIES_SHARE * rows : rows);
                for (int start = 0; start < columns.size(); start += each) {
                    parts.add(table(
                            table,
                            columns.subList(start, Math.min(columns.size(), start + each)),
                            length,
                            folded ? 2 : 1));
                }
            }
        }
        return parts;
    }

    /** A table with numbered rows. One of few columns is set twice across the page, for twice the rows. */
    private Part table(TableForm table, List<Field> columns, int length, int folds) {
        List<Double> widths = new ArrayList<>();
        List<Cell> head = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
            widths.add(20.0);
            head.add(Cell.of("prompt-head", ""));
            columns.forEach(column -> {
                widths.add((setting.width() / folds - 20) / columns.size());
                head.add(Cell.of("prompt-head", title(column, "\n")));
            });
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (int line = 0; line < length; line++) {
            List<Cell> cells = new ArrayList<>();
            for (int row = line; row < folds * length; row += length) {
                cells.add(Cell.of("prompt", Part.words("hint", Integer.toString(row + 1))));
                for (Field column : columns) {
                    cells.add(box(
                            setting.typed(column, given.table(table.name()).get(row, column.name())), 1));
                }
            }
            rows.add(cells);
        }
        return Part.stack(length <= MOST_ROWS ? "unbroken" : "", captioned(table, widths, head, rows));
    }

    /** A table of many quantities, as of specimens, with a line for each quantity. */
    private Part turned(TableForm table, List<Field> columns) {
        List<Cell> head = IntStream.rangeClosed(0, SPECIMENS)
                .mapToObj(row -> Cell.of("prompt-head", row == 0 ? "" : Integer.toString(row)))
                .toList();
        List<List<Cell>> lines = new ArrayList<>();
        for (Field column : columns) {
            List<Cell> cells = new ArrayList<>(List.of(Cell.of("prompt", title(column, " "))));
            for (int row = 0; row < SPECIMENS; row++) {
                cells.add(box(setting.typed(column, given.table(table.name()).get(row, column.name())), 1));
            }
            lines.add(cells);
        }
        return captioned(
                table,
                Stream.concat(Stream.of(2.6), Collections.nCopies(SPECIMENS, 1.0).stream())
                        .toList(),
                head,
                lines);
    }

    private Part captioned(TableForm table, List<Double> widths, List<Cell> head, List<List<Cell>> rows) {
        String caption = setting.say(table.label()) + (table.is("required") ? " *" : "");
        return Part.grid(
                "",
                widths,
                List.of(List.of(Cell.spanning("caption", widths.size(), Part.words("", caption))), head),
                rows);
    }

    private List<Cell> headerRow(List<String> names) {
        List<Cell> cells = new ArrayList<>();
        for (String name : names) {
            cells.add(Cell.of("prompt", setting.label(name) + (name.equals("depth") ? " (m)" : "")));
            cells.add(box(record.field(name), names.size() == 1 ? 5 : 1));
        }
        return cells;
    }

    /** A field's value; else its choices to tick, or its default. */
    private Part entry(Field field) {
        Object value = given.fields().get(field.name());
        String usual = setting.typed(field, field.defaultValue());
        String hint = usual.isEmpty() || field.kind() == Field.Kind.FLAG ? "" : setting.word("sheet.default", usual);
        if (field.kind() == Field.Kind.CHOICE || field.kind() == Field.Kind.FLAG) {
            String boxes = field.choices().stream()
                    .map(choice -> (choice.value().equals(String.valueOf(value)) ? "☒\u00a0" : "☐\u00a0")
                            + setting.say(choice.label()))
                    .collect(Collectors.joining("     "));
            return Part.words("", hint.isEmpty() ? boxes : boxes + "     (" + hint + ")");
        }
        return value == null
                ? Part.stack("right", Part.words("hint", hint + " "))
                : Part.words("", setting.typed(field, value));
    }

    private String title(Field field, String beforeUnit) {
        String unit = field.unit().isEmpty() ? "" : beforeUnit + "(" + setting.unit(field.unit()) + ")";
        return setting.say(field.label()) + (field.is("required") ? "\u00a0*" : "") + unit;
    }

    private static Cell box(String text, int span) {
        return Cell.spanning("box", span, Part.words("", text.isEmpty() ? " " : text));
    }

    private static boolean isAtBench(Field field) {
        return !field.is("override") && !field.isImplicit();
    }
}
