package org.soilbench.lab.oedometer;

import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__PRIMARY_FROM;
import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__PRIMARY_TO;
import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__ROOT_FROM;
import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__ROOT_TO;
import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__SECONDARY_FROM;
import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__T1;
import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__T50;
import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__T90;

import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.consolidation.LogCurve;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;

/** One increment against log time and root time. A construction that failed keeps its lines and handles, to mend it. */
record TimeCharts(Increment increment, LogCurve curve, boolean swelling, Run run) {
    private static final int SMOOTH_POINTS = 100;

    /** How far a line runs past the point that it serves, in log cycles. */
    private static final double OVERSHOOT = 0.25;

    /** The root-time chart ends here, or a day of creep would crowd the construction into its edge. */
    private static final double SHOWN_TIME_TO_T90 = 9;

    private static final double LINE_TIME_TO_T90 = 1.3;

    void givenT50() {
        mark(logChart(), "t50", increment.getT50(), INCREMENT__T50);
    }

    void givenT90() {
        mark(rootChart(increment.getT90()), "t90", increment.getT90(), INCREMENT__T90);
    }

    void logTime(LogTime log) {
        Chart chart = logChart();
        boolean sound = log.verdict() == Verdict.SOUND;
        double primaryEnd =
                sound ? Math.log10(log.t100()) : curve.log(log.primary().last());
        double secondaryStart = sound ? primaryEnd : curve.log(log.secondary().first());
        logLine(chart, log.primaryLine(), curve.log(log.primary().first()) - OVERSHOOT, primaryEnd + OVERSHOOT / 2)
                .named("primaryLine");
        logLine(chart, log.secondaryLine(), secondaryStart - OVERSHOOT, curve.log(curve.size() - 1))
                .set(2)
                .named("secondaryLine");
        handle(chart, INCREMENT__PRIMARY_FROM, curve.x()[log.primary().first()]);
        handle(chart, INCREMENT__PRIMARY_TO, curve.x()[log.primary().last()]);
        handle(chart, INCREMENT__SECONDARY_FROM, curve.x()[log.secondary().first()]);
        handle(chart, INCREMENT__T1, log.t1());
        if (sound) {
            double early = log.t1();
            double late = LogTime.PARABOLA_FACTOR * early;
            chart.line(new double[] {early, late, late}, new double[] {at(early), at(early), at(late)})
                    .construction();
            chart.segment(early, at(early), early, log.d0()).construction();
            chart.horizontal(log.d0()).construction().named(Phrase.literal("d0"));
            chart.horizontal(log.d50()).construction().named(Phrase.literal("d50"));
            chart.horizontal(log.d100()).construction().named(Phrase.literal("d100"));
            chart.point(log.t100(), log.d100()).construction();
            mark(chart, "t50", log.t50(), INCREMENT__T50);
        }
    }

    void rootTime(RootTime root) {
        Chart chart = rootChart(root.t90());
        double lastFitted = curve.x()[root.fitted().last()];
        boolean sound = root.verdict() == Verdict.SOUND;
        double end = LINE_TIME_TO_T90 * (sound ? root.t90() : lastFitted);
        double d0 = root.early().intercept();
        chart.segment(0, d0, end, root.early().at(Math.sqrt(end))).fitted().named("earlyLine");
        chart.segment(0, d0, end, root.stretched(end)).fitted().set(2).named("stretchedLine");
        handle(chart, INCREMENT__ROOT_FROM, curve.x()[root.fitted().first()]);
        handle(chart, INCREMENT__ROOT_TO, lastFitted);
        if (sound) {
            chart.horizontal(at(root.t90())).construction().named(Phrase.literal("d90"));
            mark(chart, "t90", root.t90(), INCREMENT__T90);
        }
    }

    private Chart logChart() {
        Chart chart = readings("log-time");
        chart.x("time", "min").log();
        return chart;
    }

    private Chart rootChart(double t90) {
        Chart chart = readings("root-time");
        double shown = SHOWN_TIME_TO_T90 * t90;
        chart.x("time", "min").squareRoot().range(0, shown < curve.x()[curve.size() - 1] ? shown : Double.NaN);
        return chart;
    }

    private Chart readings(String key) {
        Chart chart =
                run.chart(key, increment.getIncrement(), increment.getStress()).detail();
        chart.y(swelling ? "swelling" : "compression", "mm").reversed().including(0);
        chart.points(curve.x(), curve.y()).named("readings");
        double[] times = Curves.logarithmic(curve.x()[0], curve.x()[curve.size() - 1], SMOOTH_POINTS);
        chart.line(times, Curves.map(times, this::at));
        return chart;
    }

    private static Trace logLine(Chart chart, Line line, double fromLog, double toLog) {
        return chart.segment(Math.pow(10, fromLog), line.at(fromLog), Math.pow(10, toLog), line.at(toLog))
                .fitted();
    }

    private void mark(Chart chart, String symbol, double time, EAttribute override) {
        chart.vertical(time)
                .construction()
                .named(Phrase.literal(symbol + " = " + Rounding.figuresText(time, 3) + " min"));
        chart.point(time, at(time)).construction();
        handle(chart, override, time);
    }

    private void handle(Chart chart, EAttribute override, double time) {
        chart.xHandle(Place.of(increment, override), time, at(time));
    }

    private double at(double time) {
        return curve.smooth(Math.log10(time));
    }
}
