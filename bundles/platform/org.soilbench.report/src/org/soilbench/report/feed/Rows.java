package org.soilbench.report.feed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers rows whose columns may differ into one listing, with a column for each heading that has a value. */
public final class Rows {
    private final Listing.Heading first;
    private final List<Listing.Heading> headings = new ArrayList<>();
    private final List<Map<Listing.Heading, String>> rows = new ArrayList<>();
    private int next;

    /** Rows that each start with a cell under this label. */
    public Rows(String firstLabel) {
        first = Listing.Heading.of(firstLabel);
    }

    public void start(String firstCell) {
        rows.add(new HashMap<>());
        next = 0;
        put(first, firstCell);
    }

    /** Adds a cell to the last row. A new column goes after that of the cell before. */
    public void put(Listing.Heading heading, String cell) {
        if (!headings.contains(heading)) {
            headings.add(next, heading);
        }
        next = headings.indexOf(heading) + 1;
        if (!cell.isEmpty()) {
            rows.getLast().merge(heading, cell, (one, other) -> one + " / " + other);
        }
    }

    void add(String firstCell, List<Listing.Heading> columns, List<String> cells) {
        start(firstCell);
        for (int i = 0; i < cells.size(); i++) {
            put(columns.get(i), cells.get(i));
        }
    }

    /** The rows, of which the first so many columns say what a row is. */
    public Listing listing(String caption, int keys, List<String> notes) {
        List<List<String>> cells = rows.stream()
                .map(row -> headings.stream()
                        .map(heading -> row.getOrDefault(heading, ""))
                        .toList())
                .toList();
        return new Listing(caption, List.copyOf(headings), cells, keys, notes).withoutEmptyColumns();
    }

    Listing listing(String caption, List<String> notes) {
        return listing(caption, 1, notes);
    }
}
