package org.soilbench.workbench.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Rectangle;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.text.Failure;
import org.soilbench.sheets.Typing;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Words;

/** Turns what is typed or pasted into values. */
final class Entries {
    private Entries() {}

    /** A text that cannot be read is kept as it was typed, so that its cell is marked and nothing is lost. */
    static @Nullable Object read(Field field, String text, Amounts amounts) {
        try {
            return amounts.settled(field, Typing.cell(field, text, amounts.system()));
        } catch (Failure unreadable) {
            return startedChoice(field, text.strip()).orElse(text.strip());
        }
    }

    /** Why a text that was kept cannot be read: more exact than the engine's "is not a number". */
    static Optional<String> fault(Field field, @Nullable Object value, Amounts amounts) {
        try {
            if (value instanceof String text) {
                Typing.cell(field, text, amounts.system());
            }
            return Optional.empty();
        } catch (Failure unreadable) {
            return Optional.of(Words.sentence(unreadable.text()));
        }
    }

    /** Writes a block over the rows from the first of a range. A single value fills the whole range. */
    static Table pasted(Table table, Typing.Block block, Rectangle range, Amounts amounts) {
        boolean single = block.rows().size() == 1 && block.columns().size() == 1 && !block.headed();
        int height = single ? range.height : block.rows().size();
        int size = Math.max(table.size(), range.y + height);
        Table pasted = table.select(IntStream.range(0, size).toArray());
        for (Field field : block.columns()) {
            Column old = pasted.column(field.name());
            Column given = block.rows().column(field.name());
            Object[] cells = IntStream.range(0, size)
                    .mapToObj(row -> row < range.y || row >= range.y + height
                            ? old.get(row)
                            : amounts.settled(field, given.get(single ? 0 : row - range.y)))
                    .toArray();
            pasted = pasted.with(field.name(), Column.ofValues(cells));
        }
        return pasted;
    }

    /** The one choice that begins with these letters. */
    private static Optional<String> startedChoice(Field field, String start) {
        List<String> begun = field.choices().stream()
                .filter(choice -> field.kind() == Field.Kind.CHOICE)
                .filter(choice -> Words.show(choice.label()).regionMatches(true, 0, start, 0, start.length()))
                .map(Field.Choice::value)
                .toList();
        return begun.size() == 1 ? Optional.of(begun.getFirst()) : Optional.empty();
    }
}
