package org.soilbench.lab.sandcone;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.compaction.DensityChart;
import org.soilbench.mechanics.numerics.Curves;

/** The holes of a lot against the Proctor peak and the window in which fill without oversize is accepted. */
final class LotChart {
    /** More holes than this are not named, since the names would hide them. */
    private static final int MOST_NAMED = 15;
    /** The window is open above; it is drawn up to this part of the maximum dry density. */
    private static final double WINDOW_TOP = 1.02;

    private LotChart() {}

    static void draw(Input input, List<Reduced> holes, Run run) {
        Chart chart = run.chart("lot");
        DensityChart.frame(chart, input.getSpecificGravity(), Curves.column(holes, Reduced::getWaterContent));
        if (input.isSetMaximumDryDensity()) {
            specification(chart, input);
            markers(chart, holes, hole -> hole.getVerdict() == Verdict.PASS, trace -> trace.named("choice.pass"));
            markers(
                    chart,
                    holes,
                    hole -> hole.getVerdict() == Verdict.FAIL,
                    trace -> trace.set(1).secondary().named("choice.fail"));
        } else {
            markers(chart, holes, hole -> true, trace -> trace.named("holes"));
        }
        for (int row = 0; row < holes.size() && holes.size() <= MOST_NAMED; row++) {
            Hole hole = input.getHoles().get(row);
            String name = hole.isSetName() ? hole.getName() : Integer.toString(row + 1);
            chart.callout(holes.get(row).getWaterContent(), holes.get(row).getDryDensity(), Phrase.literal(name));
        }
    }

    private static void specification(Chart chart, Input input) {
        double maximum = input.getMaximumDryDensity();
        double least = maximum * input.getRequiredCompaction() / 100;
        chart.horizontal(least).construction().named("requiredDensity", input.getRequiredCompaction());
        if (!input.isSetOptimumWaterContent()) {
            chart.horizontal(maximum).construction().secondary().named("maximumDryDensity");
            return;
        }
        double optimum = input.getOptimumWaterContent();
        chart.point(optimum, maximum).construction().named("proctorPeak");
        if (input.isSetWaterContentTolerance()) {
            double dry = optimum - input.getWaterContentTolerance();
            double wet = optimum + input.getWaterContentTolerance();
            double top = WINDOW_TOP * Math.max(maximum, least);
            chart.area(new double[] {dry, wet, wet, dry}, new double[] {least, least, top, top})
                    .named("window");
        }
    }

    private static void markers(Chart chart, List<Reduced> holes, Predicate<Reduced> which, Consumer<Trace> style) {
        List<Reduced> shown = holes.stream().filter(which).toList();
        if (!shown.isEmpty()) {
            style.accept(chart.points(
                    Curves.column(shown, Reduced::getWaterContent), Curves.column(shown, Reduced::getDryDensity)));
        }
    }
}
