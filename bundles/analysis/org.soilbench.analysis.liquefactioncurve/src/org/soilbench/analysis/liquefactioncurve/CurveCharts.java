package org.soilbench.analysis.liquefactioncurve;

import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.INPUT__EQUIVALENT_CYCLES;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.numerics.Curves;

/** The curve among the tests, and the effect of porosity. */
record CurveCharts(List<Specimen> tests, PorosityLaw porosity, PowerCurve curve, Run run) {
    private static final int CURVE_POINTS = 60;

    /** As factors on the cycles: how far the curve runs past the tests, and an arrow's shaft and head. */
    private static final double MARGIN = 1.5;

    private static final double ARROW = 1.45;
    private static final double HEAD = 1.08;

    /** Half the width of an arrow's head, as a share of the greatest stress ratio. */
    private static final double HEAD_WIDTH = 0.015;

    void draw(Input input, Results results) {
        Chart chart = run.chart("liquefaction-curve").combined();
        chart.x(porosity.isUsed() ? "adjustedCycles" : "cycles", "").log();
        chart.y("csr", "").including(0);
        List<Specimen> liquefied = tests.stream().filter(Specimen::liquefied).toList();
        markers(chart, liquefied).named("liquefied-tests");
        runOuts(chart);
        double design = results.getEquivalentCycles();
        double[] all = Curves.column(tests, porosity::adjustedCycles);
        double least = Math.min(StatUtils.min(all), design) / MARGIN;
        double[] cycles = Curves.logarithmic(least, Math.max(StatUtils.max(all), design) * MARGIN, CURVE_POINTS);
        chart.line(cycles, Curves.map(cycles, curve::csrAt)).fitted().named("power-law");
        double crr = results.getCrr();
        chart.line(new double[] {least, design, design}, new double[] {crr, crr, 0})
                .construction()
                .secondary();
        chart.point(design, crr).construction().named("design-point", Math.rint(1000 * crr) / 1000, design);
        chart.xHandle(Place.of(input, INPUT__EQUIVALENT_CYCLES), design, crr);
        if (porosity.isUsed()) {
            porosityEffect(liquefied);
        }
    }

    private void runOuts(Chart chart) {
        List<Specimen> survivors =
                tests.stream().filter(test -> !test.liquefied()).toList();
        if (!survivors.isEmpty()) {
            markers(chart, survivors).secondary().named("run-outs");
        }
        double width = HEAD_WIDTH * StatUtils.max(Curves.column(tests, Specimen::csr));
        for (Specimen test : survivors) {
            double from = porosity.adjustedCycles(test);
            double tip = from * ARROW;
            double y = test.csr();
            chart.line(
                    new double[] {from, tip, tip / HEAD, tip, tip / HEAD},
                    new double[] {y, y, y + width, y, y - width});
        }
    }

    private void porosityEffect(List<Specimen> liquefied) {
        Chart chart = run.chart("porosity-effect");
        chart.x("porosityRatio", "");
        chart.y("cycleRatio", "").log();
        double atTarget = porosity.cycleRatio(porosity.target());
        double[] ratios = Curves.column(liquefied, test -> test.porosity() / porosity.reference());
        chart.points(ratios, Curves.column(liquefied, test -> test.cycles() / curve.cyclesAt(test.csr()) * atTarget))
                .named("liquefied-tests");
        double target = porosity.target() / porosity.reference();
        double[] x = Curves.linear(
                Math.min(StatUtils.min(ratios), target), Math.max(StatUtils.max(ratios), target), CURVE_POINTS);
        chart.line(x, Curves.map(x, ratio -> porosity.cycleRatio(ratio * porosity.reference())))
                .fitted()
                .named("power-law");
    }

    private Trace markers(Chart chart, List<Specimen> shown) {
        return chart.points(Curves.column(shown, porosity::adjustedCycles), Curves.column(shown, Specimen::csr));
    }
}
