package org.soilbench.sheets;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilbench.engine.Engine;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.TableForm;
import org.soilbench.sheets.typed.Heading;
import org.soilbench.sheets.typed.Labels;

/** Every label that one module's sheets may hold. It is worked out once for any number of sheets. */
record Vocabulary(Form form, Names<Field> fields, Names<TableForm> tables, Map<String, Names<Field>> columns) {
    static final String TYPE = "type";
    private static final List<String> TYPE_LABELS = List.of(TYPE, "類型", "試驗類型");

    static Vocabulary of(Form form) {
        List<Field> fields = Stream.concat(form.fields().stream(), Engine.HEADER.fields().stream())
                .toList();
        Map<String, Names<Field>> columns = form.tables().stream()
                .collect(Collectors.toMap(TableForm::name, table -> new Names<>(table.columns())));
        return new Vocabulary(form, new Names<>(fields), new Names<>(form.tables()), columns);
    }

    /** Whether this is the label of the row that names the module. */
    static boolean isType(String text) {
        return text.length() < 20
                && TYPE_LABELS.contains(Labels.key(Heading.of(text).label()));
    }

    Names<Field> columnsOf(TableForm table) {
        return columns.get(table.name());
    }
}
