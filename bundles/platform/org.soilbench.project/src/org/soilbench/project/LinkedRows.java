package org.soilbench.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;

/** Gathers the rows of result tables into one input table, matching columns by name. */
final class LinkedRows {
    private final TableForm form;
    private final Map<String, List<@Nullable Object>> cells = new LinkedHashMap<>();
    private int size;

    LinkedRows(TableForm form) {
        this.form = form;
        form.columns().forEach(column -> cells.put(column.name(), new ArrayList<>()));
    }

    /** Adds the rows of one source under its name, and says how many there were. */
    int add(Outcome outcome, String table, String name) throws Failure {
        Table rows = outcome.results().table(table);
        int before = size;
        for (int row = 0; row < rows.size(); row++) {
            if (!rows.isBlank(row)) {
                for (Field column : form.columns()) {
                    Object value = Offers.value(outcome, Place.cell(table, row, column.name()), column);
                    cells.get(column.name()).add(column.is("source") ? named(name, value, column) : value);
                }
                size++;
            }
        }
        return size - before;
    }

    Table table() {
        Map<String, Column> columns = new LinkedHashMap<>();
        cells.forEach((name, values) -> columns.put(name, Column.ofValues(values.toArray())));
        return new Table(size, columns);
    }

    private static String named(String source, @Nullable Object curve, Field column) {
        return curve == null ? source : source + ": " + column.typed(curve).english();
    }
}
