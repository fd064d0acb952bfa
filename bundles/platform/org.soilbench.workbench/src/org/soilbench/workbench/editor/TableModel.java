package org.soilbench.workbench.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.sheets.Typing;
import org.soilbench.workbench.grid.Cell;
import org.soilbench.workbench.grid.Cell.Look;
import org.soilbench.workbench.grid.GridModel;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** A table's readings, with the results of each row beside them. A table of results alone has no readings. */
final class TableModel implements GridModel {
    private static final Words WORDS = Words.of(TableModel.class);
    private static final int NUMBER_WIDTH = 6;
    private static final int TEXT_WIDTH = 8;

    private final String name;
    private final Editing editing;
    private final Amounts amounts;
    private final Optional<TableForm> form;
    private final List<Slot> slots = new ArrayList<>();
    private List<Heading> headings = List.of();

    private record Slot(Field field, boolean input) {}

    TableModel(String name, Editing editing, Amounts amounts) {
        this.name = name;
        this.editing = editing;
        this.amounts = amounts;
        form = editing.draft().form().table(name);
        arrange();
    }

    /** Chooses the columns for the draft as it is now. A record that cannot be edited shows only those it uses. */
    void arrange() {
        Draft draft = editing.draft();
        List<Field> inputs = form.map(TableForm::columns).orElse(List.of()).stream()
                .filter(field -> draft.editable() || rows().columns().containsKey(field.name()))
                .toList();
        List<Field> results = draft.outcome()
                .flatMap(outcome -> outcome.resultForm().table(name).map(outcome::shownColumns))
                .orElse(List.of());
        slots.clear();
        inputs.stream().filter(field -> !comesLast(field)).forEach(field -> slots.add(new Slot(field, true)));
        results.stream()
                .filter(result -> inputs.stream().noneMatch(input -> isSame(input, result)))
                .forEach(field -> slots.add(new Slot(field, false)));
        inputs.stream().filter(TableModel::comesLast).forEach(field -> slots.add(new Slot(field, true)));
        headings = slots.stream().map(slot -> heading(slot.field())).toList();
    }

    /** Whether a column keeps its place, whatever results come and go. */
    boolean staysPut(int column) {
        return slots.stream().limit(column + 1).allMatch(slot -> slot.input() && !comesLast(slot.field()));
    }

    /** The column of a reading, failing that of a result, and failing that the first. */
    int columnOf(String column) {
        return Math.max(
                0, slots.stream().map(slot -> slot.field().name()).toList().indexOf(column));
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public int rowCount() {
        if (form.isEmpty()) {
            return editing.draft()
                    .outcome()
                    .map(outcome -> outcome.results().table(name).size())
                    .orElse(0);
        }
        return rows().size() + (editing.draft().editable() ? 1 : 0);
    }

    @Override
    public Cell cell(int row, int column) {
        Slot slot = slots.get(column);
        Place place = Place.cell(name, row, slot.field().name());
        Cell cell = slot.input() ? reading(slot.field(), place) : result(slot.field(), place);
        if (column == 0 && cell.mark() == Cell.Mark.NONE) {
            cell = marked(cell, Place.table(name).inRow(row));
        }
        boolean excluded = Boolean.TRUE.equals(rows().get(row, Field.EXCLUDED));
        return excluded && !slot.field().name().equals(Field.EXCLUDED) ? cell.with(Look.EXCLUDED) : cell;
    }

    @Override
    public void enter(int row, int column, String text) {
        Field field = slots.get(column).field();
        Object read = Entries.read(field, text, amounts);
        // A row that is no longer excluded is as it was before.
        Object value = field.name().equals(Field.EXCLUDED) && Boolean.FALSE.equals(read) ? null : read;
        if (value != null || row < rows().size()) {
            editing.change(data -> data.with(Place.cell(name, row, field.name()), value));
        }
    }

    @Override
    public void paste(Rectangle range, String text) {
        if (form.isEmpty() || !editing.draft().editable()) {
            return;
        }
        try {
            // A block never jumps over the results, which would put its values in other columns than it covers.
            List<Field> covered = slots.stream()
                    .skip(range.x)
                    .takeWhile(Slot::input)
                    .map(Slot::field)
                    .toList();
            Typing.Block block = Typing.block(form.get(), covered, text, amounts.system());
            editing.change(
                    data -> data.with(name, withoutBlankEnd(Entries.pasted(data.table(name), block, range, amounts))));
        } catch (Failure unreadable) {
            Notices.failure(unreadable);
        }
    }

    @Override
    public void clear(Rectangle range) {
        List<Field> columns = inputs(range.x, range.x + range.width);
        editing.change(data -> {
            Table table = data.table(name);
            int[] kept = IntStream.range(0, table.size())
                    .map(row -> isIn(range, row) ? -1 : row)
                    .toArray();
            for (Field column : columns) {
                table = table.with(column.name(), table.column(column.name()).select(kept));
            }
            return data.with(name, withoutBlankEnd(table));
        });
    }

    @Override
    public void fillMenu(Menu menu, Rectangle range) {
        if (form.isEmpty() || !editing.draft().editable()) {
            return;
        }
        boolean onRows = isOnRows(range);
        Widgets.item(menu, WORDS.get("table.insert"), () -> insertRows(range)).setEnabled(onRows);
        Widgets.item(menu, WORDS.get("table.delete"), () -> deleteRows(range)).setEnabled(onRows);
        boolean excluded = Boolean.TRUE.equals(rows().get(range.y, Field.EXCLUDED));
        Widgets.item(menu, WORDS.get(excluded ? "table.include" : "table.exclude"), () -> exclude(range, !excluded))
                .setEnabled(onRows && form.get().column(Field.EXCLUDED).isPresent());
        var rule = new MenuItem(menu, SWT.SEPARATOR);
        editing.fillLinks(
                menu, Place.cell(name, range.y, slots.get(range.x).field().name()));
        editing.fillLinks(menu, Place.table(name));
        if (menu.indexOf(rule) == menu.getItemCount() - 1) {
            rule.dispose();
        }
    }

    @Override
    public void insertRows(Rectangle range) {
        if (!isOnRows(range)) {
            return;
        }
        int count = Math.min(range.height, rows().size() - range.y);
        editing.selectRows(
                name,
                IntStream.range(0, rows().size() + count)
                        .map(row -> row < range.y ? row : row < range.y + count ? -1 : row - count)
                        .toArray());
    }

    @Override
    public void deleteRows(Rectangle range) {
        if (!isOnRows(range)) {
            return;
        }
        editing.selectRows(
                name,
                IntStream.range(0, rows().size())
                        .filter(row -> !isIn(range, row))
                        .toArray());
    }

    private boolean isOnRows(Rectangle range) {
        return form.isPresent() && editing.draft().editable() && range.y < rows().size();
    }

    private void exclude(Rectangle range, boolean excluded) {
        editing.change(data -> {
            Table table = data.table(name);
            Object[] flags = IntStream.range(0, table.size())
                    .mapToObj(
                            row -> isIn(range, row) ? (excluded ? Boolean.TRUE : null) : table.get(row, Field.EXCLUDED))
                    .toArray();
            return data.with(name, table.with(Field.EXCLUDED, Column.ofValues(flags)));
        });
    }

    /** An empty cell shows the result that stands in for it: a water content worked out from its masses. */
    private Cell reading(Field field, Place place) {
        Cell cell = new InputCells(editing.draft(), amounts)
                .cell(field, place, place.row() < rows().size() && !rows().isBlank(place.row()));
        if (editing.draft().input().get(place) != null) {
            return field.kind() == Field.Kind.FLAG && cell.isEditable() ? withText(cell, Cell.EMPTY) : cell;
        }
        Cell found = editing.draft()
                .resultForm()
                .field(place)
                .filter(result -> isSame(field, result))
                .map(result -> result(result, place))
                .filter(result -> !result.text().isEmpty())
                .orElse(field.kind() == Field.Kind.FLAG ? Cell.EMPTY : cell);
        return withText(cell, found);
    }

    private static Cell withText(Cell cell, Cell shown) {
        return new Cell(
                shown.text(), cell.entry(), cell.input(), shown.look(), cell.mark(), cell.tip(), cell.choices());
    }

    private Cell result(Field field, Place place) {
        Draft draft = editing.draft();
        String text = draft.outcome()
                .filter(outcome -> isOfRow(outcome, place.row()))
                .flatMap(outcome -> amounts.result(outcome, field, place))
                .orElse("");
        return marked(Cell.of(text).with(draft.fresh() || text.isEmpty() ? Look.CALCULATED : Look.FAINT), place);
    }

    /** An earlier outcome is shown only beside the rows that have not changed since. */
    private boolean isOfRow(Outcome outcome, int row) {
        Table then = outcome.input().table(name);
        return form.map(TableForm::columns).orElse(List.of()).stream()
                .allMatch(field -> Objects.equals(then.get(row, field.name()), rows().get(row, field.name())));
    }

    private Cell marked(Cell cell, Place place) {
        return editing.draft()
                .remark(place)
                .map(remark -> cell.with(remark.kind().mark, remark.cause()))
                .orElse(cell);
    }

    private Heading heading(Field field) {
        int width = field.choices().stream()
                .filter(any -> field.kind() == Field.Kind.CHOICE)
                .mapToInt(choice -> choice.label().english().length() + 2)
                .max()
                .orElse(
                        field.kind() == Field.Kind.NUMBER || field.kind() == Field.Kind.DATE
                                ? TEXT_WIDTH
                                : NUMBER_WIDTH);
        return new Heading(Words.show(field.label()), amounts.unit(field).pretty(), field.isNumeric(), width);
    }

    private List<Field> inputs(int from, int to) {
        return slots.subList(from, to).stream()
                .filter(Slot::input)
                .map(Slot::field)
                .toList();
    }

    private Table rows() {
        return editing.draft().input().table(name);
    }

    private static boolean comesLast(Field field) {
        return field.is("override") || field.name().equals(Field.EXCLUDED);
    }

    private static boolean isSame(Field input, Field result) {
        return input.name().equals(result.name()) && input.unit().equals(result.unit()) && !input.is("override");
    }

    private static boolean isIn(Rectangle range, int row) {
        return row >= range.y && row < range.y + range.height;
    }

    private static Table withoutBlankEnd(Table table) {
        int size = table.size();
        while (size > 0 && table.isBlank(size - 1)) {
            size--;
        }
        return size == table.size()
                ? table
                : table.select(IntStream.range(0, size).toArray());
    }
}
