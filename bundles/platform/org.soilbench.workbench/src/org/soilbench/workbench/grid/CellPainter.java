package org.soilbench.workbench.grid;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.soilbench.workbench.grid.Cell.Input;
import org.soilbench.workbench.grid.Cell.Look;
import org.soilbench.workbench.grid.Cell.Mark;
import org.soilbench.workbench.grid.GridModel.Heading;
import org.soilbench.workbench.kit.Palette;

/** Paints one cell or heading. A mark has a shape as well as a colour. */
record CellPainter(GC gc, Rectangle box) {
    static final int PADDING = 6;
    static final int ARROW_WIDTH = 16;

    private static final int CORNER = 7;
    private static final int TICK_BOX = 13;
    private static final int LONGEST_TEXT = 300;

    void body(Cell cell, boolean numeric, boolean selected) {
        fill(selected ? Palette.SELECTED : paper(cell));
        gc.setForeground(ink(cell));
        gc.setFont(cell.look() == Look.DEFAULT ? Palette.italic() : Palette.plain());
        if (cell.isTickBox()) {
            tickBox(cell);
        } else if (cell.choices().isEmpty()) {
            text(cell.text(), numeric, box);
        } else {
            text(cell.text(), false, new Rectangle(box.x, box.y, box.width - ARROW_WIDTH + PADDING, box.height));
            arrow();
        }
        if (cell.look() == Look.EXCLUDED && !cell.text().isEmpty()) {
            gc.drawLine(box.x + 2, middle(), box.x + box.width - 2, middle());
        }
        mark(cell.mark());
    }

    /** The frame of the cell that takes what is typed. */
    void cursor() {
        gc.setForeground(Palette.ACCENT);
        gc.drawRectangle(box.x, box.y, box.width - 1, box.height - 1);
        gc.drawRectangle(box.x + 1, box.y + 1, box.width - 3, box.height - 3);
    }

    void rowName(String name, boolean named, boolean current) {
        fill(current ? Palette.SELECTED : Palette.SHADE);
        gc.setFont(Palette.plain());
        gc.setForeground(named ? Palette.INK : Palette.FAINT);
        text(name, !named, box);
    }

    /** A heading's title, on the lines given, above its unit. */
    void heading(Heading heading, String[] lines, boolean current) {
        fill(current ? Palette.SELECTED : Palette.SHADE);
        gc.setFont(Palette.plain());
        int lineHeight = gc.getFontMetrics().getHeight();
        var line = new Rectangle(box.x, box.y + PADDING / 2, box.width, lineHeight);
        gc.setForeground(Palette.INK);
        for (String words : lines) {
            text(words, heading.numeric(), line);
            line.y += lineHeight;
        }
        gc.setForeground(Palette.FAINT);
        line.y = box.y + box.height - lineHeight - PADDING / 2;
        text(heading.unit(), heading.numeric(), line);
    }

    private static Color paper(Cell cell) {
        return switch (cell.mark()) {
            case ERROR -> Palette.ERROR_PAPER;
            case WARNING -> Palette.WARNING_PAPER;
            default -> cell.look() == Look.CALCULATED ? Palette.CALCULATED : Palette.PAPER;
        };
    }

    private static Color ink(Cell cell) {
        if (cell.mark() == Mark.ERROR) {
            return Palette.ERROR;
        }
        return switch (cell.look()) {
            case PLAIN -> Palette.INK;
            case CALCULATED -> Palette.ACCENT;
            case LINKED -> Palette.GOOD;
            case DEFAULT, FAINT, EXCLUDED -> Palette.FAINT;
        };
    }

    private void mark(Mark mark) {
        int right = box.x + box.width;
        if (mark == Mark.NEEDED) {
            gc.setBackground(Palette.ACCENT);
            gc.fillOval(box.x + PADDING, middle() - 2, 5, 5);
        } else if (mark != Mark.NONE) {
            gc.setBackground(mark == Mark.ERROR ? Palette.ERROR : Palette.WARNING);
            gc.fillPolygon(new int[] {right - CORNER, box.y, right, box.y, right, box.y + CORNER});
        }
    }

    private void tickBox(Cell cell) {
        int left = box.x + PADDING;
        int top = middle() - TICK_BOX / 2;
        text(cell.text(), false, new Rectangle(left + TICK_BOX, box.y, box.width - PADDING - TICK_BOX, box.height));
        gc.setForeground(Palette.FAINT);
        gc.drawRoundRectangle(left, top, TICK_BOX - 1, TICK_BOX - 1, 3, 3);
        if (cell.input() == Input.TICKED) {
            gc.setForeground(Palette.ACCENT);
            gc.setLineWidth(2);
            gc.drawPolyline(new int[] {left + 3, top + 6, left + 5, top + 9, left + 10, top + 3});
            gc.setLineWidth(1);
        }
    }

    private void arrow() {
        int centre = box.x + box.width - ARROW_WIDTH / 2 - 1;
        gc.setBackground(Palette.FAINT);
        gc.fillPolygon(new int[] {centre - 4, middle() - 2, centre + 4, middle() - 2, centre, middle() + 3});
    }

    /** A text that does not fit ends in an ellipsis, so that part of a number never passes for the whole. */
    private void text(String text, boolean right, Rectangle within) {
        if (text.isEmpty()) {
            return;
        }
        String shown = text.substring(0, Math.min(text.length(), LONGEST_TEXT)).replace('\n', ' ');
        int room = within.width - 2 * PADDING;
        Point size = gc.stringExtent(shown);
        for (int end = shown.length() * room / Math.max(1, size.x); size.x > room && end >= 0; end--) {
            shown = shown.substring(0, Math.min(end, shown.length())) + "…";
            size = gc.stringExtent(shown);
        }
        int x = right ? within.x + within.width - PADDING - size.x : within.x + PADDING;
        gc.drawText(shown, x, within.y + (within.height - size.y) / 2, SWT.DRAW_TRANSPARENT);
    }

    private void fill(Color colour) {
        gc.setBackground(colour);
        gc.fillRectangle(box);
    }

    private int middle() {
        return box.y + box.height / 2;
    }
}
