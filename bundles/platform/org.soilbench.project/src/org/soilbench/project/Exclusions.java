package org.soilbench.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;

/** Keeps the rows that a user has excluded from a linked table excluded, as its sources change. */
final class Exclusions {
    private Exclusions() {}

    /** The new rows with the old ones' marks, for each curve that has as many rows as before. */
    static Table carried(TableForm form, Table old, Table taken) {
        if (!existIn(old)) {
            return taken;
        }
        Map<String, List<Integer>> before = curves(form, old);
        Object[] marks = new Object[taken.size()];
        curves(form, taken).forEach((curve, rows) -> {
            List<Integer> oldRows = before.getOrDefault(curve, List.of());
            if (oldRows.size() == rows.size()) {
                IntStream.range(0, rows.size())
                        .forEach(at -> marks[rows.get(at)] = old.get(oldRows.get(at), Field.EXCLUDED));
            }
        });
        return taken.with(Field.EXCLUDED, Column.ofValues(marks));
    }

    /** The marks and their curves' names with no values, to outlast a source that gives nothing for the moment. */
    static Table alone(TableForm form, Table old) {
        Table marks = old;
        for (Field column : form.columns()) {
            if (!column.is("source") && !column.name().equals(Field.EXCLUDED)) {
                marks = marks.with(column.name(), Column.gaps(old.size()));
            }
        }
        return marks;
    }

    static boolean existIn(Table table) {
        return IntStream.range(0, table.size()).anyMatch(row -> Boolean.TRUE.equals(table.get(row, Field.EXCLUDED)));
    }

    private static Map<String, List<Integer>> curves(TableForm form, Table table) {
        String names = form.columns().stream()
                .filter(column -> column.is("source"))
                .map(Field::name)
                .findFirst()
                .orElse("");
        Map<String, List<Integer>> curves = new HashMap<>();
        for (int row = 0; row < table.size(); row++) {
            curves.computeIfAbsent(Objects.toString(table.get(row, names), ""), any -> new ArrayList<>())
                    .add(row);
        }
        return curves;
    }
}
