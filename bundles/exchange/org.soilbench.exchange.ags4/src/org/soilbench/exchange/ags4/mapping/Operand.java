package org.soilbench.exchange.ags4.mapping;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.outcome.Outcome;

/**
 * A result or an input that a mapping names.
 *
 * @param table empty for a field outside the tables
 */
record Operand(boolean input, String table, Field field) {
    private static final String INPUT = "input.";

    /** A name is a column of the group's table, or else a field outside the tables. */
    static Optional<Operand> find(SoilModule module, String table, String name) {
        boolean input = name.startsWith(INPUT);
        String bare = input ? name.substring(INPUT.length()) : name;
        Form form = input ? module.inputForm() : module.resultForm();
        return form.table(table)
                .flatMap(rows -> rows.column(bare))
                .map(column -> new Operand(input, table, column))
                .or(() -> form.field(bare).map(field -> new Operand(input, "", field)));
    }

    Place place(int row) {
        return table.isEmpty() ? Place.field(field.name()) : Place.cell(table, row, field.name());
    }

    @Nullable
    Object value(Outcome outcome, int row) {
        Object value = (input ? outcome.input() : outcome.results()).get(place(row));
        return value == null && input ? field.defaultValue() : value;
    }
}
