package org.soilbench.analysis.flownet;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.soilbench.mechanics.series.Intervals;

/** The edges of the cells along one direction, rising. */
record GridAxis(double[] edges) {
    /**
     * How cells are sized: they grow with their distance from the nearest corner, where the gradient is infinite.
     *
     * @param corners the coordinates of the corners and tips
     * @param first the size of a cell at a corner
     * @param growth by what share of its size a cell exceeds the one before
     * @param largest the greatest size
     * @param least the fewest cells between two lines
     */
    record Grading(double[] corners, double first, double growth, double largest, double least) {
        double sizeAt(double coordinate) {
            double distance = Arrays.stream(corners)
                    .map(corner -> Math.abs(corner - coordinate))
                    .min()
                    .orElseThrow();
            return Math.min(largest, first + growth * distance);
        }
    }

    /** Cells that have an edge on each of the lines. */
    static GridAxis through(double[] lines, Grading grading) {
        DoubleStream.Builder edges = DoubleStream.builder().add(lines[0]);
        for (int i = 1; i < lines.length; i++) {
            double middle = (lines[i - 1] + lines[i]) / 2;
            Arrays.stream(towardsMiddle(lines[i - 1], middle, grading)).forEach(edges);
            edges.add(middle);
            Arrays.stream(towardsMiddle(lines[i], middle, grading)).sorted().forEach(edges);
            edges.add(lines[i]);
        }
        return new GridAxis(edges.build().toArray());
    }

    /** The edges strictly between a line and the middle of its interval. They overshoot, and are shrunk to fit. */
    private static double[] towardsMiddle(double line, double middle, Grading grading) {
        double length = Math.abs(middle - line);
        double sense = Math.signum(middle - line);
        DoubleStream.Builder distances = DoubleStream.builder();
        double reached = 0;
        while (reached < length) {
            distances.add(reached);
            reached += Math.min(grading.sizeAt(line + sense * reached), 2 * length / grading.least);
        }
        double shrink = length / reached;
        return distances
                .build()
                .skip(1)
                .map(distance -> line + sense * shrink * distance)
                .toArray();
    }

    /** The coordinates in rising order, without those that repeat another. */
    static double[] distinct(DoubleStream coordinates) {
        DoubleStream.Builder kept = DoubleStream.builder();
        double last = Double.NEGATIVE_INFINITY;
        for (double coordinate : coordinates.sorted().toArray()) {
            if (coordinate - last > Section.SAME) {
                kept.add(coordinate);
                last = coordinate;
            }
        }
        return kept.build().toArray();
    }

    int cells() {
        return edges.length - 1;
    }

    double size(int cell) {
        return edges[cell + 1] - edges[cell];
    }

    double centre(int cell) {
        return (edges[cell] + edges[cell + 1]) / 2;
    }

    /** The index of the edge nearest to a coordinate. */
    int edgeAt(double coordinate) {
        int cell = cellAt(coordinate);
        return coordinate < centre(cell) ? cell : cell + 1;
    }

    /** The cell that holds a coordinate, or the end cell beyond which it lies. */
    int cellAt(double coordinate) {
        return Intervals.startingAt(edges, coordinate);
    }
}
