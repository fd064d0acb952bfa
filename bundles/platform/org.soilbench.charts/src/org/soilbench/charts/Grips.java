package org.soilbench.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;

/** Draws a handle: a ring, with an arrowhead each way that it can be dragged. */
final class Grips {
    private static final Color COLOUR = new Color(0x7A1FA2);
    private static final double RADIUS = 5;

    private Grips() {}

    static void draw(Graphics2D g, Point2D place, boolean sideways) {
        var upright = g.getTransform();
        g.translate(place.getX(), place.getY());
        g.rotate(sideways ? 0 : Math.PI / 2);
        g.setPaint(COLOUR);
        g.setStroke(Pen.stroke(1.1, 0));
        g.draw(new Ellipse2D.Double(-RADIUS, -RADIUS, 2 * RADIUS, 2 * RADIUS));
        for (int side : new int[] {-1, 1}) {
            var head = new Path2D.Double();
            head.moveTo(side * (RADIUS + 5), 0);
            head.lineTo(side * (RADIUS + 1.5), -2.5);
            head.lineTo(side * (RADIUS + 1.5), 2.5);
            head.closePath();
            g.fill(head);
        }
        g.setTransform(upright);
    }
}
