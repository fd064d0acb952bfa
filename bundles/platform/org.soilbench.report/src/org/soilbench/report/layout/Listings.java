package org.soilbench.report.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.soilbench.report.part.Part;
import org.soilbench.report.part.Part.Cell;

/** Fits tables to a page: a long, narrow one is folded, two small ones stand side by side, and a wide one is divided. */
public final class Listings {
    private static final double GUTTER = 12;

    /** Tables side by side cannot break across pages, so none has more rows than this. */
    private static final int TALLEST = 48;

    private static final int SHORTEST_FOLD = 4;
    private static final int MOST_FOLDS = 4;
    private static final int HEAD_ROWS = 3;
    private static final int MOST_ROWS_TO_TURN = 6;

    private Listings() {}

    /** The tables in their order, fitted to a width in points. */
    public static Part lay(List<Listing> listings, double width) {
        List<Measured> tables = new ArrayList<>();
        listings.stream()
                .filter(listing ->
                        !listing.rows().isEmpty() && !listing.headings().isEmpty())
                .forEach(listing -> tables.addAll(fitted(new Measured(listing), width)));
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < tables.size(); i++) {
            Measured table = tables.get(i);
            if (i + 1 < tables.size() && arePair(table, tables.get(i + 1), width)) {
                parts.add(pair(table, tables.get(++i), width));
            } else {
                parts.add(folded(table, width));
            }
        }
        listings.stream()
                .flatMap(listing -> listing.notes().stream())
                .distinct()
                .forEach(note -> parts.add(Part.words("note", note)));
        return Part.stack("", parts);
    }

    /** One table across the whole width, never folded. */
    public static Part whole(Listing listing, double width) {
        if (listing.rows().isEmpty() || listing.headings().isEmpty()) {
            return Part.NOTHING;
        }
        return Part.stack(
                "",
                fitted(new Measured(listing), width).stream()
                        .map(table -> table.grid(0, table.rows(), width, true))
                        .toList());
    }

    /** Whether a table can be set whole and well in a width. */
    public static boolean fits(Listing listing, double width) {
        return new Measured(listing).least() <= 0.95 * width;
    }

    private static List<Measured> fitted(Measured table, double width) {
        Listing listing = table.listing();
        if (table.least() <= width) {
            return List.of(table);
        }
        if (table.rows() <= MOST_ROWS_TO_TURN && listing.keys() <= 1) {
            var turned = new Measured(listing.transposed());
            if (turned.least() <= width) {
                return List.of(turned);
            }
        }
        return divided(table, width);
    }

    /** Tables of about equal width, each of which starts with the columns that say what a row is. */
    private static List<Measured> divided(Measured table, double width) {
        Listing listing = table.listing();
        List<Integer> keys =
                IntStream.range(0, Math.max(1, listing.keys())).boxed().toList();
        double keyWidth = keys.stream().mapToDouble(table::least).sum();
        double room = Math.max(width - keyWidth, width / 3);
        double share = (table.least() - keyWidth) / Math.ceil((table.least() - keyWidth) / (0.9 * room));
        List<Measured> pieces = new ArrayList<>();
        List<Integer> columns = new ArrayList<>(keys);
        double used = 0;
        for (int column = keys.size(); column < listing.headings().size(); column++) {
            if (used > 0 && (used >= share || used + table.least(column) > room)) {
                pieces.add(new Measured(listing.select(columns).withoutEmptyRows()));
                columns = new ArrayList<>(keys);
                used = 0;
            }
            columns.add(column);
            used += table.least(column);
        }
        pieces.add(new Measured(listing.select(columns).withoutEmptyRows()));
        return pieces;
    }

    private static int folds(Measured table, double width) {
        int fitting = (int) ((width + GUTTER) / (table.comfortable() + GUTTER));
        return Math.max(1, Math.min(Math.min(MOST_FOLDS, fitting), table.rows() / SHORTEST_FOLD));
    }

    private static int height(Measured table, double width) {
        return HEAD_ROWS + Math.ceilDiv(table.rows(), folds(table, width));
    }

    private static boolean arePair(Measured one, Measured other, double width) {
        if (one.comfortable() + GUTTER + other.comfortable() > width) {
            return false;
        }
        double first = firstWidth(one, other, width);
        int together = Math.max(height(one, first), height(other, width - GUTTER - first));
        return together <= TALLEST / 2 && together <= height(one, width) + height(other, width);
    }

    /** The width of the first of a pair. Where one could be folded in the room that is left, it is given that. */
    private static double firstWidth(Measured one, Measured other, double width) {
        double spare = width - GUTTER - one.comfortable() - other.comfortable();
        boolean firstIsLonger = one.rows() > other.rows();
        Measured longer = firstIsLonger ? one : other;
        double fold = spare >= longer.comfortable() + GUTTER
                        && longer.rows() >= Math.min(one.rows(), other.rows()) + SHORTEST_FOLD
                        && longer.rows() >= 2 * SHORTEST_FOLD
                ? longer.comfortable() + GUTTER
                : 0;
        return one.comfortable() + (firstIsLonger ? fold : 0) + (spare - fold) / 2;
    }

    private static Part pair(Measured one, Measured other, double width) {
        double first = firstWidth(one, other, width);
        double second = width - GUTTER - first;
        return beside(List.of(folded(one, first), folded(other, second)), List.of(first, second));
    }

    private static Part folded(Measured table, double width) {
        int folds = folds(table, width);
        if (folds == 1) {
            return table.grid(0, table.rows(), width, true);
        }
        double each = (width - GUTTER * (folds - 1)) / folds;
        List<Part> blocks = new ArrayList<>();
        for (int start = 0; start < table.rows(); start += folds * TALLEST) {
            int rows = Math.min(TALLEST, Math.ceilDiv(table.rows() - start, folds));
            List<Part> columns = new ArrayList<>();
            for (int fold = 0; fold < folds; fold++) {
                int from = start + fold * rows;
                columns.add(from < table.rows() ? table.grid(from, from + rows, each, fold == 0) : Part.NOTHING);
            }
            blocks.add(beside(columns, Collections.nCopies(folds, each)));
        }
        return Part.stack("", blocks);
    }

    /** Parts side by side, with a gutter between. */
    public static Part beside(List<Part> parts, List<Double> widths) {
        List<Double> columns = new ArrayList<>();
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            columns.addAll(List.of(widths.get(i), GUTTER));
            cells.addAll(List.of(Cell.of("", parts.get(i)), Cell.of("", Part.NOTHING)));
        }
        columns.removeLast();
        cells.removeLast();
        return Part.grid("", columns, List.of(), List.of(cells));
    }
}
