package org.soilbench.lab.compaction;

import static org.soilbench.lab.compaction.CompactionPackage.Literals.INPUT__CHOSEN_MAXIMUM_DRY_DENSITY;
import static org.soilbench.lab.compaction.CompactionPackage.Literals.INPUT__CHOSEN_OPTIMUM_WATER_CONTENT;

import java.util.List;
import java.util.stream.Stream;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.compaction.DensityChart;

/** Dry density against water content, with the curve, its peak and the lines of air voids. */
final class CompactionChart {
    private static final int[] AIR_VOIDS = {5, 10};

    private CompactionChart() {}

    static Chart draw(List<Point> used, List<Point> excluded, Results results, Run run) {
        Chart chart = run.chart("compaction");
        List<Point> all = Stream.concat(used.stream(), excluded.stream()).toList();
        DensityChart.frame(chart, results.getSpecificGravity(), Point.waterContents(all), AIR_VOIDS);
        List<Point> curve = new CompactionCurve(used).drawn();
        chart.line(Point.waterContents(curve), Point.dryDensities(curve))
                .fitted()
                .named("chart.compaction");
        chart.points(Point.waterContents(used), Point.dryDensities(used)).named("trialPoints");
        if (!excluded.isEmpty()) {
            chart.points(Point.waterContents(excluded), Point.dryDensities(excluded))
                    .secondary()
                    .named("excluded");
        }
        var peak = new Point(results.getOptimumWaterContent(), results.getMaximumDryDensity());
        if (peak.isFinite()) {
            chart.vertical(peak.waterContent()).construction();
            chart.horizontal(peak.dryDensity()).construction();
            mark(chart, peak).named("peak");
        }
        var corrected = new Point(results.getCorrectedOptimumWaterContent(), results.getCorrectedMaximumDryDensity());
        if (corrected.isFinite()) {
            mark(chart, corrected).secondary().named("correctedPeak");
        }
        return chart;
    }

    /** Lets the engineer drag the peak, starting from the highest point where none was found. */
    static void addHandle(Chart chart, Input input, Point at) {
        chart.xHandle(Place.of(input, INPUT__CHOSEN_OPTIMUM_WATER_CONTENT), at.waterContent(), at.dryDensity());
        chart.yHandle(Place.of(input, INPUT__CHOSEN_MAXIMUM_DRY_DENSITY), at.waterContent(), at.dryDensity());
    }

    private static Trace mark(Chart chart, Point peak) {
        Phrase values = Phrase.of(
                "peakMark", Rounding.stepText(peak.dryDensity(), 0.001), Rounding.stepText(peak.waterContent(), 0.1));
        chart.callout(peak.waterContent(), peak.dryDensity(), values);
        return chart.point(peak.waterContent(), peak.dryDensity()).construction();
    }
}
