package org.soilbench.workbench.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.graphics.GC;
import org.soilbench.workbench.grid.GridModel.Heading;
import org.soilbench.workbench.kit.Palette;

/** Fits a grid's columns to their headings and its rows to the font. */
final class Sizes {
    private static final int MARGINS = 2 * CellPainter.PADDING + 2;
    private static final int LEAST_LAST_COLUMN = 60;
    private static final int ROWS_MEASURED = 30;
    private static final int MOST_DIGITS = 30;
    private static final int LONGEST_UNBROKEN = 6;

    private final NatTable table;
    private final Layers layers;
    private final GridModel model;
    private final List<String[]> titles = new ArrayList<>();
    private final Map<Heading, Integer> needed = new HashMap<>();
    private List<Heading> fitted = List.of();
    private List<String> fittedNames = List.of();
    private int fittedDigits;

    Sizes(NatTable table, Layers layers, GridModel model) {
        this.table = table;
        this.layers = layers;
        this.model = model;
    }

    /** The lines of a column's title. */
    String[] title(int column) {
        return column < titles.size() ? titles.get(column) : new String[0];
    }

    /** Leaves alone the widths that the user dragged, unless the columns have changed. */
    void fit() {
        int digits = Math.max(2, Integer.toString(model.rowCount()).length());
        List<String> names = model.hasNamedRows()
                ? IntStream.range(0, model.rowCount()).mapToObj(model::rowName).toList()
                : List.of();
        if (!fitted.equals(model.headings()) || digits != fittedDigits || !fittedNames.containsAll(names)) {
            fittedNames = names;
            fitted = model.headings();
            fittedDigits = digits;
            var gc = new GC(table);
            gc.setFont(Palette.plain());
            fitColumns(gc);
            fitRows(gc);
            gc.dispose();
            needed.clear();
        }
        widen();
        stretch();
    }

    /** Widens the columns whose first rows, or last, have outgrown them. */
    private void widen() {
        var gc = new GC(table);
        gc.setFont(Palette.plain());
        int rows = model.rowCount();
        int[] measured = IntStream.concat(
                        IntStream.range(0, Math.min(rows, ROWS_MEASURED)),
                        IntStream.range(Math.max(ROWS_MEASURED, rows - 2), rows))
                .toArray();
        for (int column = 0; column < fitted.size(); column++) {
            Heading heading = fitted.get(column);
            int width = heading.characters() == 0
                    ? 0
                    : Math.min(
                                    widthOf(gc, column, measured),
                                    Math.max(MOST_DIGITS, heading.characters()) * gc.stringExtent("0").x)
                            + MARGINS;
            if (width > needed.getOrDefault(heading, 0) && width > layers.body.getColumnWidthByPosition(column)) {
                needed.put(heading, width);
                layers.body.setColumnWidthByPosition(column, width);
            }
        }
        gc.dispose();
    }

    /** Measuring is slow, so only the text with most characters is measured. */
    private int widthOf(GC gc, int column, int[] rows) {
        return Arrays.stream(rows)
                .mapToObj(row -> model.cell(row, column))
                .filter(cell -> !cell.isTickBox())
                .max(Comparator.comparingInt(cell -> cell.text().length()))
                .map(cell -> gc.stringExtent(cell.text() + (cell.choices().isEmpty() ? "" : "00")).x + 2)
                .orElse(0);
    }

    /** Gives the room that is left to the column that asks for it. */
    void stretch() {
        for (int column = 0; column < fitted.size(); column++) {
            if (fitted.get(column).characters() == 0) {
                int others = layers.body.getWidth() - layers.body.getColumnWidthByPosition(column);
                int room = table.getClientArea().width - layers.rowNames.getWidth() - others;
                layers.body.setColumnWidthByPosition(column, Math.max(LEAST_LAST_COLUMN, room));
            }
        }
    }

    private void fitColumns(GC gc) {
        titles.clear();
        int digit = gc.stringExtent("0").x;
        for (Heading heading : fitted) {
            int least = Math.max(heading.characters() * digit, gc.stringExtent(heading.unit()).x);
            String[] lines = wrap(gc, heading.title(), heading.characters() == 0 ? Integer.MAX_VALUE : least);
            layers.body.setColumnWidthByPosition(titles.size(), Math.max(least, widest(gc, lines)) + MARGINS, false);
            titles.add(lines);
        }
    }

    private void fitRows(GC gc) {
        int line = gc.getFontMetrics().getHeight();
        layers.body.setDefaultRowHeight(line + CellPainter.PADDING + 1);
        int lines = titles.stream().mapToInt(title -> title.length).max().orElse(0);
        boolean units = fitted.stream().anyMatch(heading -> !heading.unit().isEmpty());
        layers.headings.setDefaultRowHeight(lines == 0 ? 0 : (lines + (units ? 1 : 0)) * line + CellPainter.PADDING);
        String[] names =
                model.hasNamedRows() ? fittedNames.toArray(String[]::new) : new String[] {"0".repeat(fittedDigits)};
        layers.rowNames.setDefaultColumnWidth(widest(gc, names) + MARGINS);
    }

    /** A title on one line where it fits, and otherwise on the two that are most alike in width. */
    private static String[] wrap(GC gc, String title, int width) {
        String[] best = title.isEmpty() ? new String[0] : new String[] {title};
        // Chinese has no spaces to say where a word ends, so a short title is kept whole.
        if (widest(gc, best) <= width || title.length() <= LONGEST_UNBROKEN) {
            return best;
        }
        for (int at = 1; at < title.length(); at++) {
            if (title.charAt(at) == ' ' || Character.isIdeographic(title.charAt(at))) {
                String[] split = {title.substring(0, at), title.substring(at).strip()};
                best = widest(gc, split) < widest(gc, best) ? split : best;
            }
        }
        return best;
    }

    private static int widest(GC gc, String[] texts) {
        int widest = 0;
        for (String text : texts) {
            widest = Math.max(widest, gc.stringExtent(text).x);
        }
        return widest;
    }
}
