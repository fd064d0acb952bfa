package org.soilbench.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Table;

/** Data as the plain maps and lists that a module's migration edits. */
final class Trees {
    private Trees() {}

    static Map<String, Object> of(Data data) {
        Map<String, Object> tree = new LinkedHashMap<>(data.fields());
        data.tables().forEach((name, table) -> {
            List<Map<String, Object>> rows = new ArrayList<>();
            for (int row = 0; row < table.size(); row++) {
                Map<String, Object> cells = new LinkedHashMap<>();
                for (String column : table.columns().keySet()) {
                    Object value = table.get(row, column);
                    cells.compute(column, (key, none) -> value);
                }
                rows.add(cells);
            }
            tree.put(name, rows);
        });
        return tree;
    }

    static Data toData(Map<String, Object> tree) {
        Map<String, Object> fields = new LinkedHashMap<>();
        Map<String, Table> tables = new LinkedHashMap<>();
        tree.forEach((name, value) -> {
            if (value instanceof List<?> rows) {
                tables.put(name, table(rows));
            } else if (value != null) {
                fields.put(name, Binding.neutral(value));
            }
        });
        return new Data(fields, tables);
    }

    private static Table table(List<?> rows) {
        Map<String, Object[]> cells = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            for (Map.Entry<?, ?> cell : ((Map<?, ?>) rows.get(row)).entrySet()) {
                if (cell.getValue() != null) {
                    Object[] column = cells.computeIfAbsent(cell.getKey().toString(), name -> new Object[rows.size()]);
                    column[row] = Binding.neutral(cell.getValue());
                }
            }
        }
        Map<String, Column> columns = new LinkedHashMap<>();
        cells.forEach((name, values) -> columns.put(name, Column.ofValues(values)));
        return new Table(rows.size(), columns);
    }
}
