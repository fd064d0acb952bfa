package org.soilbench.charts;

import java.awt.geom.Rectangle2D;

/** Reduces a series to what can be seen of it in a frame. No peak is lost, and a loop stays a loop. */
final class Thinning {
    /** The width of a column within which only the first, least, greatest and last points are kept, in points. */
    private static final double COLUMN = 0.25;

    /** A line with more points than this, after that, goes over the same ground many times. */
    private static final int CROWDED = 12_000;

    private static final double INK_CELL = 0.6;
    private static final double MARKER_CELL = 1.5;
    private static final int FEW_MARKERS = 500;

    private final Rectangle2D area;
    private final Polyline kept = new Polyline();
    private double lastX = Double.NaN;
    private double lastY = Double.NaN;

    private Thinning(Rectangle2D area) {
        this.area = area;
    }

    /** The markers in the frame, without those of a long series that others would hide. */
    static Polyline points(double[] x, double[] y, Frame frame) {
        var points = new Polyline();
        Ink ink = x.length > FEW_MARKERS ? new Ink(frame.area(), MARKER_CELL) : null;
        var runs = new Runs(x, y, frame);
        for (int i = 0; i < Math.min(x.length, y.length); i++) {
            if (ink != null && i % Runs.LENGTH == 0 && isHidden(runs.around(i), frame, ink)) {
                i += Runs.LENGTH - 1;
                continue;
            }
            double px = frame.x(x[i]);
            double py = frame.y(y[i]);
            if (frame.holds(px, py) && (ink == null || ink.mark(px, py))) {
                points.add(px, py);
            }
        }
        return points;
    }

    private static boolean isHidden(Runs.Box run, Frame frame, Ink ink) {
        return run.isClearOf(frame.area()) || ink.covers(run);
    }

    /** The parts of a line that are in the frame. */
    static Polyline line(double[] x, double[] y, Frame frame) {
        var thinning = new Thinning(frame.area());
        int size = Math.min(x.length, y.length);
        var runs = new Runs(x, y, frame);
        for (int start = 0; start < size; ) {
            if (runs.around(start).isClearOf(frame.area())) {
                int last = start - start % Runs.LENGTH + Runs.LENGTH - 1;
                thinning.lineTo(frame.x(x[start]), frame.y(y[start]));
                thinning.lineTo(frame.x(x[last]), frame.y(y[last]));
                start = last + 1;
            } else {
                start = thinning.addColumn(x, y, start, frame, runs);
            }
        }
        return thinning.kept.size() > CROWDED ? withoutRepeats(thinning.kept, frame.area()) : thinning.kept;
    }

    /** Adds the points from one on that stay in its column, and gives the first that does not. */
    private int addColumn(double[] x, double[] y, int first, Frame frame, Runs runs) {
        double left = frame.x(x[first]);
        int least = first;
        int greatest = first;
        int next = first + 1;
        boolean drawn = !Double.isNaN(frame.y(y[first]));
        while (drawn && next < Math.min(x.length, y.length) && Math.abs(frame.x(x[next]) - left) < COLUMN) {
            int low = next;
            int high = next;
            int step = 1;
            if (next % Runs.LENGTH == 0 && runs.around(next).isWithin(COLUMN, left)) {
                low = runs.leastY(next);
                high = runs.greatestY(next);
                step = Runs.LENGTH;
            }
            if (!(y[low] >= y[least] && y[high] <= y[greatest])) {
                if (Double.isNaN(frame.y(y[low]))) {
                    break;
                }
                least = y[low] < y[least] ? low : least;
                greatest = y[high] > y[greatest] ? high : greatest;
            }
            next += step;
        }
        linesTo(x, y, frame, first, Math.min(least, greatest), Math.max(least, greatest), next - 1);
        return next;
    }

    private void linesTo(double[] x, double[] y, Frame frame, int... indices) {
        int last = -1;
        for (int index : indices) {
            if (index > last) {
                lineTo(frame.x(x[index]), frame.y(y[index]));
                last = index;
            }
        }
    }

    /** Adds what the frame shows of the way to a point (Liang and Barsky's clipping). */
    private void lineTo(double x, double y) {
        double dx = x - lastX;
        double dy = y - lastY;
        if (!Double.isNaN(dx + dy)) {
            double[] part = {0, 1};
            narrow(part, lastX, dx, area.getX(), area.getMaxX());
            narrow(part, lastY, dy, area.getY(), area.getMaxY());
            if (part[0] <= part[1]) {
                boolean whole = part[1] == 1;
                kept.addSegment(
                        lastX + part[0] * dx,
                        lastY + part[0] * dy,
                        whole ? x : lastX + part[1] * dx,
                        whole ? y : lastY + part[1] * dy);
            }
        }
        lastX = x;
        lastY = y;
    }

    private static void narrow(double[] part, double start, double change, double low, double high) {
        double slack = 0.01;
        double atLow = (low - slack - start) / change;
        double atHigh = (high + slack - start) / change;
        part[0] = Math.max(part[0], Math.min(atLow, atHigh));
        part[1] = Math.min(part[1], Math.max(atLow, atHigh));
    }

    /** Leaves out each segment that would add no ink. */
    private static Polyline withoutRepeats(Polyline line, Rectangle2D area) {
        var ink = new Ink(area, INK_CELL);
        var kept = new Polyline();
        int from = 0;
        for (int i = 1; i < line.size(); i++) {
            if (ink.mark(line, i)) {
                kept.addSegment(line.x(from), line.y(from), line.x(i), line.y(i));
                from = i;
            } else if (!(Math.abs(line.x(i) - line.x(from)) + Math.abs(line.y(i) - line.y(from)) < 2 * INK_CELL)) {
                from = i;
            }
        }
        return kept;
    }
}
