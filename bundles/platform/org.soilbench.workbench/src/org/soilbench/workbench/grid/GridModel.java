package org.soilbench.workbench.grid;

import java.util.List;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Menu;

/** What a {@link SheetGrid} shows and edits. Only the cells in view are asked for. Ranges have columns along x. */
public interface GridModel {
    /**
     * A column's heading.
     *
     * @param unit the line under the title
     * @param numeric whether its cells are set to the right
     * @param characters the least width; 0 for a column that takes the room that is left
     */
    record Heading(String title, String unit, boolean numeric, int characters) {}

    /** With no title in any of them, the grid has no heading row. */
    List<Heading> headings();

    /** A grid that grows counts an empty row at its end. */
    int rowCount();

    Cell cell(int row, int column);

    default String rowName(int row) {
        return Integer.toString(row + 1);
    }

    /** Whether rows have names of their own, and not numbers. */
    default boolean hasNamedRows() {
        return false;
    }

    /** Takes what was typed into a cell. {@link #cell} and {@link #rowCount} show it on return. */
    default void enter(int row, int column, String text) {}

    /** Takes the clipboard's text, which has tabs between its cells, at the selected range. */
    default void paste(Rectangle range, String text) {}

    default void clear(Rectangle range) {}

    /** Adds as many empty rows above a range as it has. */
    default void insertRows(Rectangle range) {}

    default void deleteRows(Rectangle range) {}

    /** A double click or Enter on a cell that cannot be edited. */
    default void open(int row, int column) {}

    /** Adds to the context menu. */
    default void fillMenu(Menu menu, Rectangle range) {}
}
