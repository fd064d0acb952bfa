package org.soilbench.sheets;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.soilbench.sheets.Origin.Line;

/** The file and row that each row of a table came from. A run of consecutive rows takes one entry. */
final class RowNumbers {
    private final NavigableMap<Integer, String> files = new TreeMap<>();
    private int[] runStarts = new int[2];
    private int[] runNumbers = new int[2];
    private int runs;
    private int size;

    /** Names the file of the rows that follow. */
    void from(String file) {
        files.put(size, file);
    }

    void add(int number) {
        if (runs == 0 || number != runNumbers[runs - 1] + size - runStarts[runs - 1]) {
            if (runs == runStarts.length) {
                runStarts = Arrays.copyOf(runStarts, 2 * runs);
                runNumbers = Arrays.copyOf(runNumbers, 2 * runs);
            }
            runStarts[runs] = size;
            runNumbers[runs++] = number;
        }
        size++;
    }

    /** Adds all the rows that came from another file. */
    void append(String file, RowNumbers others) {
        from(file);
        for (int run = 0; run < others.runs; run++) {
            int end = run + 1 < others.runs ? others.runStarts[run + 1] : others.size;
            for (int row = others.runStarts[run]; row < end; row++) {
                add(others.runNumbers[run] + row - others.runStarts[run]);
            }
        }
    }

    Optional<Line> line(int row) {
        Map.Entry<Integer, String> file = files.floorEntry(row);
        if (file == null || row >= size) {
            return Optional.empty();
        }
        int found = Arrays.binarySearch(runStarts, 0, runs, row);
        int run = found >= 0 ? found : -found - 2;
        return Optional.of(new Line(file.getValue(), runNumbers[run] + row - runStarts[run]));
    }
}
