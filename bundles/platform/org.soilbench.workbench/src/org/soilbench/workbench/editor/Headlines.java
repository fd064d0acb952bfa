package org.soilbench.workbench.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.workbench.editor.ResultsModel.Row;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Widgets;

/** The module's headline results, large enough to read from the bench. They wrap as words do. */
final class Headlines {
    private static final int MARGIN = 10;
    private static final int GAP = 18;

    private final Canvas canvas;
    private List<Row> rows = List.of();
    private boolean fresh;

    Headlines(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        canvas.setBackground(Palette.PAPER);
        canvas.addPaintListener(event -> paint(event.gc));
        GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, 0).applyTo(canvas);
        canvas.addListener(SWT.Resize, event -> canvas.getDisplay().asyncExec(this::fit));
    }

    void show(List<Row> results, boolean current) {
        rows = results.stream().filter(Row::headline).toList();
        fresh = current;
        Widgets.show(canvas, !rows.isEmpty());
        fit();
        canvas.redraw();
    }

    private void fit() {
        if (canvas.isDisposed() || canvas.getSize().x == 0) {
            return;
        }
        var gc = new GC(canvas);
        int height = arrange(gc).stream()
                .mapToInt(tile -> tile.y + tile.height + MARGIN / 2)
                .max()
                .orElse(0);
        gc.dispose();
        var data = (GridData) canvas.getLayoutData();
        if (data.heightHint != height) {
            data.heightHint = height;
            canvas.requestLayout();
        }
    }

    private List<Rectangle> arrange(GC gc) {
        List<Rectangle> tiles = new ArrayList<>();
        var at = new Point(MARGIN, MARGIN / 2);
        for (Row row : rows) {
            gc.setFont(Palette.figure());
            Point value = gc.stringExtent(row.value());
            int height = gc.getFontMetrics().getHeight();
            gc.setFont(Palette.plain());
            height += gc.stringExtent(row.label()).y;
            int width = Math.max(gc.stringExtent(row.label()).x, value.x + gc.stringExtent(" " + row.unit()).x);
            if (at.x > MARGIN && at.x + width > canvas.getSize().x - MARGIN / 2) {
                at = new Point(MARGIN, at.y + height + MARGIN / 2);
            }
            tiles.add(new Rectangle(at.x, at.y, width, height));
            at.x += width + GAP;
        }
        return tiles;
    }

    private void paint(GC gc) {
        List<Rectangle> tiles = arrange(gc);
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            Rectangle tile = tiles.get(index);
            int bottom = tile.y + tile.height;
            gc.setFont(Palette.figure());
            Point value = gc.stringExtent(row.value());
            gc.setForeground(fresh ? Palette.ACCENT : Palette.RULE);
            gc.drawString(row.value(), tile.x, bottom - value.y, true);
            gc.setFont(Palette.plain());
            gc.setForeground(Palette.FAINT);
            gc.drawString(row.label(), tile.x, tile.y, true);
            gc.drawString(" " + row.unit(), tile.x + value.x, bottom - gc.stringExtent(row.unit()).y - 1, true);
        }
    }
}
