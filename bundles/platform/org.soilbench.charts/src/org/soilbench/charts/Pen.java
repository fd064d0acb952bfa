package org.soilbench.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import org.jspecify.annotations.Nullable;

/**
 * How one mark is drawn.
 *
 * @param fill the inside of its markers or of its area
 * @param marker centred on the origin; a line may have one too, which it wears at intervals
 */
record Pen(
        Color colour,
        Color fill,
        BasicStroke stroke,
        @Nullable Shape marker) {
    static final Color TEXT = new Color(0x1A1A1A);
    static final Color FRAME = new Color(0x555555);
    static final BasicStroke HAIRLINE = new BasicStroke(0.5f);
    static final BasicStroke MARKER_OUTLINE = new BasicStroke(0.8f);

    private static final float[][] DASHES = {
        {}, {5, 2.2f}, {6, 1.8f, 1.2f, 1.8f}, {1.3f, 1.7f}, {10, 2.5f}, {5, 1.6f, 1.2f, 1.6f, 1.2f, 1.6f}, {3, 3.5f}
    };

    private static final int MARKERS = 8;

    /** A line in one of the patterns of dashes, of which the first is solid. */
    static BasicStroke stroke(double width, int pattern) {
        float[] dashes = DASHES[pattern % DASHES.length];
        return new BasicStroke(
                (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, dashes.length == 0 ? null : dashes, 0);
    }

    /** One of the markers, each of about the weight of a circle with this radius. */
    static Shape marker(int index, double radius) {
        return switch (index % MARKERS) {
            case 0 -> new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
            case 1 -> star(4, 1.25 * radius, 0, 45);
            case 2 -> star(3, 1.4 * radius, 0, 0);
            case 3 -> star(4, 1.3 * radius, 0, 0);
            case 4 -> star(3, 1.4 * radius, 0, 180);
            case 5 -> star(4, 1.55 * radius, 0.5 * radius, 45);
            case 6 -> star(5, 1.5 * radius, 0.65 * radius, 0);
            default -> star(4, 1.55 * radius, 0.5 * radius, 0);
        };
    }

    /** A star, or with no inner radius a regular polygon. */
    private static Shape star(int tips, double outer, double inner, double turn) {
        var path = new Path2D.Double();
        double start = Math.toRadians(turn);
        path.moveTo(outer * Math.sin(start), -outer * Math.cos(start));
        for (int corner = 1; corner < 2 * tips; corner++) {
            double radius = corner % 2 == 0 ? outer : inner;
            double angle = start + corner * Math.PI / tips;
            if (radius > 0) {
                path.lineTo(radius * Math.sin(angle), -radius * Math.cos(angle));
            }
        }
        path.closePath();
        return path;
    }

    void drawMarker(Graphics2D g, double x, double y) {
        if (marker != null) {
            Shape placed = AffineTransform.getTranslateInstance(x, y).createTransformedShape(marker);
            g.setPaint(fill);
            g.fill(placed);
            g.setPaint(colour);
            g.setStroke(MARKER_OUTLINE);
            g.draw(placed);
        }
    }

    void drawLine(Graphics2D g, Shape line) {
        g.setPaint(colour);
        g.setStroke(stroke);
        g.draw(line);
    }

    void drawArea(Graphics2D g, Shape area) {
        g.setPaint(fill);
        g.fill(area);
        drawLine(g, area);
    }
}
