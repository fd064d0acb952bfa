package org.soilbench.analysis.settlement;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.soilbench.api.Chart;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.ground.Ground;
import org.soilbench.mechanics.ground.LayerColumn;
import org.soilbench.mechanics.numerics.Curves;

/** Stresses and accumulated settlement against depth, beside the layers. */
final class DepthCharts {
    private DepthCharts() {}

    static void draw(LoadedGround loaded, List<Slice> slices, Run run) {
        if (!slices.isEmpty()) {
            stresses(loaded, slices, run.chart("stresses"));
            accumulated(loaded, slices, run.chart("accumulated"));
        }
    }

    private static void stresses(LoadedGround loaded, List<Slice> slices, Chart chart) {
        double[] depths = along(slices, Slice::depth);
        double[] initial = along(slices, slice -> slice.stresses().initial());
        double[] last = along(slices, slice -> slice.stresses().last());
        double[] preconsolidation = along(slices, slice -> slice.stresses().preconsolidation());
        // A layer of one slice has no line to show.
        boolean marked = slices.stream().anyMatch(slice -> slice.thickness() == loaded.countedThickness(slice.layer()));
        List<double[]> curves = List.of(initial, last, preconsolidation);
        List<String> names = List.of("initialEffectiveStress", "finalEffectiveStress", "preconsolidationStress");
        for (int i = 0; i < curves.size(); i++) {
            if (Curves.hasValues(curves.get(i))) {
                chart.line(curves.get(i), depths).set(i).named(names.get(i));
                if (marked) {
                    chart.points(curves.get(i), depths).set(i).named(names.get(i));
                }
            }
        }
        new LayerColumn(chart, "effectiveStress", "kPa", initial, last, preconsolidation)
                .draw(loaded.ground(), loaded.longTerm());
    }

    /** A value of each slice, with a gap where the slices do not touch. */
    private static double[] along(List<Slice> slices, ToDoubleFunction<Slice> value) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (int i = 0; i < slices.size(); i++) {
            if (i > 0 && slices.get(i).layer() > slices.get(i - 1).layer() + 1) {
                values.add(Double.NaN);
            }
            values.add(value.applyAsDouble(slices.get(i)));
        }
        return values.build().toArray();
    }

    private static void accumulated(LoadedGround loaded, List<Slice> slices, Chart chart) {
        double[] depths = slices.reversed().stream()
                .flatMapToDouble(slice -> DoubleStream.of(slice.bottom(), slice.top()))
                .toArray();
        double[] primary = fromBase(slices, slice -> Sums.orZero(slice.primary()));
        double[] both = fromBase(slices, slice -> Sums.orZero(slice.primary()) + Sums.orZero(slice.immediate()));
        if (!Double.isNaN(Sums.of(slices, Slice::immediate))) {
            chart.line(both, depths).set(0).named("immediateAndPrimary");
        }
        chart.line(primary, depths).set(1).named("primarySettlement");
        new LayerColumn(chart, "settlement", "mm", primary, both).draw(loaded.ground(), loaded.longTerm());
    }

    /** The running sum at the bottom and the top of each slice, from the lowest. */
    private static double[] fromBase(List<Slice> slices, ToDoubleFunction<Slice> settlement) {
        DoubleStream.Builder sums = DoubleStream.builder();
        double sum = 0;
        for (Slice slice : slices.reversed()) {
            sums.add(sum);
            sum += settlement.applyAsDouble(slice);
            sums.add(sum);
        }
        return sums.build().toArray();
    }

    /** Draws a value that is uniform within each slice. */
    static Trace steps(Chart chart, List<Slice> slices, ToDoubleFunction<Slice> value) {
        DoubleStream.Builder values = DoubleStream.builder();
        DoubleStream.Builder depths = DoubleStream.builder();
        double reached = slices.getFirst().top();
        for (Slice slice : slices) {
            if (slice.top() > reached + Ground.SAME_DEPTH) {
                values.add(Double.NaN);
                depths.add(Double.NaN);
            }
            values.add(value.applyAsDouble(slice)).add(value.applyAsDouble(slice));
            depths.add(slice.top()).add(slice.bottom());
            reached = slice.bottom();
        }
        return chart.line(values.build().toArray(), depths.build().toArray());
    }
}
