package org.soilbench.charts;

import java.util.Arrays;

/** A growing list of points on the page, with NaN between the pieces of a line. */
final class Polyline {
    private double[] xs = new double[16];
    private double[] ys = new double[16];
    private int size;

    void add(double x, double y) {
        if (size == xs.length) {
            xs = Arrays.copyOf(xs, 2 * size);
            ys = Arrays.copyOf(ys, 2 * size);
        }
        xs[size] = x;
        ys[size++] = y;
    }

    /** Adds a segment, which continues the line where it starts at the last point. */
    void addSegment(double x1, double y1, double x2, double y2) {
        if (size == 0 || xs[size - 1] != x1 || ys[size - 1] != y1) {
            if (size > 0) {
                add(Double.NaN, Double.NaN);
            }
            add(x1, y1);
        }
        add(x2, y2);
    }

    int size() {
        return size;
    }

    double x(int index) {
        return xs[index];
    }

    double y(int index) {
        return ys[index];
    }

    /** The length of the segment that ends at a point; NaN where none does. */
    double lengthTo(int index) {
        double dx = xs[index] - xs[index - 1];
        double dy = ys[index] - ys[index - 1];
        return Math.sqrt(dx * dx + dy * dy);
    }
}
