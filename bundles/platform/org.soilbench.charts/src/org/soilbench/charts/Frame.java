package org.soilbench.charts;

import java.awt.geom.Rectangle2D;

/** The rectangle that holds the data, in points, and the rulers along its sides. */
record Frame(Rectangle2D area, Ruler across, Ruler up) {
    /** Far enough outside any chart, and near enough for arithmetic to stay exact. */
    private static final double FAR = 1e9;

    double x(double value) {
        return area.getX() + area.getWidth() * Math.clamp(across.fraction(value), -FAR, FAR);
    }

    double y(double value) {
        return area.getMaxY() - area.getHeight() * Math.clamp(up.fraction(value), -FAR, FAR);
    }

    double fractionX(double x) {
        return (x - area.getX()) / area.getWidth();
    }

    double fractionY(double y) {
        return (area.getMaxY() - y) / area.getHeight();
    }

    /** Whether a point is inside or on the edge. */
    boolean holds(double x, double y) {
        double slack = 0.01;
        return x >= area.getX() - slack
                && x <= area.getMaxX() + slack
                && y >= area.getY() - slack
                && y <= area.getMaxY() + slack;
    }
}
