package org.soilbench.lab.atterberg;

import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;

/** The liquid limit from a least-squares line of water content on blows or penetration. */
final class FlowCurve {
    /** The furthest that a trial should lie from the line, as a part of the liquid limit. */
    private static final double GREATEST_RESIDUAL = 0.02;

    private final Device device;
    private final Trials<?> trials;
    private final Line line;

    FlowCurve(Device device, Trials<?> trials) throws Refusal {
        this.device = device;
        this.trials = trials;
        double[] readings = trials.readings();
        if (Threshold.on(StatUtils.min(readings), StatUtils.max(readings))) {
            throw Refusal.of(device == Device.CUP ? "equal-blows" : "equal-penetrations", readingColumn());
        }
        line = Line.fit(Curves.map(readings, device::scaled), trials.waterContents());
    }

    /** Draws and checks the curve. The limit is NaN where the line slopes the wrong way. */
    double liquidLimit(Run run) throws Refusal {
        device.checkRange(trials, device.least(), device.greatest(), run);
        double least = StatUtils.min(trials.readings());
        double greatest = StatUtils.max(trials.readings());
        double from = Math.min(least, device.atLimit());
        double to = Math.max(greatest, device.atLimit());
        var chart = new FlowChart(device, trials, run);
        chart.line(from, at(from), to, at(to));
        if (!(device == Device.CUP ? Threshold.above(at(from), at(to)) : Threshold.below(at(from), at(to)))) {
            run.warn(device == Device.CUP ? "wrong-slope" : "wrong-slope.cone", trials.place());
            return Double.NaN;
        }
        double limit = at(device.atLimit());
        if (limit <= 0) {
            throw Refusal.of("limit-not-positive", readingColumn(), limit);
        }
        if (Threshold.outside(device.atLimit(), least, greatest)) {
            String code = device == Device.CUP ? "limit-not-bracketed" : "limit-not-bracketed.cone";
            run.warn(code, trials.place(), device.atLimit());
        }
        checkFit(limit, run);
        chart.limit(limit);
        return limit;
    }

    /** The fall in water content over a tenfold number of blows. */
    double flowIndex() {
        return -line.slope();
    }

    private void checkFit(double limit, Run run) {
        for (Trial<?> trial : trials.used()) {
            double residual = Math.abs(trial.waterContent() - at(trial.reading()));
            if (Threshold.above(residual, GREATEST_RESIDUAL * limit)) {
                run.warn("poor-fit.flow-curve", Place.of(trial.row()), residual, GREATEST_RESIDUAL * limit);
            }
        }
    }

    private double at(double reading) {
        return line.at(device.scaled(reading));
    }

    private Place readingColumn() {
        return Place.cell(trials.table(), Place.NO_ROW, device.reading().getName());
    }
}
