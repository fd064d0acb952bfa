package org.soilbench.workbench.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Menu;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.workbench.grid.Cell;
import org.soilbench.workbench.grid.Cell.Input;
import org.soilbench.workbench.grid.Cell.Look;
import org.soilbench.workbench.grid.GridModel;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Words;

/** The fields of a form, one a row: the value, its unit, a parameter's switch, and where the value comes from. */
final class FieldsModel implements GridModel {
    private static final Words WORDS = Words.of(FieldsModel.class);

    private enum Part {
        VALUE,
        UNIT,
        HOLD,
        NOTE
    }

    private final Editing editing;
    private final Amounts amounts;
    private final List<Field> fields;
    private final List<Part> parts = new ArrayList<>(List.of(Part.values()));
    private final List<Heading> headings;

    FieldsModel(List<Field> fields, int valueWidth, Editing editing, Amounts amounts) {
        this.fields = fields;
        this.editing = editing;
        this.amounts = amounts;
        if (fields.stream().noneMatch(field -> field.is("parameter"))) {
            parts.remove(Part.HOLD);
        }
        int unitWidth = fields.stream()
                .mapToInt(field -> amounts.unit(field).pretty().length())
                .max()
                .orElse(0);
        headings = parts.stream()
                .map(part -> switch (part) {
                    case VALUE -> valueWidth;
                    case UNIT -> unitWidth + 2;
                    case HOLD -> 8;
                    case NOTE -> 0;
                })
                .map(width -> new Heading("", "", false, width))
                .toList();
    }

    /** The row of a field, or -1. */
    int rowOf(String name) {
        return fields.stream().map(Field::name).toList().indexOf(name);
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public int rowCount() {
        return fields.size();
    }

    @Override
    public boolean hasNamedRows() {
        return true;
    }

    @Override
    public String rowName(int row) {
        return Words.show(fields.get(row).label());
    }

    @Override
    public Cell cell(int row, int column) {
        Field field = fields.get(row);
        return switch (parts.get(column)) {
            case VALUE -> value(field);
            case UNIT -> Cell.of(amounts.unit(field).pretty()).with(Look.FAINT);
            case HOLD -> field.is("parameter") ? holdSwitch(field) : Cell.EMPTY;
            case NOTE -> note(field);
        };
    }

    @Override
    public void enter(int row, int column, String text) {
        Field field = fields.get(row);
        Object value = parts.get(column) == Part.VALUE
                ? Entries.read(field, text, amounts)
                : automatic(field).filter(any -> typed(field).isEmpty()).orElse(null);
        editing.change(data -> data.with(place(field), value));
    }

    /** One value a line, down from the cursor. */
    @Override
    public void paste(Rectangle range, String text) {
        List<String> lines = text.lines().toList();
        editing.change(data -> {
            Data changed = data;
            for (int line = 0; line < lines.size() && range.y + line < fields.size(); line++) {
                Field field = fields.get(range.y + line);
                changed = changed.with(place(field), Entries.read(field, lines.get(line), amounts));
            }
            return changed;
        });
    }

    @Override
    public void clear(Rectangle range) {
        editing.change(data -> {
            Data changed = data;
            for (Field field : fields.subList(range.y, range.y + range.height)) {
                changed = changed.with(place(field), null);
            }
            return changed;
        });
    }

    @Override
    public void fillMenu(Menu menu, Rectangle range) {
        editing.fillLinks(menu, place(fields.get(range.y)));
    }

    @Override
    public void open(int row, int column) {
        if (parts.get(column) == Part.NOTE) {
            editing.openLink(place(fields.get(row)));
        }
    }

    private Cell value(Field field) {
        Cell cell = new InputCells(editing.draft(), amounts).cell(field, place(field), true);
        if (typed(field).isPresent() || !cell.text().isEmpty()) {
            return cell;
        }
        String found = editing.draft()
                .outcome()
                .filter(any -> automatic(field).isPresent())
                .flatMap(outcome -> outcome.resultForm()
                        .field(field.name())
                        .flatMap(result -> amounts.result(outcome, result, place(field))))
                .orElse("");
        return new Cell(found, "", cell.input(), Look.DEFAULT, cell.mark(), cell.tip(), cell.choices());
    }

    /** Holding a fitted parameter keeps the value that was fitted; releasing it empties the field. */
    private Cell holdSwitch(Field field) {
        boolean held = typed(field).isPresent();
        if (!editing.draft().editable() || !held && automatic(field).isEmpty()) {
            return Cell.EMPTY;
        }
        return Cell.of(WORDS.get("field.hold"))
                .with(held ? Input.TICKED : Input.UNTICKED)
                .with(Cell.Mark.NONE, WORDS.get("field.holdTip"));
    }

    private Cell note(Field field) {
        Cell value = value(field);
        if (!value.tip().isEmpty()) {
            Look look = value.look() == Look.LINKED ? Look.LINKED : Look.FAINT;
            Cell.Mark mark = value.mark() == Cell.Mark.NEEDED ? Cell.Mark.NONE : value.mark();
            return Cell.of(value.tip()).with(look).with(mark, value.tip());
        }
        return Cell.of(origin(field).map(WORDS::get).orElse("")).with(Look.FAINT);
    }

    private Optional<String> origin(Field field) {
        if (typed(field).isPresent()) {
            return Optional.of("field.byHand").filter(any -> field.is("override"));
        }
        if (field.defaultValue() != null) {
            return Optional.of("field.default");
        }
        if (field.is("parameter")) {
            return Optional.of("field.fitted")
                    .filter(any -> !editing.draft().fresh() || automatic(field).isPresent());
        }
        return Optional.of("field.automatic").filter(any -> field.is("override"));
    }

    /** What the calculation found for a parameter or a construction that is left to it. */
    private Optional<Object> automatic(Field field) {
        return editing.draft()
                .outcome()
                .filter(any -> editing.draft().fresh() && (field.is("parameter") || field.is("override")))
                .filter(outcome -> outcome.resultForm()
                        .field(field.name())
                        .filter(result -> result.unit().equals(field.unit()))
                        .isPresent())
                .map(outcome -> outcome.results().get(place(field)));
    }

    private Optional<Object> typed(Field field) {
        return Optional.ofNullable(editing.draft().input().get(place(field)));
    }

    private static Place place(Field field) {
        return Place.field(field.name());
    }
}
