package org.soilbench.sheets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.TableForm;
import org.soilbench.sheets.ImportProfile.Mapping;
import org.soilbench.sheets.cells.UnreadableException;

/** A profile's columns, matched with those of one module's table. */
record Wiring(TableForm table, Map<Field, Mapping> mappings) {
    static Wiring of(ImportProfile profile, Form form, String type) throws UnreadableException {
        if (profile.columns().stream().allMatch(mapping -> mapping.heading().isEmpty())) {
            throw new UnreadableException("profile.noColumns");
        }
        if (!profile.stage().isEmpty() && profile.stageColumn().isEmpty()) {
            throw new UnreadableException("profile.noStageColumn");
        }
        TableForm table = table(profile, form, type);
        var names = new Names<>(table.columns());
        Map<Field, Mapping> mappings = new LinkedHashMap<>();
        for (Mapping mapping : profile.columns()) {
            Field field = names.find(mapping.feeds());
            if (field != null) {
                check(field, mapping, mappings.put(field, mapping) != null);
            } else if (!mapping.optional()) {
                throw names.unknown("label.column", mapping.feeds(), type).inColumn(table.sheetLabel());
            }
        }
        return new Wiring(table, mappings);
    }

    /** The column that says whose reading a row is, where the profile leaves it to the order of the files. */
    Optional<Field> openKey() {
        return table.columns().stream()
                .filter(column -> !column.detail("refers").isEmpty() && !mappings.containsKey(column))
                .findFirst();
    }

    private static void check(Field field, Mapping mapping, boolean repeated) throws UnreadableException {
        if (repeated) {
            throw new UnreadableException("column.repeated").inColumn(field.sheetLabel());
        }
        if (mapping.heading().isEmpty() == mapping.constant().isEmpty()) {
            throw new UnreadableException("profile.oneSource").inColumn(field.sheetLabel());
        }
        if ((mapping.reversed() || mapping.zeroed())
                && (!field.isNumeric() || mapping.heading().isEmpty())) {
            throw new UnreadableException("profile.notReadings").inColumn(field.sheetLabel());
        }
    }

    private static TableForm table(ImportProfile profile, Form form, String type) throws UnreadableException {
        var tables = new Names<>(form.tables());
        if (!profile.table().isEmpty()) {
            TableForm named = tables.find(profile.table());
            if (named == null) {
                throw tables.unknown("label.table", profile.table(), type);
            }
            return named;
        }
        List<String> needed = profile.columns().stream()
                .filter(mapping -> !mapping.optional())
                .map(Mapping::feeds)
                .toList();
        List<TableForm> fitting = form.tables().stream()
                .filter(table -> needed.stream().allMatch(label -> new Names<>(table.columns()).find(label) != null))
                .toList();
        if (fitting.size() != 1) {
            String key = fitting.isEmpty() ? "profile.noTable" : "profile.whichTable";
            throw new UnreadableException(key, type, String.join(", ", needed));
        }
        return fitting.getFirst();
    }
}
