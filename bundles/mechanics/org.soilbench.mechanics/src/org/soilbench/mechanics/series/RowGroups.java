package org.soilbench.mechanics.series;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.soilbench.api.Phrase;
import org.soilbench.mechanics.numerics.Curves;

/** The rows of a flat table, told apart by a key column such as the specimen or the curve. */
public final class RowGroups {
    private final Map<String, int[]> groups = new LinkedHashMap<>();

    private RowGroups(String[] keys) {
        Map<String, IntStream.Builder> found = new LinkedHashMap<>();
        for (int row = 0; row < keys.length; row++) {
            found.computeIfAbsent(keys[row], key -> IntStream.builder()).add(row);
        }
        found.forEach((key, rows) -> groups.put(key, rows.build().toArray()));
    }

    /** Groups the rows in one pass. The rows of a key need not follow each other. */
    public static RowGroups by(String[] keys) {
        return new RowGroups(keys);
    }

    /** The keys, in order of first appearance. */
    public List<String> keys() {
        return List.copyOf(groups.keySet());
    }

    /** The rows with a key, in order; none where no row has it. */
    public int[] of(String key) {
        return groups.getOrDefault(key, new int[0]);
    }

    /** Puts one group's values back in their rows of a whole column: the inverse of {@link Curves#pick}. */
    public static void scatter(double[] values, int[] rows, double[] column) {
        for (int i = 0; i < rows.length; i++) {
            column[rows[i]] = values[i];
        }
    }

    /** What a legend calls the measured curve with this key, which is empty where the table has only one. */
    public static Phrase legend(String key) {
        return key.isEmpty() ? Phrase.of("measurements") : Phrase.literal(key);
    }
}
