package org.soilbench.constitutive.mits1;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.soilbench.api.Axis;
import org.soilbench.api.Chart;
import org.soilbench.api.Run;
import org.soilbench.mechanics.consolidation.CompressionCharts;
import org.soilbench.mechanics.consolidation.MeasuredCompression;
import org.soilbench.mechanics.consolidation.PredictedPath;
import org.soilbench.mechanics.numerics.Curves;

/** The tests, their simulations and the limiting curve, with the void ratio on a log axis and on a linear one. */
record MitS1Charts(List<MeasuredCompression> curves, List<PredictedPath> paths, Compression model) {
    private static final int LIMIT_POINTS = 50;

    /** Void ratios span far less than a decade, so the log axis ends this factor beyond them. */
    private static final double MARGIN = 1.08;

    void draw(Run run) {
        var voidRatios = new DoubleSummaryStatistics();
        for (MeasuredCompression curve : curves) {
            Arrays.stream(curve.voidRatio()).forEach(voidRatios);
            Arrays.stream(model.along(curve.stress(), curve.voidRatio()[0])).forEach(voidRatios);
        }
        for (PredictedPath path : paths) {
            for (int state = 0; state < path.size(); state++) {
                voidRatios.accept(path.voidRatio(state));
            }
        }
        if (voidRatios.getCount() == 0) {
            return;
        }
        Chart logarithmic = CompressionCharts.againstStress("log-compression", run);
        Axis axis = logarithmic.y("voidRatio", "").log();
        axis.range(voidRatios.getMin() / MARGIN, voidRatios.getMax() * MARGIN);
        for (Chart chart : List.of(logarithmic, CompressionCharts.compression(run))) {
            MeasuredCompression.draw(curves, model, chart);
            paths.forEach(path -> path.draw(chart, curves.size()));
            limit(chart, voidRatios.getMax(), voidRatios.getMin() / MARGIN);
        }
        MeasuredCompression.drawResiduals(curves, model, run);
    }

    private void limit(Chart chart, double loosest, double densest) {
        double[] voidRatio = Curves.logarithmic(loosest, densest, LIMIT_POINTS);
        double[] stress = Curves.map(voidRatio, each -> Math.exp(model.limit().logReserve(0, Math.log(each))));
        chart.line(stress, voidRatio).reference().named("lcc");
    }
}
