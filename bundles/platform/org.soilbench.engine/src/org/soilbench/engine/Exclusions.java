package org.soilbench.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;

/**
 * Hides blank and excluded rows from a module, with the rows that refer to an excluded one, and puts the module's
 * answers back against the rows as the user has them.
 */
final class Exclusions {
    private final Data given;
    /** For each table that lost rows, the original numbers of those that remain. */
    private final Map<String, int[]> kept = new HashMap<>();

    private final Map<String, Set<Object>> droppedKeys = new HashMap<>();

    Exclusions(Form form, Data given) {
        this.given = given;
        form.tables().forEach(this::sift);
    }

    Data remaining() {
        Data remaining = given;
        for (Map.Entry<String, int[]> table : kept.entrySet()) {
            remaining =
                    remaining.with(table.getKey(), given.table(table.getKey()).select(table.getValue()));
        }
        return remaining;
    }

    Place original(Place place) {
        int[] rows = kept.get(place.table());
        return rows == null || place.row() < 0 || place.row() >= rows.length ? place : place.inRow(rows[place.row()]);
    }

    List<Place> original(List<Place> places) {
        return places.stream().map(this::original).toList();
    }

    /** Gives a result table that follows an input table an empty row for each row that was hidden. */
    Data spread(Data results) {
        Data spread = results;
        for (Map.Entry<String, int[]> table : kept.entrySet()) {
            Table calculated = results.table(table.getKey());
            int[] rows = table.getValue();
            if (calculated.size() == rows.length && rows.length > 0) {
                int[] sources = new int[given.table(table.getKey()).size()];
                Arrays.fill(sources, -1);
                IntStream.range(0, rows.length).forEach(row -> sources[rows[row]] = row);
                spread = spread.with(table.getKey(), calculated.select(sources));
            }
        }
        return spread;
    }

    private void sift(TableForm form) {
        Table table = given.table(form.name());
        boolean marked = table.columns().containsKey(Field.EXCLUDED)
                && form.column(Field.EXCLUDED).filter(Field::isImplicit).isPresent();
        List<Field> referring = form.columns().stream()
                .filter(column -> droppedKeys.containsKey(column.detail("refers")))
                .toList();
        int[] rows = IntStream.range(0, table.size())
                .filter(row -> !table.isBlank(row))
                .filter(row -> !(marked && Boolean.TRUE.equals(table.get(row, Field.EXCLUDED))))
                .filter(row -> referring.isEmpty() || !refersToDropped(referring, table, row))
                .toArray();
        if (rows.length < table.size()) {
            kept.put(form.name(), rows);
            form.key().ifPresent(key -> droppedKeys.put(form.name(), keysLost(table, key.name(), rows)));
        }
    }

    private boolean refersToDropped(List<Field> referring, Table table, int row) {
        return referring.stream()
                .anyMatch(column -> droppedKeys.get(column.detail("refers")).contains(table.get(row, column.name())));
    }

    private static Set<Object> keysLost(Table table, String key, int[] rows) {
        Set<Object> lost = new HashSet<>();
        IntStream.range(0, table.size()).forEach(row -> lost.add(table.get(row, key)));
        Arrays.stream(rows).forEach(row -> lost.remove(table.get(row, key)));
        lost.remove(null);
        return lost;
    }
}
