package org.soilbench.mechanics.series;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.soilbench.mechanics.numerics.Curves;

/** Lines of equal value through a rectangular grid, by marching squares. A square with a NaN corner has none. */
public final class Contours {
    /** The points of the lines at one level, with NaN between one line and the next. */
    public record Path(double[] x, double[] y) {}

    /** The grid's edge from node (i, j) to the next node in x or in y. */
    private record Edge(int i, int j, boolean alongX) {}

    private final double[] xs;
    private final double[] ys;
    private final double[][] values;

    /** The contours of {@code values[i][j]} at {@code (xs[i], ys[j])}. */
    public Contours(double[] xs, double[] ys, double[][] values) {
        this.xs = xs;
        this.ys = ys;
        this.values = values;
    }

    /** The lines at a level. */
    public Path at(double level) {
        Map<Edge, List<Edge>> links = new LinkedHashMap<>();
        for (int i = 0; i + 1 < xs.length; i++) {
            for (int j = 0; j + 1 < ys.length; j++) {
                double least = Math.min(
                        Math.min(values[i][j], values[i + 1][j]), Math.min(values[i][j + 1], values[i + 1][j + 1]));
                double most = Math.max(
                        Math.max(values[i][j], values[i + 1][j]), Math.max(values[i][j + 1], values[i + 1][j + 1]));
                if (least < level && most >= level) {
                    linkAcross(i, j, level, links);
                }
            }
        }
        List<double[]> points = new ArrayList<>();
        Set<Edge> visited = new HashSet<>();
        // Open lines are followed from an end; what is left are loops.
        links.keySet().stream()
                .filter(edge -> links.get(edge).size() == 1)
                .forEach(end -> follow(end, level, links, visited, points));
        links.keySet().forEach(edge -> follow(edge, level, links, visited, points));
        return new Path(Curves.column(points, point -> point[0]), Curves.column(points, point -> point[1]));
    }

    private void linkAcross(int i, int j, double level, Map<Edge, List<Edge>> links) {
        List<Edge> crossed = List.of(
                        new Edge(i, j, true),
                        new Edge(i + 1, j, false),
                        new Edge(i, j + 1, true),
                        new Edge(i, j, false))
                .stream()
                .filter(edge -> start(edge) < level != end(edge) < level)
                .toList();
        for (int k = 0; k < crossed.size(); k += 2) {
            links.computeIfAbsent(crossed.get(k), edge -> new ArrayList<>()).add(crossed.get(k + 1));
            links.computeIfAbsent(crossed.get(k + 1), edge -> new ArrayList<>()).add(crossed.get(k));
        }
    }

    private void follow(
            Edge first, double level, Map<Edge, List<Edge>> links, Set<Edge> visited, List<double[]> points) {
        if (visited.contains(first)) {
            return;
        }
        Edge edge = first;
        while (visited.add(edge)) {
            points.add(crossing(edge, level));
            edge = links.get(edge).stream()
                    .filter(next -> !visited.contains(next))
                    .findFirst()
                    .orElse(edge);
        }
        if (links.get(first).size() == 2) {
            points.add(crossing(first, level));
        }
        points.add(new double[] {Double.NaN, Double.NaN});
    }

    private double[] crossing(Edge edge, double level) {
        double fraction = (level - start(edge)) / (end(edge) - start(edge));
        return edge.alongX
                ? new double[] {Curves.between(xs[edge.i], xs[edge.i + 1], fraction), ys[edge.j]}
                : new double[] {xs[edge.i], Curves.between(ys[edge.j], ys[edge.j + 1], fraction)};
    }

    private double start(Edge edge) {
        return values[edge.i][edge.j];
    }

    private double end(Edge edge) {
        return edge.alongX ? values[edge.i + 1][edge.j] : values[edge.i][edge.j + 1];
    }
}
