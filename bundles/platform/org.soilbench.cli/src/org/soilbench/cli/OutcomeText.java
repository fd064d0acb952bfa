package org.soilbench.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Text;
import org.soilbench.units.Unit;

/** Prints an outcome for reading in a terminal. */
final class OutcomeText {
    private final PrintWriter out;
    private final Outcome outcome;
    private final String language;

    OutcomeText(PrintWriter out, Outcome outcome, String language) {
        this.out = out;
        this.outcome = outcome;
        this.language = language;
    }

    void results() {
        List<Field> fields = outcome.shownResults();
        TextTable.print(out, fields.size(), row -> result(fields.get(row)), column -> column == 1);
    }

    void tables() {
        for (TableForm table : outcome.shownTables()) {
            int size = outcome.results().table(table.name()).size();
            Optional<Field> key = outcome.inputForm().table(table.name()).flatMap(TableForm::key);
            String keyName = key.map(Field::name).orElse("");
            List<Field> columns = outcome.shownColumns(table).stream()
                    .filter(column -> !column.name().equals(keyName))
                    .toList();
            out.println();
            out.println("  " + table.label().in(language));
            TextTable.print(
                    out,
                    size + 1,
                    row -> row == 0 ? headings(key, columns) : cells(table.name(), row - 1, key, columns),
                    column -> column > 0 && columns.get(column - 1).isNumeric());
        }
    }

    void findings() {
        if (!outcome.findings().isEmpty()) {
            out.println();
        }
        for (Finding finding : outcome.findings()) {
            String severity = finding.severity().name().toLowerCase(Locale.ROOT);
            out.println("  " + severity + ": "
                    + TextTable.printable(finding.message().in(language)));
        }
    }

    private List<String> result(Field field) {
        Place place = Place.field(field.name());
        String unit = outcome.results().get(place) == null ? "" : unit(field);
        String note = outcome.notes().getOrDefault(place, Text.EMPTY).in(language);
        return List.of(field.label().in(language), reported(place), unit, note);
    }

    private List<String> headings(Optional<Field> key, List<Field> columns) {
        List<String> headings = new ArrayList<>(List.of(key.map(this::heading).orElse("#")));
        columns.forEach(column -> headings.add(heading(column)));
        return headings;
    }

    private String heading(Field column) {
        return column.label().in(language) + (column.unit().isEmpty() ? "" : " (" + unit(column) + ")");
    }

    private List<String> cells(String table, int row, Optional<Field> key, List<Field> columns) {
        Object name = key.isPresent()
                ? outcome.input().table(table).get(row, key.get().name())
                : null;
        List<String> cells = new ArrayList<>();
        cells.add(name != null ? key.get().typed(name).in(language) : Integer.toString(row + 1));
        columns.forEach(column -> cells.add(reported(Place.cell(table, row, column.name()))));
        return cells;
    }

    private String reported(Place place) {
        return outcome.reported(place).orElse(Text.EMPTY).in(language);
    }

    private static String unit(Field field) {
        return Unit.of(field.unit()).pretty();
    }
}
