package org.soilbench.workbench.grid;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** A selection of any number of ranges, where {@link SheetGrid#range} gives only the last. */
public final class Selected {
    private Selected() {}

    /** Runs an action once the selection has settled, or the focus has come, while the focus is in the grid. */
    public static void follow(SheetGrid grid, Runnable action) {
        Runnable later = () -> grid.table().getDisplay().asyncExec(() -> {
            if (hasFocus(grid)) {
                action.run();
            }
        });
        grid.onSelection(later);
        grid.table().addListener(SWT.FocusIn, event -> later.run());
    }

    /** Whether the grid, or the editor of one of its cells, takes what is typed. */
    public static boolean hasFocus(SheetGrid grid) {
        return !grid.table().isDisposed()
                && SheetGrid.of(grid.table().getDisplay().getFocusControl()).equals(Optional.of(grid));
    }

    /** Every selected cell, row by row. */
    public static List<Point> cells(SheetGrid grid) {
        var viewport = (ViewportLayer) ((GridLayer) grid.table().getLayer()).getBodyLayer();
        return Stream.of(((SelectionLayer) viewport.getScrollableLayer()).getSelectedCellPositions())
                .map(at -> new Point(at.columnPosition, at.rowPosition))
                .filter(new Rectangle(
                        0, 0, grid.model().headings().size(), grid.model().rowCount())::contains)
                .sorted(Comparator.<Point>comparingInt(at -> at.y).thenComparingInt(at -> at.x))
                .toList();
    }
}
