package org.soilbench.analysis.settlement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.Intervals;

/**
 * Several layers in contact (Schiffman and Stein 1970): m ∂u/∂t = ∂/∂z (cv m ∂u/∂z), by finite volumes and backward
 * Euler steps that grow geometrically.
 */
final class LayeredDissipation implements Dissipation {
    private static final int CELLS_PER_LAYER = 200;
    private static final double FIRST_TIME_FACTOR = 1e-8;
    private static final double STEP_GROWTH = 1.01;
    private static final int MOST_STEPS = 6000;
    /** The share of the initial excess pressure at which it counts as gone. */
    private static final double GONE = 1e-10;

    /** The slices of one layer, with its volume compressibility and its coefficient of consolidation. */
    record Stratum(List<Slice> slices, double mv, double cv) {}

    private record Cell(double top, double size, double excess, double mv, double cv) {
        double resistance() {
            return size / (2 * cv * mv);
        }
    }

    private final List<Cell> cells = new ArrayList<>();
    private final double[] storage;
    /** Through each face, from the top one to the base. */
    private final double[] conductance;
    /** The depths of the faces and the centres, in turn. */
    private final double[] nodes;

    private final double beginning;
    private final double[] times;
    private final double[] degrees;
    private final Run run;

    LayeredDissipation(List<Stratum> strata, boolean baseDrains, Run run) {
        this.run = run;
        strata.forEach(this::addCells);
        int count = cells.size();
        storage = Curves.column(cells, cell -> cell.mv * cell.size);
        conductance = IntStream.rangeClosed(0, count)
                .mapToDouble(face -> 1 / (resistance(face - 1) + resistance(face)))
                .toArray();
        if (!baseDrains) {
            conductance[count] = 0;
        }
        nodes = DoubleStream.concat(
                        cells.stream().flatMapToDouble(cell -> DoubleStream.of(cell.top, cell.top + cell.size / 2)),
                        DoubleStream.of(cells.getLast().top + cells.getLast().size))
                .toArray();
        double path = Sums.of(cells, cell -> cell.size / Math.sqrt(cell.cv));
        beginning = FIRST_TIME_FACTOR * path * path;
        degrees = march();
        times = Curves.tabulate(degrees.length, this::timeAfter);
    }

    private void addCells(Stratum stratum) {
        int perSlice = Math.ceilDiv(CELLS_PER_LAYER, stratum.slices.size());
        for (Slice slice : stratum.slices) {
            double size = slice.thickness() / perSlice;
            for (int i = 0; i < perSlice; i++) {
                cells.add(
                        new Cell(slice.top() + i * size, size, slice.stresses().excess(), stratum.mv, stratum.cv));
            }
        }
    }

    private double resistance(int cell) {
        return cell < 0 || cell == cells.size() ? 0 : cells.get(cell).resistance();
    }

    private double timeAfter(int steps) {
        return steps == 0 ? 0 : beginning * Math.pow(STEP_GROWTH, steps - 1.0);
    }

    /** The degree of consolidation after each step, until the excess pressure is gone. */
    private double[] march() {
        double[] excess = Curves.column(cells, Cell::excess);
        double stored = stored(excess);
        double negligible = GONE * largest(excess);
        double[] history = new double[MOST_STEPS + 1];
        int steps = 0;
        do {
            excess = step(excess, ++steps);
            history[steps] = 1 - stored(excess) / stored;
        } while (steps < MOST_STEPS && largest(excess) > negligible);
        return Arrays.copyOf(history, steps + 1);
    }

    private double stored(double[] excess) {
        double sum = 0;
        for (int i = 0; i < excess.length; i++) {
            sum += storage[i] * excess[i];
        }
        return sum;
    }

    private static double largest(double[] excess) {
        double largest = 0;
        for (double value : excess) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** One implicit step, by the Thomas algorithm in a form with no subtraction, so that any contrast is safe. */
    private double[] step(double[] before, int number) {
        run.progress(0.5 + 0.5 * number / MOST_STEPS);
        double duration = timeAfter(number) - timeAfter(number - 1);
        int count = before.length;
        double[] share = new double[count];
        double[] after = new double[count];
        double leak = conductance[0];
        double carried = 0;
        for (int i = 0; i < count; i++) {
            double capacity = storage[i] / duration;
            double pivot = leak + capacity + conductance[i + 1];
            share[i] = conductance[i + 1] / pivot;
            after[i] = (capacity * before[i] + carried) / pivot;
            carried = conductance[i + 1] * after[i];
            leak = (leak + capacity) * share[i];
        }
        for (int i = count - 2; i >= 0; i--) {
            after[i] += share[i] * after[i + 1];
        }
        return after;
    }

    @Override
    public double degree(double time) {
        return time >= end() ? 1 : Curves.interpolate(times, degrees, time);
    }

    /** Marches again, since keeping every step's pressures would take too much memory. */
    @Override
    public double[] excess(double[] at, double[] depths) {
        double[] values = new double[at.length];
        double[] before = Curves.column(cells, Cell::excess);
        double[] after = step(before, 1);
        int steps = 1;
        List<Integer> inOrder = IntStream.range(0, at.length)
                .filter(i -> at[i] < end())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> at[i]))
                .toList();
        for (int i : inOrder) {
            while (times[steps] < at[i]) {
                before = after;
                after = step(before, ++steps);
            }
            double fraction = (at[i] - times[steps - 1]) / (times[steps] - times[steps - 1]);
            values[i] = Curves.between(atDepth(before, depths[i]), atDepth(after, depths[i]), fraction);
        }
        return values;
    }

    private double atDepth(double[] excess, double depth) {
        int lower = Intervals.endingAt(nodes, depth) + 1;
        double fraction = (depth - nodes[lower - 1]) / (nodes[lower] - nodes[lower - 1]);
        return Curves.between(atNode(excess, lower - 1), atNode(excess, lower), fraction);
    }

    /** At a face, the pressure that makes the flow on its two sides equal. */
    private double atNode(double[] excess, int node) {
        int cell = node / 2;
        if (node % 2 == 1) {
            return excess[cell];
        }
        double upper = cell == 0 ? 0 : excess[cell - 1];
        double lower = cell == excess.length ? 0 : excess[cell];
        return Curves.between(upper, lower, resistance(cell - 1) * conductance[cell]);
    }

    @Override
    public double beginning() {
        return beginning;
    }

    @Override
    public double end() {
        return times[times.length - 1];
    }
}
