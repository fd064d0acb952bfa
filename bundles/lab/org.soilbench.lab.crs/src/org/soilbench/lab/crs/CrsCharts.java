package org.soilbench.lab.crs;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.mechanics.consolidation.CompressionCharts;
import org.soilbench.mechanics.numerics.Curves;

/** The charts of a test. */
record CrsCharts(Input input, Results results, List<Phase> phases, Run run) {
    Chart compression() {
        Reduced readings = results.getReadings();
        Chart chart = CompressionCharts.compression(run);
        chart.line(readings.getEffectiveStress(), readings.getVoidRatio()).named("readings");
        if (input.getTheory() == Theory.LARGE_STRAIN) {
            double[] stress = readings.getAxialStress();
            double[] excess = readings.getExcessPorePressure();
            double[] atBase = Curves.tabulate(stress.length, row -> stress[row] - excess[row]);
            chart.line(stress, readings.getDrainedFaceVoidRatio())
                    .secondary()
                    .set(3)
                    .named("drainedFace");
            chart.line(atBase, readings.getUndrainedFaceVoidRatio())
                    .secondary()
                    .set(4)
                    .named("undrainedFace");
        }
        return chart;
    }

    void others(int[] firstLoading) {
        Reduced readings = results.getReadings();
        if (Curves.hasValues(readings.getCv())) {
            Chart cv = CompressionCharts.cv(run);
            byDirection(cv, readings.getCv());
            if (!Double.isNaN(results.getCv())) {
                cv.horizontal(results.getCv()).construction().named("medianCv");
            }
            permeability(firstLoading);
        }
        if (Curves.hasValues(readings.getMv())) {
            byDirection(CompressionCharts.mv(run).detail(), readings.getMv());
        }
        porePressureRatio();
        history();
    }

    private void byDirection(Chart chart, double[] values) {
        double[] stress = results.getReadings().getEffectiveStress();
        int[] loading =
                phases.stream().filter(Phase::loads).flatMapToInt(Phase::rows).toArray();
        chart.points(Curves.pick(stress, loading), Curves.pick(values, loading)).named("choice.loading");
        int[] unloading =
                phases.stream().filter(Phase::unloads).flatMapToInt(Phase::rows).toArray();
        if (unloading.length > 0) {
            chart.points(Curves.pick(stress, unloading), Curves.pick(values, unloading))
                    .secondary()
                    .set(1)
                    .named("choice.unloading");
        }
    }

    private void permeability(int[] firstLoading) {
        Reduced readings = results.getReadings();
        Chart chart = run.chart("void-ratio-k").detail();
        chart.x("k", "m/s").log();
        chart.y("voidRatio", "");
        chart.points(readings.getK(), readings.getVoidRatio()).named("readings");
        if (!Double.isNaN(results.getInitialK())) {
            double start = results.getState().getInitialVoidRatio();
            double end = readings.getVoidRatio()[firstLoading[firstLoading.length - 1]];
            double endK = results.getInitialK() * Math.pow(10, (end - start) / results.getPermeabilityChangeIndex());
            chart.segment(results.getInitialK(), start, endK, end).fitted().named("permeabilityLine");
        }
    }

    private void porePressureRatio() {
        Reduced readings = results.getReadings();
        DoubleSummaryStatistics stress = Arrays.stream(readings.getEffectiveStress())
                .filter(Double::isFinite)
                .summaryStatistics();
        if (stress.getCount() == 0) {
            return;
        }
        Chart chart =
                CompressionCharts.againstStress("pore-pressure-ratio", run).detail();
        chart.y("porePressureRatio", "%").including(0).including(Summary.GREATEST_RATIO);
        double[] x = {stress.getMin(), stress.getMax(), stress.getMax(), stress.getMin()};
        double[] y = {Summary.LEAST_RATIO, Summary.LEAST_RATIO, Summary.GREATEST_RATIO, Summary.GREATEST_RATIO};
        chart.area(x, y).reference().named(Phrase.of("usualRatio", Summary.LEAST_RATIO, Summary.GREATEST_RATIO));
        chart.line(readings.getEffectiveStress(), readings.getPorePressureRatio())
                .named("readings");
    }

    private void history() {
        Reduced readings = results.getReadings();
        double[] time = input.getReadings().getTime();
        Chart chart = run.chart("stress-time").detail();
        chart.x("time", "min");
        chart.y("stress", "kPa");
        chart.line(time, readings.getAxialStress()).named("axialStress");
        chart.line(time, readings.getExcessPorePressure()).set(1).named("excessPorePressure");
        int[] unsteady = phases.stream()
                .filter(phase -> !phase.holds())
                .flatMapToInt(Phase::rows)
                .filter(row -> !SteadyState.isSteady(readings, row))
                .toArray();
        chart.points(Curves.pick(time, unsteady), Curves.pick(readings.getAxialStress(), unsteady))
                .secondary()
                .set(2)
                .named("transientReadings");
    }
}
