package org.soilbench.analysis.filter;

import org.soilbench.api.Chart;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.grading.FractionBounds;
import org.soilbench.mechanics.grading.GradingChart;
import org.soilbench.mechanics.grading.GradingCurve;
import org.soilbench.mechanics.numerics.Curves;

/** The gradings of the soil and of the filter, with the filter's limits as bars. */
final class FilterChart {
    private static final double[] PERCENTAGES = {15, 50, 85};
    /** A limit on one side only is drawn as a bar over this ratio of sizes, on the side that is allowed. */
    private static final double OPEN_BAR = 2.5;
    /** Half the height of the tick at a limit, in points of passing. */
    private static final double TICK = 2.5;

    private FilterChart() {}

    static void draw(Material soil, Material filter, Results results, Run run) {
        Chart chart = run.chart("filter");
        GradingChart.frame(chart, FractionBounds.ASTM, FractionBounds.CLAY_SIZE);
        grading(chart, soil, 0, "protectedSoil");
        grading(chart, filter, 1, "filter");
        bar(chart, 15, results.getMinimumFilterD15(), results.getMaximumFilterD15())
                .named("allowed");
        if (!Double.isNaN(results.getMaximumFilterD50())) {
            bar(chart, 50, Double.NaN, results.getMaximumFilterD50());
        }
        if (!Double.isNaN(results.getMinimumFilterD85())) {
            bar(chart, 85, results.getMinimumFilterD85(), Double.NaN);
        }
    }

    private static void grading(Chart chart, Material material, int set, String name) {
        GradingCurve curve = material.curve();
        if (!curve.isEmpty()) {
            chart.line(curve.sizes(), curve.passing()).set(set).named(name);
        }
        if (Curves.hasValues(material.sizes())) {
            chart.points(material.sizes(), PERCENTAGES).set(set).named(name);
        }
    }

    private static Trace bar(Chart chart, double percent, double least, double greatest) {
        for (double limit : new double[] {least, greatest}) {
            if (!Double.isNaN(limit)) {
                chart.segment(limit, percent - TICK, limit, percent + TICK).structure();
            }
        }
        double from = Double.isNaN(least) ? greatest / OPEN_BAR : least;
        double to = Double.isNaN(greatest) ? least * OPEN_BAR : greatest;
        return chart.segment(from, percent, to, percent).structure();
    }
}
