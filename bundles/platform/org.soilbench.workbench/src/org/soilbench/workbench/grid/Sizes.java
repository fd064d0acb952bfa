package org.soilbench.workbench.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.graphics.GC;
import org.soilbench.workbench.grid.GridModel.Heading;
import org.soilbench.workbench.kit.Palette;

/** Fits a grid's columns to their headings and its rows to the font. */
final class Sizes {
    private static final int MARGINS = 2 * CellPainter.PADDING + 2;
    private static final int LEAST_LAST_COLUMN = 60;

    private final NatTable table;
    private final Layers layers;
    private final GridModel model;
    private final List<String[]> titles = new ArrayList<>();
    private List<Heading> fitted = List.of();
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
        if (!fitted.equals(model.headings()) || digits != fittedDigits) {
            fitted = model.headings();
            fittedDigits = digits;
            var gc = new GC(table);
            gc.setFont(Palette.plain());
            fitColumns(gc);
            fitRows(gc);
            gc.dispose();
        }
        stretch();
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
        String[] names = model.hasNamedRows()
                ? IntStream.range(0, model.rowCount()).mapToObj(model::rowName).toArray(String[]::new)
                : new String[] {"0".repeat(fittedDigits)};
        layers.rowNames.setDefaultColumnWidth(widest(gc, names) + MARGINS);
    }

    /** A title on one line where it fits, and otherwise on the two that are most alike in width. */
    private static String[] wrap(GC gc, String title, int width) {
        String[] best = title.isEmpty() ? new String[0] : new String[] {title};
        if (widest(gc, best) <= width) {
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
