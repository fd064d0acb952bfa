package org.soilbench.mechanics.consolidation;

import static org.soilbench.mechanics.consolidation.ConsolidationPackage.Literals.INTERPRETATION__MAXIMUM_CURVATURE_STRESS;
import static org.soilbench.mechanics.consolidation.ConsolidationPackage.Literals.INTERPRETATION__RECOMPRESSION_TO;
import static org.soilbench.mechanics.consolidation.ConsolidationPackage.Literals.INTERPRETATION__VIRGIN_FROM;
import static org.soilbench.mechanics.consolidation.ConsolidationPackage.Literals.INTERPRETATION__VIRGIN_TO;

import org.soilbench.api.Axis;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.consolidation.LogCurve.Span;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;

/** Draws the constructions on a first-loading curve, with a handle for each override. */
record ConstructionDrawing(Chart chart, LogCurve curve, double initialVoidRatio, Interpretation choices) {
    /** How far a line runs past the point that it serves, in log cycles. */
    private static final double OVERSHOOT = 0.15;

    private static final double RAY_LENGTH = 0.5;

    /** The chart of work ends here, or its linear axis would crowd the yield into a corner. */
    private static final double SHOWN_STRESS_TO_YIELD = 6;

    void virginLine(Span run, Compressibility found) {
        Line virgin = curve.line(run);
        double yield = found.getPreconsolidationStress();
        double from = curve.log(run.first()) - OVERSHOOT;
        if (!Double.isNaN(yield)) {
            from = Math.min(from, Math.max(virgin.reaching(initialVoidRatio), curve.log(0) - RAY_LENGTH));
            chart.vertical(yield).construction().named(CompressionCharts.yieldLabel(yield));
            chart.point(yield, virgin.at(Math.log10(yield))).construction();
        }
        draw(virgin, from, lastLog()).fitted().named("virginLine");
        double first = found.getVirginFrom();
        double last = found.getVirginTo();
        chart.xHandle(Place.of(choices, INTERPRETATION__VIRGIN_FROM), first, curve.y()[run.first()]);
        chart.xHandle(Place.of(choices, INTERPRETATION__VIRGIN_TO), last, curve.y()[run.last()]);
    }

    void casagrande(Casagrande construction) {
        double log = construction.pointLog();
        if (choices.getPreconsolidationMethod() != PreconsolidationMethod.CASAGRANDE || Double.isNaN(log)) {
            return;
        }
        double voidRatio = curve.smooth(log);
        double reach = construction.yieldLog() > log + RAY_LENGTH ? construction.yieldLog() : log + RAY_LENGTH;
        double end = Math.min(reach, lastLog()) + OVERSHOOT;
        draw(Line.through(log, voidRatio, 0), log, end).construction();
        draw(construction.tangent(), log - OVERSHOOT, end).construction();
        draw(construction.bisector(), log, end).construction().named("choice.casagrande");
        chart.point(stress(log), voidRatio).construction().secondary();
        chart.xHandle(Place.of(choices, INTERPRETATION__MAXIMUM_CURVATURE_STRESS), stress(log), voidRatio);
    }

    void pachecoSilva(PachecoSilva construction) {
        double level = construction.voidRatio();
        if (choices.getPreconsolidationMethod() != PreconsolidationMethod.PACHECO_SILVA
                || !curve.covers(construction.stress())) {
            return;
        }
        double corner = Math.max(construction.cornerLog(), curve.log(0) - RAY_LENGTH);
        double[] logs = {Math.min(curve.log(0), corner), corner, corner, construction.yieldLog()};
        double[] voidRatios = {initialVoidRatio, initialVoidRatio, level, level};
        chart.line(Curves.map(logs, ConstructionDrawing::stress), voidRatios)
                .construction()
                .named("choice.pacheco-silva");
    }

    /** The curve is cut at the last stress tested: its end may lie decades further on. */
    void fieldCurve(FieldCurve field) {
        if (Double.isNaN(field.compressionIndex())) {
            return;
        }
        double start = Math.min(Math.log10(choices.getInSituStress()), field.yieldLog());
        double end = Math.min(field.endLog(), lastLog());
        double[] logs = {start, field.yieldLog(), end};
        double[] voidRatios = {
            initialVoidRatio, field.line().at(field.yieldLog()), field.line().at(end)
        };
        chart.line(Curves.map(logs, ConstructionDrawing::stress), voidRatios)
                .fitted()
                .secondary()
                .set(2)
                .named("fieldCurve");
    }

    void work(Becker becker, double yield, Chart workChart) {
        double[] stress = curve.x();
        double highest = stress[stress.length - 1];
        Axis stressAxis = workChart.x("effectiveStress", "kPa").including(0);
        Axis workAxis = workChart.y("work", "kJ/m3").including(0);
        workChart.points(stress, becker.work()).named("firstLoading");
        Line after = becker.after();
        double from = Math.clamp(after.reaching(0), 0, highest);
        workChart
                .segment(from, after.at(from), highest, after.at(highest))
                .fitted()
                .named("virginLine");
        Line before = becker.before();
        if (becker.recompressionRun().size() >= 2) {
            double to = Double.isNaN(yield) ? highest : Math.min(2 * yield, highest);
            workChart
                    .segment(stress[0], before.at(stress[0]), to, before.at(to))
                    .fitted()
                    .set(2)
                    .named("recompressionLine");
        }
        if (!Double.isNaN(yield)) {
            workChart.vertical(yield).construction().named(CompressionCharts.yieldLabel(yield));
            workChart.point(yield, after.at(yield)).construction();
            double shown = SHOWN_STRESS_TO_YIELD * yield;
            if (shown < highest && after.at(shown) > 0) {
                stressAxis.range(0, shown);
                workAxis.range(Double.NaN, after.at(shown));
            }
        }
        int last = Math.max(0, becker.recompressionRun().last());
        workChart.xHandle(Place.of(choices, INTERPRETATION__RECOMPRESSION_TO), stress[last], becker.work()[last]);
        if (choices.getPreconsolidationMethod() != PreconsolidationMethod.BECKER) {
            workChart.detail();
        }
    }

    private Trace draw(Line line, double fromLog, double toLog) {
        return chart.segment(stress(fromLog), line.at(fromLog), stress(toLog), line.at(toLog));
    }

    private double lastLog() {
        return curve.log(curve.size() - 1);
    }

    private static double stress(double log) {
        return Math.pow(10, log);
    }
}
