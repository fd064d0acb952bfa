package org.soilbench.report.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers rows whose columns may differ into one listing, with a column for each heading that has a value. */
final class Rows {
    private final Listing.Heading first;
    private final List<Listing.Heading> headings = new ArrayList<>();
    private final List<Map<Listing.Heading, String>> rows = new ArrayList<>();
    private int next;

    /** Rows that each start with a cell under this label. */
    Rows(String firstLabel) {
        first = Listing.Heading.of(firstLabel);
    }

    void start(String firstCell) {
        rows.add(new HashMap<>());
        next = 0;
        put(first, firstCell);
    }

    /** Adds a cell to the last row. A new column goes after that of the cell before. */
    void put(Listing.Heading heading, String cell) {
        if (!headings.contains(heading)) {
            headings.add(next, heading);
        }
        next = headings.indexOf(heading) + 1;
        if (!cell.isEmpty()) {
            rows.getLast().merge(heading, cell, (one, other) -> one + " / " + other);
        }
    }

    /** Adds a cell to the last row, in a column that comes after all those so far. */
    void putLast(Listing.Heading heading, String cell) {
        headings.remove(heading);
        next = headings.size();
        put(heading, cell);
    }

    void add(String firstCell, List<Listing.Heading> columns, List<String> cells) {
        start(firstCell);
        for (int i = 0; i < cells.size(); i++) {
            put(columns.get(i), cells.get(i));
        }
    }

    Listing listing(String caption, List<String> notes) {
        List<List<String>> cells = rows.stream()
                .map(row -> headings.stream()
                        .map(heading -> row.getOrDefault(heading, ""))
                        .toList())
                .toList();
        return new Listing(caption, List.copyOf(headings), cells, 1, notes).withoutEmptyColumns();
    }
}
