package org.soilbench.workbench.editor;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Field;
import org.soilbench.workbench.grid.Cell;
import org.soilbench.workbench.grid.Cell.Input;
import org.soilbench.workbench.grid.Cell.Look;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Words;

/** How an input looks in a cell, whether of the form or of a table. */
record InputCells(Draft draft, Amounts amounts) {
    /** @param withDefault whether an empty cell shows its default */
    Cell cell(Field field, Place place, boolean withDefault) {
        Object value = draft.input().get(place);
        Object fallback = withDefault ? field.defaultValue() : null;
        Cell cell = Cell.EMPTY;
        Optional<String> source = source(place);
        if (value != null) {
            cell = Cell.of(source.isPresent() ? amounts.linked(field, value) : amounts.shown(field, value))
                    .withEntry(amounts.exact(field, value));
        } else if (fallback != null) {
            cell = Cell.of(amounts.shown(field, fallback)).withEntry("").with(Look.DEFAULT);
        }
        if (source.isPresent()) {
            cell = cell.with(Look.LINKED).with(Cell.Mark.NONE, source.get());
        }
        Cell plain = draft.editable() ? editable(cell, field, value != null ? value : fallback) : cell;
        Optional<String> fault = Entries.fault(field, value, amounts);
        if (fault.isPresent()) {
            return plain.with(Cell.Mark.ERROR, fault.get());
        }
        return draft.remark(place)
                .map(remark -> plain.with(remark.kind().mark, remark.cause()))
                .orElse(plain);
    }

    /** Where a value is linked from, on its own or with its whole table. */
    Optional<String> source(Place place) {
        return Optional.ofNullable(draft.sources().get(place))
                .or(() -> Optional.ofNullable(draft.sources().get(Place.table(place.table())))
                        .filter(any -> draft.input().get(place) != null));
    }

    private static Cell editable(Cell cell, Field field, @Nullable Object value) {
        if (field.kind() == Field.Kind.FLAG && !(value instanceof String)) {
            return cell.with(Boolean.TRUE.equals(value) ? Input.TICKED : Input.UNTICKED);
        }
        List<String> choices = field.choices().stream()
                .map(choice -> Words.show(choice.label()))
                .toList();
        return cell.with(Input.TYPED).withChoices(choices);
    }
}
