package org.soilbench.lab.oedometer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.consolidation.CompressionCharts;
import org.soilbench.mechanics.consolidation.LogCurve;
import org.soilbench.mechanics.consolidation.Loop;
import org.soilbench.mechanics.consolidation.Loops;
import org.soilbench.mechanics.numerics.Curves;

/** Sorts a loading programme into first loading and loops. Increments at zero stress are on neither. */
final class Programme {
    /** A stress within this factor of an earlier one is a return to it. */
    private static final double SAME_STRESS = 1.001;

    private static final double GREATEST_LOAD_STEP = 2.6;
    private static final int DRAWN_POINTS_A_STEP = 8;

    private final List<Reduced> increments;
    private final int[] rows;
    private final double[] stress;
    private final double[] voidRatio;

    Programme(List<Reduced> increments) {
        this.increments = increments;
        this.rows = IntStream.range(0, increments.size())
                .filter(row -> increments.get(row).getStress() > 0
                        && increments.get(row).getVoidRatio() > 0)
                .toArray();
        this.stress = Curves.pick(Curves.column(increments, Reduced::getStress), rows);
        this.voidRatio = Curves.pick(Curves.column(increments, Reduced::getVoidRatio), rows);
    }

    LogCurve firstLoading() {
        int[] points = firstLoadingPoints();
        return new LogCurve(Curves.pick(stress, points), Curves.pick(voidRatio, points));
    }

    private int[] firstLoadingPoints() {
        IntStream.Builder points = IntStream.builder();
        double greatest = 0;
        for (int i = 0; i < stress.length; i++) {
            if (Threshold.above(stress[i], SAME_STRESS * greatest)) {
                points.add(i);
            }
            greatest = Math.max(greatest, stress[i]);
        }
        return points.build().toArray();
    }

    List<Loop> loops() {
        List<Loop> loops = new ArrayList<>();
        int start = 0;
        while (start < stress.length) {
            int unloaded = start;
            while (unloaded + 1 < stress.length && Threshold.below(stress[unloaded + 1], stress[unloaded])) {
                unloaded++;
            }
            if (unloaded > start) {
                loops.add(Loops.of(stress, voidRatio, start, unloaded, reloaded(unloaded, stress[start])));
            }
            start = Math.max(unloaded, start + 1);
        }
        return loops;
    }

    private int reloaded(int unloaded, double peak) {
        int last = unloaded;
        while (last + 1 < stress.length
                && Threshold.above(stress[last + 1], stress[last])
                && Threshold.atMost(stress[last + 1], SAME_STRESS * peak)) {
            last++;
        }
        return last;
    }

    /** Steps of first loading follow the smooth curve on which the constructions are made; loops are chords. */
    Chart draw(Run run) {
        int[] points = firstLoadingPoints();
        LogCurve curve = firstLoading();
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (int i = 0; i < stress.length; i++) {
            if (Arrays.binarySearch(points, i - 1) >= 0 && Arrays.binarySearch(points, i) >= 0) {
                for (double between : Curves.logarithmic(stress[i - 1], stress[i], DRAWN_POINTS_A_STEP)) {
                    x.add(between);
                    y.add(curve.smooth(Math.log10(between)));
                }
            }
            x.add(stress[i]);
            y.add(voidRatio[i]);
        }
        Chart chart = CompressionCharts.compression(run);
        chart.points(stress, voidRatio).named("increments");
        chart.line(x.build().toArray(), y.build().toArray());
        return chart;
    }

    void check(Input input, Run run) {
        int[] points = firstLoadingPoints();
        for (int i = 1; i < points.length; i++) {
            double before = stress[points[i - 1]];
            double after = stress[points[i]];
            if (Threshold.above(after, GREATEST_LOAD_STEP * before)) {
                run.warn("large-load-step", place(input, rows[points[i]]), before, after, GREATEST_LOAD_STEP);
            }
        }
        double before = input.getSeatingStress();
        for (int row = 0; row < increments.size(); row++) {
            Reduced increment = increments.get(row);
            double start = increment.getStartVoidRatio();
            if (Threshold.above(increment.getStress(), before) && Threshold.above(increment.getVoidRatio(), start)) {
                run.warn("swelling-under-load", place(input, row), start, increment.getVoidRatio());
            }
            before = increment.getStress();
        }
    }

    private static Place place(Input input, int row) {
        return Place.of(input.getIncrements().get(row));
    }
}
