package org.soilbench.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.soilbench.api.Place;
import org.soilbench.engine.outcome.Problem;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.cells.UnreadableException;

/** Where each value of a sheet stood, so that a refusal can name the file and the row. */
public final class Origin {
    static final Messages MESSAGES = Messages.of(Origin.class);

    /** A row of a file, counted from 1. */
    record Line(String file, int number) {}

    private final String name;
    private final Map<Place, Integer> labelRows;
    private final Map<String, RowNumbers> tableRows;

    /** @param labelRows the row of each field's label and of each table's name */
    Origin(String name, Map<Place, Integer> labelRows, Map<String, RowNumbers> tableRows) {
        this.name = name;
        this.labelRows = labelRows;
        this.tableRows = tableRows;
    }

    /** The origin of values that stand in no file, such as a record's. */
    public static Origin named(String name) {
        return new Origin(name, Map.of(), Map.of());
    }

    /** The file as the user named it, and for a workbook the worksheet: {@code tests.xlsx [BH-1]}. */
    public String name() {
        return name;
    }

    /** Such as {@code b.csv, row 9, dry mass: 45.1 g is above the wet mass}. */
    public Text explain(Problem problem) {
        List<Line> lines =
                problem.where().stream().flatMap(place -> line(place).stream()).toList();
        String file = lines.isEmpty() ? name : lines.getFirst().file();
        List<Integer> rows = lines.stream()
                .filter(line -> line.file().equals(file))
                .map(Line::number)
                .distinct()
                .sorted()
                .toList();
        return worded(Text.of(file), rows, problem.labels(), problem.cause());
    }

    /** The same, where a table's rows came from elsewhere. */
    Origin with(String table, RowNumbers rows) {
        var tables = new HashMap<>(tableRows);
        tables.put(table, rows);
        return new Origin(name, labelRows, tables);
    }

    static Failure failure(String file, UnreadableException fault) {
        return failure(Text.of(file), fault);
    }

    static Failure failure(Text source, UnreadableException fault) {
        List<Integer> rows = fault.row() == 0 ? List.of() : List.of(fault.row());
        return new Failure(worded(source, rows, fault.column(), cause(fault)));
    }

    static Text cause(UnreadableException fault) {
        return MESSAGES.text(fault.key(), fault.arguments().toArray());
    }

    private Optional<Line> line(Place place) {
        RowNumbers rows = tableRows.get(place.table());
        if (rows != null && place.row() != Place.NO_ROW) {
            return rows.line(place.row());
        }
        Place label = place.table().isEmpty() ? place : Place.table(place.table());
        return Optional.ofNullable(labelRows.get(label)).map(number -> new Line(name, number));
    }

    private static Text worded(Text source, List<Integer> rows, Text labels, Text cause) {
        Text place = source;
        if (!rows.isEmpty()) {
            String numbers = rows.stream().map(String::valueOf).collect(Collectors.joining(", "));
            place = MESSAGES.text(rows.size() == 1 ? "at.row" : "at.rows", place, numbers);
        }
        if (!labels.isEmpty()) {
            place = MESSAGES.text("at.label", place, labels);
        }
        return MESSAGES.text("at.cause", place, cause);
    }
}
