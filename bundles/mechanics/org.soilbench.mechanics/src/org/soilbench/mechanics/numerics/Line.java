package org.soilbench.mechanics.numerics;

import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The straight line y = intercept + slope x. */
public final class Line {
    private final double intercept;
    private final double slope;

    private Line(double intercept, double slope) {
        this.intercept = intercept;
        this.slope = slope;
    }

    /** The line of this slope through a point. */
    public static Line through(double x, double y, double slope) {
        return new Line(y - slope * x, slope);
    }

    /** The line through two points. */
    public static Line through(double x1, double y1, double x2, double y2) {
        return through(x1, y1, (y2 - y1) / (x2 - x1));
    }

    /** The unweighted least-squares line of y on x; all NaN where the x do not differ. */
    public static Line fit(double[] x, double[] y) {
        return fit(x, y, 0, x.length);
    }

    /** The least-squares line of the points from index {@code from} up to, not including, {@code to}. */
    public static Line fit(double[] x, double[] y, int from, int to) {
        var regression = new SimpleRegression();
        for (int i = from; i < to; i++) {
            regression.addData(x[i], y[i]);
        }
        return new Line(regression.getIntercept(), regression.getSlope());
    }

    /** The least-squares line through the origin; its slope is NaN where every x is 0. */
    public static Line fitThroughOrigin(double[] x, double[] y) {
        double products = 0;
        double squares = 0;
        for (int i = 0; i < x.length; i++) {
            products += x[i] * y[i];
            squares += x[i] * x[i];
        }
        return new Line(0, products / squares);
    }

    /** The y at x = 0. */
    public double intercept() {
        return intercept;
    }

    /** The rise for one unit of x. */
    public double slope() {
        return slope;
    }

    /** The y at this x. */
    public double at(double x) {
        return intercept + slope * x;
    }

    /** The x at which the line reaches this y. */
    public double reaching(double y) {
        return (y - intercept) / slope;
    }

    /** The x at which the two lines meet; not finite where they are parallel. */
    public double meeting(Line other) {
        return (other.intercept - intercept) / (slope - other.slope);
    }
}
