package org.soilbench.engine.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;

/**
 * The values of an input or of results, immutable and in the units of their {@link Form}. Only what was given is here,
 * never a default. A draft may hold anything, such as a text where a number is due: the engine checks it.
 *
 * @param fields each a {@code Double}, {@code Boolean} or {@code String}
 * @param tables those that have rows
 */
public record Data(Map<String, Object> fields, Map<String, Table> tables) {
    public static final Data EMPTY = new Data(Map.of(), Map.of());

    public Data {
        Map<String, Table> filled = new LinkedHashMap<>(tables);
        filled.values().removeIf(table -> table.size() == 0);
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
        tables = Collections.unmodifiableMap(filled);
    }

    public boolean isEmpty() {
        return fields.isEmpty() && tables.isEmpty();
    }

    /** The named table, or an empty one. */
    public Table table(String name) {
        return tables.getOrDefault(name, Table.EMPTY);
    }

    /** The value of a field or a cell, or null. */
    public @Nullable Object get(Place place) {
        return place.table().isEmpty()
                ? fields.get(place.name())
                : table(place.table()).get(place.row(), place.name());
    }

    /** A field as a text; empty where it has no value. */
    public String text(String field) {
        return fields.getOrDefault(field, "").toString();
    }

    /** A field as a number; NaN where it is none. */
    public double number(String field) {
        return fields.get(field) instanceof Double number ? number : Double.NaN;
    }

    /** The same with one field or cell changed; null empties it. */
    public Data with(Place place, @Nullable Object value) {
        if (!place.table().isEmpty()) {
            return with(place.table(), table(place.table()).with(place.row(), place.name(), value));
        }
        Map<String, Object> changed = new LinkedHashMap<>(fields);
        changed.compute(place.name(), (name, old) -> value);
        return new Data(changed, tables);
    }

    public Data with(String name, Table table) {
        Map<String, Table> changed = new LinkedHashMap<>(tables);
        changed.put(name, table);
        return new Data(fields, changed);
    }
}
