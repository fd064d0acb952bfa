package org.soilbench.lab.atterberg;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.soilbench.api.Axis;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;

/** Water content against blows or penetration. */
final class FlowChart {
    private static final double MARGIN = 1.15;

    private final Device device;
    private final Chart chart;

    FlowChart(Device device, Trials<?> trials, Run run) {
        this.device = device;
        chart = run.chart("flow-curve");
        double[] excluded = Curves.column(trials.excluded(), Trial::reading);
        Axis readings = chart.x(device.reading().getName(), device == Device.CUP ? "" : "mm");
        if (device.isLogarithmic()) {
            // Whole decades would crowd the trials into a corner.
            double[] shown = MathArrays.concatenate(
                    trials.readings(), excluded, new double[] {device.least(), device.greatest()});
            readings.log().range(StatUtils.min(shown) / MARGIN, StatUtils.max(shown) * MARGIN);
        } else {
            readings.including(device.least()).including(device.greatest());
        }
        chart.y("waterContent", "%");
        chart.points(trials.readings(), trials.waterContents()).named("trials");
        if (excluded.length > 0) {
            chart.points(excluded, Curves.column(trials.excluded(), Trial::waterContent))
                    .secondary()
                    .named("excluded");
        }
    }

    void line(double from, double atFrom, double to, double atTo) {
        chart.segment(from, atFrom, to, atTo).fitted().named("chart.flow-curve");
    }

    /** Shows how a one-point trial is carried to the limit. */
    void projection(Trial<?> trial, double limit) {
        chart.segment(trial.reading(), trial.waterContent(), device.atLimit(), limit)
                .construction();
    }

    void limit(double limit) {
        chart.vertical(device.atLimit()).construction();
        chart.horizontal(limit).construction();
        chart.point(device.atLimit(), limit).construction().named("liquidLimit");
        chart.callout(device.atLimit(), limit, Phrase.of("limitMark", Rounding.toStep(limit, 0.1)));
    }
}
