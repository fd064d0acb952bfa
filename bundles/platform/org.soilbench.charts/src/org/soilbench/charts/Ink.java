package org.soilbench.charts;

import java.awt.geom.Rectangle2D;

/** Which small squares of a rectangle have been drawn on. */
final class Ink {
    private static final int MOST_CELLS_A_SIDE = 2000;

    private final Rectangle2D area;
    private final double cell;
    private final int columns;
    private final int rows;
    private final boolean[] inked;

    Ink(Rectangle2D area, double cellSize) {
        this.area = area;
        cell = Math.max(cellSize, Math.max(area.getWidth(), area.getHeight()) / MOST_CELLS_A_SIDE);
        columns = (int) (area.getWidth() / cell) + 1;
        rows = (int) (area.getHeight() / cell) + 1;
        inked = new boolean[columns * rows];
    }

    /** Inks a point, and says whether its square was blank. */
    boolean mark(double x, double y) {
        int index = row(y) * columns + column(x);
        boolean blank = !inked[index];
        inked[index] = true;
        return blank;
    }

    /** Inks the segment that ends at a point of a line, and says whether any of its squares was blank. */
    boolean mark(Polyline line, int end) {
        double length = line.lengthTo(end);
        if (Double.isNaN(length)) {
            return false;
        }
        int steps = (int) (length / cell) + 1;
        double x = line.x(end - 1);
        double y = line.y(end - 1);
        double dx = (line.x(end) - x) / steps;
        double dy = (line.y(end) - y) / steps;
        boolean blank = false;
        for (int step = 1; step <= steps; step++) {
            blank |= mark(x + step * dx, y + step * dy);
        }
        return blank;
    }

    /** Whether every square that a run of points may fall on is inked. One that is spread too widely to ask is not. */
    boolean covers(Runs.Box run) {
        int left = column(run.left());
        int right = column(run.right());
        int top = row(run.top());
        int bottom = row(run.bottom());
        if (Double.isNaN(run.left()) || (right - left + 1) * (bottom - top + 1) > 8 * Runs.LENGTH) {
            return false;
        }
        for (int row = top; row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                if (!inked[row * columns + column]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** How many inked squares a box touches. */
    int under(Rectangle2D box) {
        int count = 0;
        for (int row = row(box.getY()); row <= row(box.getMaxY()); row++) {
            for (int column = column(box.getX()); column <= column(box.getMaxX()); column++) {
                count += inked[row * columns + column] ? 1 : 0;
            }
        }
        return count;
    }

    private int column(double x) {
        return Math.clamp((int) ((x - area.getX()) / cell), 0, columns - 1);
    }

    private int row(double y) {
        return Math.clamp((int) ((y - area.getY()) / cell), 0, rows - 1);
    }
}
