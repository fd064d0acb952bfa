package org.soilbench.analysis.flownet;

import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.soilbench.mechanics.numerics.Curves;

/**
 * Steady seepage through the section, by cell-centred finite volumes. A potential is the share of the head difference
 * that is left: 1 where the water enters and 0 where it leaves.
 */
final class HeadField {
    final Section section;
    final Grid grid;
    /** The first column under the structure, and the first downstream of it. */
    final int heel;

    final int toe;
    private final Dissection cells;
    private final double[] potentials;

    HeadField(Section section, Grid grid, DoubleConsumer progress) {
        this.section = section;
        this.grid = grid;
        heel = grid.x.edgeAt(0);
        toe = grid.x.edgeAt(section.width());
        cells = new Dissection(grid);
        var network = new Network(cells.count());
        for (int i = 0; i < grid.x.cells(); i++) {
            connect(i, network);
        }
        potentials = network.solve(progress);
    }

    private void connect(int i, Network network) {
        for (int j = 0; j < grid.height(i); j++) {
            if (grid.throughLeft(i, j) > 0) {
                network.join(cells.of(i - 1, j), cells.of(i, j), grid.throughLeft(i, j));
            }
            if (j > 0) {
                network.join(cells.of(i, j - 1), cells.of(i, j), grid.throughBottom(i, j));
            }
        }
        if (i < heel || i >= toe) {
            int top = grid.height(i) - 1;
            network.joinToHead(cells.of(i, top), grid.halfAcross(i, top), i < heel ? 1 : 0);
        }
    }

    private double potential(int i, int j) {
        return potentials[cells.of(i, j)];
    }

    /** The flow downstream through a cell's left face. */
    private double flowAlong(int i, int j) {
        double conductance = grid.throughLeft(i, j);
        return conductance > 0 ? conductance * (potential(i - 1, j) - potential(i, j)) : 0;
    }

    /** The flow upwards through a cell's bottom face, or through the surface. */
    private double flowUp(int i, int j) {
        if (j < grid.height(i)) {
            return j == 0 ? 0 : grid.throughBottom(i, j) * (potential(i, j - 1) - potential(i, j));
        }
        return i >= heel && i < toe ? 0 : grid.halfAcross(i, j - 1) * (potential(i, j - 1) - (i < heel ? 1 : 0));
    }

    /** The potential within a soil cell: linear from its centre to each face, so never across a wall or a boundary. */
    double potential(int i, int j, double x, double z) {
        double along = Math.clamp(2 * (x - grid.x.centre(i)) / grid.x.size(i), -1, 1);
        double up = Math.clamp(2 * (z - grid.z.centre(j)) / grid.z.size(j), -1, 1);
        return potential(i, j)
                - along * flowAlong(along < 0 ? i : i + 1, j) / grid.halfAlong(i, j)
                - up * flowUp(i, up < 0 ? j : j + 1) / grid.halfAcross(i, j);
    }

    /** The potential in a column, at a level in its soil. */
    double potential(int i, double x, double z) {
        return potential(i, Math.min(grid.z.cellAt(z), grid.height(i) - 1), x, z);
    }

    /** The total head in m in a column, at a level in its soil. */
    double head(int i, double x, double z) {
        return section.input().getDownstreamWaterLevel() + section.headDifference() * potential(i, x, z);
    }

    /** In kPa. */
    double porePressure(int i, double x, double z) {
        return section.input().getWaterUnitWeight() * (head(i, x, z) - z);
    }

    private double outflow() {
        return IntStream.range(toe, grid.x.cells())
                .mapToDouble(i -> flowUp(i, grid.height(i)))
                .sum();
    }

    /** The flow through the downstream ground, in m³/s for each m, of one side where the section is mirrored. */
    double discharge() {
        return outflow() * section.greatestK() * section.headDifference();
    }

    /** Nf/Nd; NaN where there are several layers. */
    double shapeFactor() {
        if (section.input().getLayers().size() > 1) {
            return Double.NaN;
        }
        Bed bed = section.input().getLayers().getFirst();
        return outflow() / Math.sqrt(bed.getKx() / section.greatestK() * (Section.kz(bed) / section.greatestK()));
    }

    /** The upward gradient at the downstream ground, beside the structure. */
    double exitGradient() {
        int top = grid.height(toe) - 1;
        return section.headDifference() * potential(toe, top) / (grid.z.size(top) / 2);
    }

    /** The mean head above the downstream water, in m, along the base of Terzaghi's prism. */
    double heaveHead() {
        double level = section.exit() - section.embedment();
        double end = grid.x.edges()[toe] + section.prismWidth();
        double sum = 0;
        for (int i = toe; i < grid.x.cells() && grid.x.edges()[i] < end; i++) {
            double from = grid.x.edges()[i];
            double to = Math.min(end, grid.x.edges()[i + 1]);
            sum += (to - from) * potential(i, (from + to) / 2, level);
        }
        return section.headDifference() * sum / section.prismWidth();
    }

    /** The share of the discharge that passes below each node of the grid; NaN outside the soil. */
    double[][] streamFunction() {
        double whole = outflow();
        double[][] stream = new double[grid.x.cells() + 1][];
        for (int i = 0; i < stream.length; i++) {
            int height = Math.max(grid.height(Math.max(0, i - 1)), grid.height(Math.min(i, grid.x.cells() - 1)));
            stream[i] = Curves.gaps(grid.z.cells() + 1);
            stream[i][0] = 0;
            for (int j = 0; j < height; j++) {
                stream[i][j + 1] = stream[i][j] + flowAlong(i, j) / whole;
            }
        }
        return stream;
    }
}
