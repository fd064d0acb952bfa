package org.soilbench.workbench.editor;

import java.util.List;
import java.util.Optional;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.workbench.grid.Cell;
import org.soilbench.workbench.grid.Cell.Look;
import org.soilbench.workbench.grid.GridModel;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Words;

/** The results outside tables, one a row: value, unit and note. */
final class ResultsModel implements GridModel {
    private static final int LEAST_WIDTH = 8;
    private static final int GREATEST_WIDTH = 34;

    private final Amounts amounts;
    private List<Row> rows = List.of();
    private List<Heading> headings = List.of();
    private boolean fresh;

    /** One result in words. */
    record Row(String label, String value, String unit, String note, boolean headline) {}

    ResultsModel(Amounts amounts) {
        this.amounts = amounts;
    }

    void show(Draft draft) {
        fresh = draft.fresh();
        rows = draft.outcome().stream()
                .flatMap(outcome -> outcome.shownResults().stream().map(field -> row(outcome, field)))
                .toList();
        int values = rows.stream().mapToInt(row -> width(row.value())).max().orElse(0);
        int units = rows.stream().mapToInt(row -> row.unit().length()).max().orElse(0);
        headings = List.of(
                new Heading("", "", true, Math.clamp(values, LEAST_WIDTH, GREATEST_WIDTH)),
                new Heading("", "", false, units + 2),
                new Heading("", "", false, 0));
    }

    List<Row> rows() {
        return rows;
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public boolean hasNamedRows() {
        return true;
    }

    @Override
    public String rowName(int row) {
        return rows.get(row).label();
    }

    @Override
    public Cell cell(int row, int column) {
        Row result = rows.get(row);
        String text = List.of(result.value(), result.unit(), result.note()).get(column);
        return Cell.of(text)
                .with(column == 0 && fresh ? Look.PLAIN : Look.FAINT)
                .with(Cell.Mark.NONE, text.length() > LEAST_WIDTH ? text : "");
    }

    private Row row(Outcome outcome, Field field) {
        Place place = Place.field(field.name());
        boolean hasNumber = outcome.results().get(place) != null;
        return new Row(
                Words.show(field.label()),
                amounts.result(outcome, field, place).orElse(""),
                hasNumber ? amounts.unit(field).pretty() : "",
                Optional.ofNullable(outcome.notes().get(place)).map(Words::show).orElse(""),
                field.is("summary"));
    }

    /** In digits, of which a Chinese character takes two. */
    private static int width(String text) {
        return text.length()
                + (int) text.chars().filter(Character::isIdeographic).count();
    }
}
