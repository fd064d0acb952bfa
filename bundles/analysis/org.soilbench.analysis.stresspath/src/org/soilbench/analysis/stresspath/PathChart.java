package org.soilbench.analysis.stresspath;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.StressCharts;

/** The total and effective paths in the plane of s and t, between the two Kf lines. */
final class PathChart {
    /** The length of an arrow's barbs, as a share of the chart's width. */
    private static final double BARB = 0.015;

    /** With more steps than this, their numbers would hide the chart. */
    private static final int MOST_CALLOUTS = 20;

    private final Chart chart;
    private final List<State> corners;
    private final double[] t;
    private final double width;

    private PathChart(Chart chart, List<State> corners) {
        this.chart = chart;
        this.corners = corners;
        t = Curves.column(corners, State::t);
        width = StatUtils.max(Curves.column(corners, state -> Math.max(state.s(), state.sEffective())));
    }

    static void draw(Walk walk, Envelope envelope, double k0, Run run) {
        Chart chart = StressCharts.pathPlane(run);
        List<State> corners = walk.corners();
        var paths = new PathChart(chart, corners);
        paths.path(State::sEffective, 0).named("effectivePath");
        paths.path(State::s, 1).secondary().named("totalPath");
        if (corners.stream().anyMatch(state -> state.staticPressure() != 0)) {
            paths.path(state -> state.s() - state.staticPressure(), 2)
                    .secondary()
                    .named("netPath");
        }
        double end = StressCharts.OVERRUN * StatUtils.max(Curves.column(corners, State::sEffective));
        if (envelope.isKnown()) {
            StressCharts.mirrored(chart, envelope.kfIntercept(), end, envelope.radiusAt(end))
                    .set(3)
                    .named("kfLine");
        }
        if (!Double.isNaN(k0)) {
            chart.segment(0, 0, end, end * (1 - k0) / (1 + k0)).construction().named("k0Line");
        }
        paths.number(walk.stepEnds());
        if (walk.hasFailed()) {
            chart.point(walk.now().sEffective(), walk.now().t()).construction().named("failurePoint");
        }
    }

    private Trace path(ToDoubleFunction<State> abscissa, int set) {
        double[] s = Curves.column(corners, abscissa);
        double barb = BARB * width;
        for (int i = 1; i < s.length; i++) {
            double length = Math.hypot(s[i] - s[i - 1], t[i] - t[i - 1]);
            if (length > 2 * barb && barb > 0) {
                double tip = 0.5 + barb / length / 2;
                double tail = 1 - tip;
                StressCharts.arrow(
                                chart,
                                Curves.between(s[i - 1], s[i], tail),
                                Curves.between(t[i - 1], t[i], tail),
                                Curves.between(s[i - 1], s[i], tip),
                                Curves.between(t[i - 1], t[i], tip),
                                barb)
                        .set(set);
            }
        }
        return chart.line(s, t).set(set);
    }

    private void number(List<State> stepEnds) {
        chart.points(Curves.column(stepEnds, State::sEffective), Curves.column(stepEnds, State::t))
                .set(0);
        chart.point(corners.getFirst().sEffective(), t[0]).set(0);
        chart.callout(corners.getFirst().sEffective(), t[0], Phrase.literal("0"));
        if (stepEnds.size() > MOST_CALLOUTS) {
            return;
        }
        for (int i = 0; i < stepEnds.size(); i++) {
            chart.callout(stepEnds.get(i).sEffective(), stepEnds.get(i).t(), Phrase.literal(String.valueOf(i + 1)));
        }
    }
}
