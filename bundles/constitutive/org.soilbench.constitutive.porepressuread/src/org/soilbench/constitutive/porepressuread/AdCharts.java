package org.soilbench.constitutive.porepressuread;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.soilbench.api.Chart;
import org.soilbench.api.Run;
import org.soilbench.mechanics.dynamics.AdLaw;
import org.soilbench.mechanics.dynamics.PorePressureChart;
import org.soilbench.mechanics.numerics.Curves;

/** The model along the measurements or, where there are none, under the uniform sine. */
record AdCharts(Input input, History history, AdLaw law, Run run) {
    private static final int POINTS_A_CYCLE = 32;
    private static final int MOST_POINTS = 20_000;
    private static final int LEAST_POINTS = 200;

    /** Before the path is this share of the amplitude, u/S is mostly noise. */
    private static final double LEAST_PATH = 0.3;

    void draw(Results results) {
        double scale = results.getTimeScale();
        int count = Math.clamp((long) (scale * input.getFrequency() * POINTS_A_CYCLE), LEAST_POINTS, MOST_POINTS);
        boolean measured = history.used > 1;
        double[] time = measured ? Arrays.copyOf(history.time, history.used) : Curves.linear(0, scale, count);
        double[] path = measured ? history.path : Curves.map(time, history::uniformPath);
        double stress = input.getEffectiveConfiningStress();
        double[] ad = Curves.map(time, law::at);
        double[] pressure = Curves.tabulate(time.length, row -> Math.min(stress, ad[row] * path[row]));

        Chart chart = run.chart("pressure-time");
        chart.x("time", "s").including(0);
        chart.y("excessPorePressure", "kPa").including(0);
        compare(chart, history.time, history.pressure, time, pressure);
        if (!input.getPoints().isEmpty()) {
            chart.points(
                            Curves.column(input.getPoints(), Point::getTime),
                            Curves.column(results.getPoints(), Predicted::getExcessPorePressure))
                    .secondary()
                    .set(2)
                    .named("points");
        }
        coefficient(time, ad);
        DoubleUnaryOperator cycles = seconds -> seconds * input.getFrequency();
        compare(
                PorePressureChart.start(run).detail(),
                Curves.map(history.time, cycles),
                Curves.map(history.pressure, each -> each / stress),
                Curves.map(time, cycles),
                Curves.map(pressure, each -> each / stress));
    }

    private void coefficient(double[] time, double[] ad) {
        Chart chart = run.chart("ad-time");
        chart.x("time", "s").including(0);
        chart.y("ad", "").including(0);
        double least = LEAST_PATH * history.cyclicStress;
        double[] measured = Curves.tabulate(
                history.time.length,
                row -> history.path[row] < least ? Double.NaN : history.pressure[row] / history.path[row]);
        compare(chart, history.time, measured, time, ad);
        chart.line(time, Curves.map(time, law.shape()::at))
                .construction()
                .secondary()
                .named(input.getShape() == Shape.TABULATED ? "ownShape" : "stand-in-shape");
    }

    private static void compare(Chart chart, double[] x, double[] measured, double[] modelX, double[] modelled) {
        if (x.length > 0) {
            chart.line(x, measured).named("measurements");
        }
        chart.line(modelX, modelled).fitted().set(1).named("ad-model");
    }
}
