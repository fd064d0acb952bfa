package org.soilbench.constitutive.porepressureseed;

import java.util.List;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.dynamics.BuildUp;
import org.soilbench.mechanics.dynamics.PorePressureChart;
import org.soilbench.mechanics.numerics.Curves;

/** The measurements and the model, against the cycle ratio and against the cycles. */
final class SeedCharts {
    private static final int CURVE_POINTS = 201;

    private SeedCharts() {}

    static void draw(List<MeasuredCurve> curves, Results results, Run run) {
        // The curve is steep at both ends, so the points crowd there.
        double[] ratios = Curves.map(Curves.linear(0, Math.PI, CURVE_POINTS), angle -> (1 - Math.cos(angle)) / 2);
        double[] model = Curves.map(ratios, ratio -> BuildUp.share(ratio, results.getAlpha()));
        Chart normalised = run.chart("cycle-ratio");
        normalised.x("cycleRatio", "").including(0);
        normalised.y("ru", "").including(0);
        Chart byCycles = PorePressureChart.start(run);
        for (int set = 0; set < curves.size(); set++) {
            MeasuredCurve curve = curves.get(set);
            double life = curve.result.getCyclesToLiquefaction();
            if (curve.cycles.length > 0) {
                double[] measured = Curves.map(curve.cycles, cycles -> cycles / life);
                PorePressureChart.measurements(normalised, measured, curve.ru, curve.used, set)
                        .named(curve.legend());
                PorePressureChart.measurements(byCycles, curve.cycles, curve.ru, curve.used, set)
                        .named(curve.legend());
            }
            Trace line = byCycles.line(Curves.map(ratios, ratio -> ratio * life), model)
                    .fitted()
                    .set(set);
            if (curves.size() == 1 || curve.cycles.length == 0) {
                line.named(curves.size() == 1 ? Phrase.of("seed-model") : curve.legend());
            }
        }
        normalised.line(ratios, model).fitted().named("with-alpha", results.getAlpha());
        normalised
                .line(ratios, Curves.map(ratios, ratio -> BuildUp.share(ratio, PorePressureSeed.AVERAGE_ALPHA)))
                .reference()
                .secondary()
                .named("average-curve", PorePressureSeed.AVERAGE_ALPHA);
    }
}
