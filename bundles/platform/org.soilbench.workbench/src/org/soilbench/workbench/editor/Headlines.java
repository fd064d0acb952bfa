package org.soilbench.workbench.editor;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.workbench.editor.ResultsModel.Row;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Widgets;

/** The module's headline results, large enough to read from the bench. Those that do not fit are in the list below. */
final class Headlines {
    private static final int MARGIN = 10;
    private static final int GAP = 22;

    private final Canvas canvas;
    private List<Row> rows = List.of();
    private boolean fresh;

    Headlines(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        canvas.setBackground(Palette.PAPER);
        canvas.addPaintListener(event -> paint(event.gc));
        var gc = new GC(canvas);
        gc.setFont(Palette.figure());
        int height = gc.getFontMetrics().getHeight();
        gc.setFont(Palette.plain());
        height += gc.getFontMetrics().getHeight() + MARGIN;
        gc.dispose();
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SWT.DEFAULT, height)
                .applyTo(canvas);
    }

    void show(List<Row> results, boolean current) {
        rows = results.stream().filter(Row::headline).toList();
        fresh = current;
        Widgets.show(canvas, !rows.isEmpty());
        canvas.redraw();
    }

    private void paint(GC gc) {
        int x = MARGIN;
        for (Row row : rows) {
            gc.setFont(Palette.figure());
            Point value = gc.stringExtent(row.value());
            gc.setFont(Palette.plain());
            Point label = gc.stringExtent(row.label());
            int width = Math.max(label.x, value.x + gc.stringExtent(" " + row.unit()).x);
            if (x + width > canvas.getSize().x) {
                continue;
            }
            int top = MARGIN / 2 + label.y;
            gc.setForeground(Palette.FAINT);
            gc.drawString(row.label(), x, MARGIN / 2, true);
            gc.drawString(" " + row.unit(), x + value.x, top + value.y - label.y - 1, true);
            gc.setFont(Palette.figure());
            gc.setForeground(fresh ? Palette.ACCENT : Palette.RULE);
            gc.drawString(row.value(), x, top, true);
            x += width + GAP;
        }
    }
}
