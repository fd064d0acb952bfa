package org.soilbench.workbench.grid;

import java.util.StringJoiner;
import org.eclipse.swt.graphics.Rectangle;
import org.soilbench.sheets.typed.Cells;
import org.soilbench.workbench.grid.GridModel.Heading;

/** Writes a range of cells as a spreadsheet takes it from the clipboard. */
final class Blocks {
    private Blocks() {}

    /** With headings it is for reading, so an empty cell gives the default or the result that it shows. */
    static String text(GridModel model, Rectangle range, boolean withHeadings) {
        // A lone column has no tab to show that its commas separate nothing.
        String marks = range.width == 1 && !model.hasNamedRows() ? "\t\n\",;" : "\t\n\"";
        var lines = new StringJoiner(System.lineSeparator());
        for (int row = range.y - (withHeadings ? 1 : 0); row < range.y + range.height; row++) {
            var line = new StringJoiner("\t");
            for (int column = range.x; column < range.x + range.width; column++) {
                line.add(quoted(
                        row < range.y
                                ? title(model.headings().get(column))
                                : value(model.cell(row, column), withHeadings),
                        marks));
            }
            lines.add(line.toString());
        }
        return lines.toString();
    }

    private static String value(Cell cell, boolean asShown) {
        return asShown && cell.entry().isEmpty() ? cell.text() : cell.entry();
    }

    private static String title(Heading heading) {
        return heading.title() + (heading.unit().isEmpty() ? "" : " (" + heading.unit() + ")");
    }

    /** Whole, and never as a formula. */
    private static String quoted(String text, String marks) {
        String safe = text.matches("-[\\d.]+(e-?\\d+)?") ? text : Cells.guarded(text);
        return safe.chars().anyMatch(each -> marks.indexOf(each) >= 0) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
