package org.soilbench.engine.data;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.soilbench.engine.text.Text;

/**
 * A table, as its model declares it.
 *
 * @param series whether it is meant for logger data, which may run to millions of rows
 */
public record TableForm(String name, Text label, boolean series, List<Field> columns, Map<String, String> details)
        implements Declared {
    public Optional<Field> column(String column) {
        return columns.stream().filter(field -> field.name().equals(column)).findFirst();
    }

    /** The column that other tables refer to. */
    public Optional<Field> key() {
        return columns.stream().filter(field -> field.is("key")).findFirst();
    }
}
