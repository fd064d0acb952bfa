package org.soilbench.constitutive.porepressurechang;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.dynamics.ChangLaw;
import org.soilbench.mechanics.dynamics.PorePressureChart;
import org.soilbench.mechanics.numerics.Curves;

/** The build-up of each curve, and the two lines that the parameters describe. */
record ChangCharts(List<MeasuredCurve> curves, List<State> points, ChangLaw law, Run run) {
    private static final int CURVE_POINTS = 201;
    private static final int MOST_POINT_CURVES = 6;

    /** How far the model is drawn past a test that stopped early, in lengths of that test. */
    private static final double FURTHEST_BEYOND = 2;

    private static final double LEAST_SHOWN_LOOSENESS = 0.3;
    private static final double GREATEST_SHOWN_LOOSENESS = 0.6;
    private static final double GREATEST_SHOWN_N50 = 100;

    void draw() {
        Chart pressure = run.chart("build-up");
        pressure.x("cycles", "").including(0);
        pressure.y("excessPorePressure", "kPa").including(0);
        buildUp(pressure, State::limit);
        resistance();
        alpha();
        buildUp(PorePressureChart.start(run).detail(), state -> state.limit() / state.confiningStress());
    }

    private void buildUp(Chart chart, ToDoubleFunction<State> scale) {
        for (int set = 0; set < curves.size(); set++) {
            MeasuredCurve curve = curves.get(set);
            double full = scale.applyAsDouble(curve.state);
            Phrase name = Phrase.literal(curve.row.getCurve());
            if (curve.cycles.length == 0) {
                model(chart, curve.state, full, Double.POSITIVE_INFINITY)
                        .set(set)
                        .named(name);
            } else {
                double[] measured = Curves.map(curve.shares, share -> share * full);
                PorePressureChart.measurements(chart, curve.cycles, measured, curve.used, set)
                        .named(name);
                Trace line = model(chart, curve.state, full, FURTHEST_BEYOND * StatUtils.max(curve.cycles))
                        .set(set);
                if (curves.size() == 1) {
                    line.named("chang-model");
                }
            }
        }
        for (int i = 0; curves.isEmpty() && i < Math.min(points.size(), MOST_POINT_CURVES); i++) {
            State state = points.get(i);
            model(chart, state, scale.applyAsDouble(state), Double.POSITIVE_INFINITY)
                    .set(i)
                    .named("point-number", i + 1);
        }
    }

    private Trace model(Chart chart, State state, double full, double furthest) {
        double[] cycles = Curves.linear(0, Math.min(state.cyclesToLimit(law), furthest), CURVE_POINTS);
        return chart.line(cycles, Curves.map(cycles, each -> full * state.share(law, each)))
                .fitted();
    }

    private void resistance() {
        Chart chart = run.chart("resistance");
        chart.x("n50", "").log();
        chart.y("referenceResistance", "").log();
        double[] measured = Curves.column(curves, curve -> curve.n50);
        double[] predicted = Curves.column(points, state -> state.n50(law));
        double[] ends = ends(measured, predicted, 1, GREATEST_SHOWN_N50);
        chart.line(ends, Curves.map(ends, law::referenceResistance)).fitted().named("chang-model");
        if (Curves.hasValues(measured)) {
            chart.points(measured, Curves.column(curves, curve -> curve.state.referenceResistance()))
                    .named("measuredN50");
        }
        markPoints(chart, predicted, Curves.column(points, State::referenceResistance));
    }

    private void alpha() {
        Chart chart = run.chart("alpha");
        chart.x("looseness", "");
        chart.y("alpha", "").including(0);
        double[] tested = Curves.column(curves, curve -> curve.state.looseness());
        double[] predicted = Curves.column(points, State::looseness);
        double[] ends = ends(tested, predicted, LEAST_SHOWN_LOOSENESS, GREATEST_SHOWN_LOOSENESS);
        double[] x = Curves.linear(ends[0], ends[1], CURVE_POINTS);
        chart.line(x, Curves.map(x, law::alpha)).fitted().named("chang-model");
        double[] own = Curves.column(curves, MeasuredCurve::ownAlpha);
        if (Curves.hasValues(own)) {
            chart.points(tested, own).named("own-alpha");
        }
        markPoints(chart, predicted, Curves.map(predicted, law::alpha));
    }

    private static void markPoints(Chart chart, double[] x, double[] y) {
        if (x.length > 0) {
            chart.points(x, y).secondary().set(2).named("points");
        }
    }

    private static double[] ends(double[] measured, double[] predicted, double from, double to) {
        double[] all = Stream.of(measured, predicted, new double[] {from, to})
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value > 0 && Double.isFinite(value))
                .toArray();
        return new double[] {StatUtils.min(all), StatUtils.max(all)};
    }
}
