package org.soilbench.lab.atterberg;

import static org.soilbench.lab.atterberg.AtterbergPackage.Literals.CONE_TRIAL__FACTOR;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;

/** The liquid limit from single trials: each water content times a factor for its blows or its penetration. */
final class OnePoint {
    private static final double CUP_EXPONENT = 0.121;
    private static final double FEWEST_BLOWS = 20;
    private static final double MOST_BLOWS = 30;
    private static final double GREATEST_SPREAD = 1;
    /** A typed factor further than this from 1 is taken for a slip. */
    private static final double GREATEST_CORRECTION = 0.25;

    private OnePoint() {}

    static double byCup(Trials<CupTrial> trials, Run run) {
        Device.CUP.checkRange(trials, FEWEST_BLOWS, MOST_BLOWS, run);
        double[] factors = Curves.map(trials.readings(), blows -> Math.pow(blows / Device.CUP.atLimit(), CUP_EXPONENT));
        return mean(Device.CUP, trials, factors, run);
    }

    /** The factors are the technician's, from the laboratory's copy of its standard. */
    static double byCone(Device cone, Trials<ConeTrial> trials, Run run) throws Refusal {
        cone.checkRange(trials, cone.least(), cone.greatest(), run);
        for (Trial<ConeTrial> trial : trials.used()) {
            Place where = Place.of(trial.row(), CONE_TRIAL__FACTOR);
            if (!trial.row().isSetFactor()) {
                throw Refusal.of("factor-needed", where);
            }
            double factor = trial.row().getFactor();
            if (isImplausible(factor, trial.reading(), cone)) {
                run.warn("implausible-factor", where, factor, trial.reading(), cone.atLimit());
            }
        }
        return mean(cone, trials, factors(trials), run);
    }

    static double[] factors(Trials<ConeTrial> trials) {
        return Curves.column(trials.used(), trial -> trial.row().getFactor());
    }

    /** Soil that the cone enters too little is drier than its limit, so its factor cannot be below 1; and conversely. */
    private static boolean isImplausible(double factor, double penetration, Device cone) {
        return Threshold.outside(factor, 1 - GREATEST_CORRECTION, 1 + GREATEST_CORRECTION)
                || Threshold.below(penetration, cone.atLimit()) && Threshold.below(factor, 1)
                || Threshold.above(penetration, cone.atLimit()) && Threshold.above(factor, 1);
    }

    private static double mean(Device device, Trials<?> trials, double[] factors, Run run) {
        double[] limits = MathArrays.ebeMultiply(trials.waterContents(), factors);
        double spread = Curves.spread(limits);
        if (Threshold.above(spread, GREATEST_SPREAD)) {
            run.warn("one-point-spread", trials.place(), spread, GREATEST_SPREAD);
        }
        var chart = new FlowChart(device, trials, run);
        for (int i = 0; i < limits.length; i++) {
            chart.projection(trials.used().get(i), limits[i]);
        }
        double limit = StatUtils.mean(limits);
        chart.limit(limit);
        return limit;
    }
}
