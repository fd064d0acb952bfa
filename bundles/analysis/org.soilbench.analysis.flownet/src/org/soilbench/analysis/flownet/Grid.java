package org.soilbench.analysis.flownet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.soilbench.analysis.flownet.GridAxis.Grading;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.numerics.Curves;

/**
 * Rectangular cells over the section, and the conductances between them. Column i counts from upstream and row j from
 * the bottom. Permeabilities are relative to the section's greatest.
 */
final class Grid {
    /** The solver needs about 80 MB for so many. */
    static final int MOST_CELLS = 150_000;

    private static final double GROWTH = 0.2;
    /** The first cell's size is at most these shares of the soil's depth and of the smallest gap beside a corner. */
    private static final double SHARE_OF_DEPTH = 1e-3;

    private static final double SHARE_OF_GAP = 2e-3;
    private static final double LEAST_SHARE_OF_DEPTH = 1e-6;
    private static final double LEAST_SIZE = 1e-9;
    private static final double LEAST_ROWS = 20;
    private static final double LEAST_ROWS_IN_A_LAYER = 2;
    private static final double LEAST_COLUMNS_IN_A_SPAN = 12;

    final GridAxis x;
    final GridAxis z;
    private final double[] kx;
    private final double[] kz;
    /** How many cells of each column are soil. */
    private final int[] heights;
    /** How many rows of each vertical edge are below any wall. */
    private final int[] openings;

    /** The grid whose cells are smaller, and grow more slowly, as the refinement rises from the usual 1. */
    Grid(Section section, double refinement) throws Refusal {
        Axes axes = axes(section, refinement);
        x = axes.x;
        z = axes.z;
        List<Bed> beds = IntStream.range(0, z.cells())
                .mapToObj(j -> section.under(z.centre(j)))
                .toList();
        double greatest = section.greatestK();
        kx = Curves.column(beds, bed -> bed.getKx() / greatest);
        kz = Curves.column(beds, bed -> Section.kz(bed) / greatest);
        heights = IntStream.range(0, x.cells())
                .map(i -> z.edgeAt(section.surface(x.centre(i))))
                .toArray();
        openings = IntStream.rangeClosed(0, x.cells())
                .map(i -> i == 0 || i == x.cells() ? 0 : Math.min(heights[i - 1], heights[i]))
                .toArray();
        for (Wall wall : section.input().getWalls()) {
            int edge = x.edgeAt(wall.getPosition());
            openings[edge] = Math.min(openings[edge], z.edgeAt(wall.getTipLevel()));
        }
    }

    private record Axes(GridAxis x, GridAxis z) {}

    private static Axes axes(Section section, double refinement) throws Refusal {
        List<Wall> walls = section.input().getWalls();
        double[] cornersX = GridAxis.distinct(DoubleStream.concat(
                DoubleStream.of(0, section.width()), walls.stream().mapToDouble(Wall::getPosition)));
        double[] cornersZ = GridAxis.distinct(DoubleStream.concat(
                DoubleStream.of(section.entry(), section.exit(), section.base()),
                walls.stream().mapToDouble(Wall::getTipLevel)));
        double[] linesX = GridAxis.distinct(DoubleStream.concat(
                Arrays.stream(cornersX), DoubleStream.of(section.upstreamEnd(), section.downstreamEnd())));
        double[] linesZ = GridAxis.distinct(DoubleStream.concat(
                Arrays.stream(cornersZ), section.flowing().stream().mapToDouble(Bed::getBottomLevel)));

        // Anisotropic soil behaves as isotropic soil stretched along x by √(kx/kz).
        var stretch = section.flowing().stream()
                .mapToDouble(bed -> Math.sqrt(bed.getKx() / Section.kz(bed)))
                .summaryStatistics();
        double gap = Math.min(smallestGap(linesZ, cornersZ), smallestGap(linesX, cornersX) / stretch.getMax());
        double depth = section.depth();
        double first = Math.clamp(SHARE_OF_GAP * gap, LEAST_SHARE_OF_DEPTH * depth, SHARE_OF_DEPTH * depth)
                / (refinement * refinement);
        double firstX = Math.max(LEAST_SIZE, first * Math.min(1, stretch.getMin()));
        double growth = GROWTH / refinement;
        GridAxis x = GridAxis.through(
                linesX, new Grading(cornersX, firstX, growth, Double.MAX_VALUE, LEAST_COLUMNS_IN_A_SPAN * refinement));
        GridAxis z = GridAxis.through(
                linesZ,
                new Grading(
                        cornersZ,
                        Math.max(LEAST_SIZE, first),
                        growth,
                        depth / (LEAST_ROWS * refinement),
                        LEAST_ROWS_IN_A_LAYER * refinement));
        if ((long) x.cells() * z.cells() > MOST_CELLS) {
            throw Refusal.of(
                    "grid-too-large",
                    List.of(Place.table("walls"), Place.table("layers")),
                    x.cells(),
                    z.cells(),
                    String.valueOf(MOST_CELLS));
        }

        return new Axes(x, z);
    }

    private static double smallestGap(double[] lines, double[] corners) {
        return IntStream.range(1, lines.length)
                .filter(i ->
                        Arrays.binarySearch(corners, lines[i - 1]) >= 0 || Arrays.binarySearch(corners, lines[i]) >= 0)
                .mapToDouble(i -> lines[i] - lines[i - 1])
                .min()
                .orElse(Double.MAX_VALUE);
    }

    /** The number of soil cells in a column. */
    int height(int i) {
        return heights[i];
    }

    /** From a cell's centre to its left or right face. */
    double halfAlong(int i, int j) {
        return 2 * kx[j] * z.size(j) / x.size(i);
    }

    /** From a cell's centre to its top or bottom face. */
    double halfAcross(int i, int j) {
        return 2 * kz[j] * x.size(i) / z.size(j);
    }

    /** Through the left face of a cell; 0 at a wall, the structure or an end. */
    double throughLeft(int i, int j) {
        return j < openings[i] ? inSeries(halfAlong(i - 1, j), halfAlong(i, j)) : 0;
    }

    /** Through the bottom face of a cell, to the soil below. */
    double throughBottom(int i, int j) {
        return j > 0 && j < heights[i] ? inSeries(halfAcross(i, j - 1), halfAcross(i, j)) : 0;
    }

    private static double inSeries(double one, double other) {
        return 1 / (1 / one + 1 / other);
    }
}
