package org.soilbench.lab.particlesize;

import java.util.Arrays;
import java.util.List;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.mechanics.grading.FractionBounds;
import org.soilbench.mechanics.grading.GradingChart;
import org.soilbench.mechanics.grading.GradingCurve;
import org.soilbench.mechanics.numerics.Curves;

/** The grading curve with its points and its characteristic sizes. */
final class CurveChart {
    private static final int[] MARKED_PERCENTAGES = {10, 30, 60};
    /** Every grading spans at least these sizes, in mm, so that one can be compared with another by eye. */
    private static final double FINEST_SHOWN = 0.001;

    private static final double COARSEST_SHOWN = 100;

    private CurveChart() {}

    static Chart draw(GradingCurve curve, List<CurvePoint> points, FractionBounds bounds, double claySize, Run run) {
        Chart chart = run.chart("grading").combined();
        GradingChart.frame(chart, bounds, claySize).including(FINEST_SHOWN).including(COARSEST_SHOWN);
        chart.line(curve.sizes(), curve.passing());
        List<CurvePoint> unsettled =
                points.stream().filter(point -> !hasSettled(point)).toList();
        // A reported curve may not say how each point was found.
        markers(chart, unsettled, 0, unsettled.stream().allMatch(CurvePoint::isSetTechnique) ? "sieving" : "passing");
        markers(chart, points.stream().filter(CurveChart::hasSettled).toList(), 1, "sedimentation");
        for (int percent : MARKED_PERCENTAGES) {
            double size = curve.sizeAt(percent);
            if (Double.isFinite(size)) {
                chart.line(new double[] {FINEST_SHOWN, size, size}, new double[] {percent, percent, 0})
                        .construction();
                chart.callout(size, percent, Phrase.of("sizeMark", percent, Rounding.figuresText(size, 3)));
            }
        }
        return chart;
    }

    /** Shows the hydrometer readings that the curve does not pass through. */
    static void addUnused(Chart chart, GradingCurve curve, List<Settled> readings) {
        double[] sizes = curve.sizes();
        List<Settled> unused = readings.stream()
                .filter(reading -> Arrays.binarySearch(sizes, reading.getSize()) < 0)
                .toList();
        if (!unused.isEmpty()) {
            chart.points(Curves.column(unused, Settled::getSize), Curves.column(unused, Settled::getPassing))
                    .construction()
                    .secondary()
                    .named("notUsed");
        }
    }

    private static void markers(Chart chart, List<CurvePoint> points, int set, String name) {
        if (!points.isEmpty()) {
            chart.points(Curves.column(points, CurvePoint::getSize), Curves.column(points, CurvePoint::getPassing))
                    .set(set)
                    .named(name);
        }
    }

    private static boolean hasSettled(CurvePoint point) {
        return point.getTechnique() == Technique.HYDROMETER || point.getTechnique() == Technique.PIPETTE;
    }
}
