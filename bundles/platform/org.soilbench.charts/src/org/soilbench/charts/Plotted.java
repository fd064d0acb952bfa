package org.soilbench.charts;

import java.awt.geom.Path2D;
import org.soilbench.engine.outcome.Figure.Mark;
import org.soilbench.engine.outcome.Figure.Shape;

/** A mark as it falls on the page, with its pen. */
record Plotted(Mark mark, Pen pen, Polyline points) {
    private static final int MARKERS_ON_A_LINE = 4;
    private static final double LEAST_MARKED_LENGTH = 30;

    /** PDF readers need coordinates of a modest size. */
    private static final double FARTHEST_CORNER = 20_000;

    static Plotted of(Mark mark, Pens pens, Frame frame) {
        double[] x = mark.x().numbers();
        double[] y = mark.y().numbers();
        Polyline points = switch (mark.shape()) {
            case POINTS -> Thinning.points(x, y, frame);
            case LINE -> Thinning.line(x, y, frame);
            case AREA -> corners(x, y, frame);
            case VERTICAL, HORIZONTAL -> level(mark, frame);
        };
        return new Plotted(mark, pens.of(mark, points.size()), points);
    }

    boolean isLevel() {
        return mark.shape() == Shape.VERTICAL || mark.shape() == Shape.HORIZONTAL;
    }

    /** The polygons of an area. */
    Path2D outline() {
        var path = new Path2D.Double();
        boolean open = false;
        for (int i = 0; i <= points.size(); i++) {
            boolean corner = i < points.size() && !Double.isNaN(points.x(i) + points.y(i));
            if (corner && open) {
                path.lineTo(points.x(i), points.y(i));
            } else if (corner) {
                path.moveTo(points.x(i), points.y(i));
            } else if (open) {
                path.closePath();
            }
            open = corner;
        }
        return path;
    }

    /** A few points spread evenly along a line, for its markers. */
    Polyline stations() {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += Double.isNaN(points.lengthTo(i)) ? 0 : points.lengthTo(i);
        }
        var stations = new Polyline();
        double interval = length / MARKERS_ON_A_LINE;
        double ahead = interval * (0.35 + 0.15 * (Math.max(0, mark.set()) % 4));
        for (int i = 1; i < points.size() && length > LEAST_MARKED_LENGTH; i++) {
            double step = Double.isNaN(points.lengthTo(i)) ? 0 : points.lengthTo(i);
            for (; ahead < step; ahead += interval) {
                double part = ahead / step;
                stations.add(
                        points.x(i - 1) + part * (points.x(i) - points.x(i - 1)),
                        points.y(i - 1) + part * (points.y(i) - points.y(i - 1)));
            }
            ahead -= step;
        }
        return stations;
    }

    private static Polyline corners(double[] x, double[] y, Frame frame) {
        var corners = new Polyline();
        for (int i = 0; i < Math.min(x.length, y.length); i++) {
            corners.add(
                    Math.clamp(frame.x(x[i]), -FARTHEST_CORNER, FARTHEST_CORNER),
                    Math.clamp(frame.y(y[i]), -FARTHEST_CORNER, FARTHEST_CORNER));
        }
        return corners;
    }

    private static Polyline level(Mark mark, Frame frame) {
        var line = new Polyline();
        var area = frame.area();
        if (mark.shape() == Shape.VERTICAL) {
            for (double value : mark.x().numbers()) {
                if (frame.holds(frame.x(value), area.getY())) {
                    line.addSegment(frame.x(value), area.getY(), frame.x(value), area.getMaxY());
                }
            }
        } else {
            for (double value : mark.y().numbers()) {
                if (frame.holds(area.getX(), frame.y(value))) {
                    line.addSegment(area.getX(), frame.y(value), area.getMaxX(), frame.y(value));
                }
            }
        }
        return line;
    }
}
