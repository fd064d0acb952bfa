package org.soilbench.mechanics.ground;

import java.util.stream.IntStream;
import org.soilbench.mechanics.numerics.Curves;

/** A uniformly loaded polygon, whose stress is integrated exactly, edge by edge (after Newmark 1935 and 1942). */
public final class Outline implements Footprint {
    private final double[] xs;
    private final double[] ys;
    private final double signedArea;

    /** The vertices go round in either sense, and the first is not repeated. */
    Outline(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
        signedArea = IntStream.range(0, xs.length)
                        .mapToDouble(i -> turn(0, i, next(i)))
                        .sum()
                / 2;
    }

    static Outline rectangle(double x, double y, double width, double length) {
        double[] xs = {x - width / 2, x + width / 2, x + width / 2, x - width / 2};
        double[] ys = {y - length / 2, y - length / 2, y + length / 2, y + length / 2};
        return new Outline(xs, ys);
    }

    /** The regular polygon with the circle's area. */
    static Outline circle(double x, double y, double diameter, int vertices) {
        double step = 2 * Math.PI / vertices;
        double radius = diameter / 2 * Math.sqrt(step / Math.sin(step));
        return new Outline(
                Curves.tabulate(vertices, i -> x + radius * Math.cos(i * step)),
                Curves.tabulate(vertices, i -> y + radius * Math.sin(i * step)));
    }

    @Override
    public Influence at(double x, double y, double z) {
        double solidAngle = 0;
        double edgeTerms = 0;
        for (int i = 0; i < xs.length; i++) {
            double edgeX = xs[next(i)] - xs[i];
            double edgeY = ys[next(i)] - ys[i];
            double length = Math.sqrt(edgeX * edgeX + edgeY * edgeY);
            double offset = ((xs[i] - x) * edgeY - (ys[i] - y) * edgeX) / length;
            if (Math.abs(offset) >= Ground.SAME_DEPTH) {
                double start = ((xs[i] - x) * edgeX + (ys[i] - y) * edgeY) / length;
                solidAngle += triangleAngle(offset, start + length, z) - triangleAngle(offset, start, z);
                edgeTerms += edgeTerm(offset, start + length, z) - edgeTerm(offset, start, z);
            }
        }
        double sense = Math.signum(signedArea);
        return new Influence(sense * (solidAngle + edgeTerms) / (2 * Math.PI), sense * solidAngle);
    }

    /** atan(s/h) − atan(z s / (h R)) as one arctangent, which does not cancel at depth. */
    private static double triangleAngle(double h, double s, double z) {
        double plan = h * h + s * s;
        double r = Math.sqrt(plan + z * z);
        return Math.atan(s * h * plan / ((r + z) * (h * h * r + z * s * s)));
    }

    private static double edgeTerm(double h, double s, double z) {
        return h * z * s / ((h * h + z * z) * Math.sqrt(h * h + s * s + z * z));
    }

    double area() {
        return Math.abs(signedArea);
    }

    /** Whether two edges that are not neighbours cross or touch. */
    boolean crossesItself() {
        for (int i = 0; i < xs.length; i++) {
            for (int j = i + 2; j < xs.length; j++) {
                if (next(j) != i && straddles(i, j) && straddles(j, i) && overlap(xs, i, j) && overlap(ys, i, j)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean straddles(int edge, int other) {
        return turn(edge, next(edge), other) * turn(edge, next(edge), next(other)) <= 0;
    }

    private boolean overlap(double[] along, int edge, int other) {
        return Math.max(along[edge], along[next(edge)]) >= Math.min(along[other], along[next(other)])
                && Math.max(along[other], along[next(other)]) >= Math.min(along[edge], along[next(edge)]);
    }

    /** Twice the area of three vertices, positive where they run anticlockwise. */
    private double turn(int a, int b, int c) {
        return (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);
    }

    private int next(int vertex) {
        return vertex + 1 == xs.length ? 0 : vertex + 1;
    }

    /** The x at which a line along x enters and leaves the outline, in rising order. */
    public double[] cutAt(double y) {
        return IntStream.range(0, xs.length)
                .filter(i -> ys[i] <= y != ys[next(i)] <= y)
                .mapToDouble(i -> Curves.between(xs[i], xs[next(i)], (y - ys[i]) / (ys[next(i)] - ys[i])))
                .sorted()
                .toArray();
    }

    /** The x of the vertices, with the first again at the end. */
    public double[] closedX() {
        return closed(xs);
    }

    /** The y of the vertices, with the first again at the end. */
    public double[] closedY() {
        return closed(ys);
    }

    private static double[] closed(double[] values) {
        return IntStream.rangeClosed(0, values.length)
                .mapToDouble(i -> values[i % values.length])
                .toArray();
    }
}
