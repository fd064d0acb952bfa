package org.soilbench.lab.crs;

import static org.soilbench.mechanics.units.Factors.KPA_PER_MPA;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.consolidation.Compressibility;
import org.soilbench.mechanics.consolidation.CompressionOffer;
import org.soilbench.mechanics.consolidation.LogCurve;
import org.soilbench.mechanics.consolidation.Loop;
import org.soilbench.mechanics.consolidation.Loops;

/** The continuous curve of void ratio against effective stress: its first loading and its loops. */
final class CompressionCurve {
    private static final double GROUPS_A_CYCLE = 10;

    /** A stress on the border between two groups belongs to the upper, whatever unit it came in. */
    private static final double BORDER_TOLERANCE = 1e-9;

    /** A model is offered a reading each time the stress has moved by this many log cycles. */
    private static final double OFFERED_SPACING = 0.04;

    private static final int GREATEST_OFFERED = 500;

    private final Reduced readings;
    private final List<Phase> phases;
    private final double[] stress;
    private final double[] voidRatio;
    private final int[] firstLoading;

    CompressionCurve(Reduced readings, List<Phase> phases) {
        this.readings = readings;
        this.phases = phases;
        this.stress = readings.getEffectiveStress();
        this.voidRatio = readings.getVoidRatio();
        IntStream.Builder rows = IntStream.builder();
        double greatest = 0;
        for (Phase phase : phases) {
            for (int row = phase.first(); row <= phase.last(); row++) {
                if (stress[row] > greatest) {
                    greatest = stress[row];
                    if (phase.loads() && SteadyState.isSteady(readings, row)) {
                        rows.add(row);
                    }
                }
            }
        }
        this.firstLoading = rows.build().toArray();
    }

    /** The steady loading readings whose effective stress is the greatest so far. */
    int[] firstLoading() {
        return firstLoading;
    }

    /** Means of ten groups a log cycle, so that the constructions see the curve and not the noise. */
    LogCurve firstLoadingPoints() {
        DoubleStream.Builder stresses = DoubleStream.builder();
        DoubleStream.Builder voidRatios = DoubleStream.builder();
        int next = 0;
        while (next < firstLoading.length) {
            int first = next;
            double group = group(firstLoading[first]);
            double logs = 0;
            double voids = 0;
            for (; next < firstLoading.length && group(firstLoading[next]) == group; next++) {
                logs += Math.log10(stress[firstLoading[next]]);
                voids += voidRatio[firstLoading[next]];
            }
            stresses.add(Math.pow(10, logs / (next - first)));
            voidRatios.add(voids / (next - first));
        }
        return new LogCurve(stresses.build().toArray(), voidRatios.build().toArray());
    }

    private double group(int row) {
        return Math.floor(GROUPS_A_CYCLE * Math.log10(stress[row]) + BORDER_TOLERANCE);
    }

    static List<StressRange> ranges(LogCurve points) {
        List<StressRange> ranges = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            double strain = (points.y()[i - 1] - points.y()[i]) / (1 + points.y()[i - 1]);
            StressRange range = CrsFactory.eINSTANCE.createStressRange();
            range.setStress(points.x()[i]);
            range.setMv(KPA_PER_MPA * strain / (points.x()[i] - points.x()[i - 1]));
            ranges.add(range);
        }
        return ranges;
    }

    List<Loop> loops() {
        List<Loop> loops = new ArrayList<>();
        for (int i = 0; i < phases.size(); i++) {
            if (phases.get(i).unloads()) {
                boolean held = i + 1 < phases.size() && phases.get(i + 1).holds();
                loops.add(loop(phases.get(i), held ? i + 1 : i));
            }
        }
        return loops;
    }

    private Loop loop(Phase unloading, int lastPhase) {
        int start = unloading.datum();
        int unloaded = last(
                unloading.first(), phases.get(lastPhase).last(), row -> SteadyState.isUsable(readings, row), start);
        int reloaded = unloaded;
        if (lastPhase + 1 < phases.size() && phases.get(lastPhase + 1).loads()) {
            Phase reloading = phases.get(lastPhase + 1);
            IntPredicate within = row ->
                    Threshold.above(stress[row], stress[unloaded]) && Threshold.atMost(stress[row], stress[start]);
            reloaded = last(reloading.first(), reloading.last(), within, unloaded);
        }
        return Loops.of(stress, voidRatio, start, unloaded, reloaded);
    }

    private static int last(int from, int to, IntPredicate test, int otherwise) {
        return IntStream.rangeClosed(from, to).filter(test).max().orElse(otherwise);
    }

    /** Offers steady readings evenly spaced in log stress, so that every part of the curve weighs alike in a fit. */
    void offer(Compressibility results) {
        double spacing = OFFERED_SPACING;
        int[] rows = spaced(spacing);
        while (rows.length > GREATEST_OFFERED + phases.size()) {
            spacing *= 2;
            rows = spaced(spacing);
        }
        Arrays.stream(rows).forEach(row -> CompressionOffer.add(stress[row], voidRatio[row], results));
    }

    private int[] spaced(double spacing) {
        IntStream.Builder rows = IntStream.builder();
        double offered = Double.NEGATIVE_INFINITY;
        for (Phase phase : phases) {
            int end = last(phase.first(), phase.last(), row -> SteadyState.isSteady(readings, row), -1);
            for (int row = phase.first(); row <= end; row++) {
                double log = Math.log10(stress[row]);
                if (row == end || SteadyState.isSteady(readings, row) && Math.abs(log - offered) >= spacing) {
                    rows.add(row);
                    offered = log;
                }
            }
        }
        return rows.build().toArray();
    }
}
