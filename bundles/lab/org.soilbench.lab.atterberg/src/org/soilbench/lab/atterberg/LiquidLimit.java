package org.soilbench.lab.atterberg;

import static org.soilbench.lab.atterberg.AtterbergPackage.Literals.RESULTS__LIQUID_LIMIT;

import java.util.Arrays;
import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;

/** Chooses the method that the trials allow, and gives the liquid limit by it. */
final class LiquidLimit {
    private static final int FEWEST_FOR_CUP_LINE = 3;
    private static final int FEWEST_FOR_CONE_LINE = 4;

    private LiquidLimit() {}

    static void byCup(Input input, Trials<CupTrial> trials, Results results, Run run) throws Refusal {
        if (trials.count() == 1) {
            run.warn("too-few-trials.single", trials.place());
        }
        if (input.isOnePoint() || trials.count() < FEWEST_FOR_CUP_LINE) {
            set(OnePoint.byCup(trials, run), LiquidLimitMethod.ONE_POINT, results);
            return;
        }
        var curve = new FlowCurve(Device.CUP, trials);
        set(curve.liquidLimit(run), LiquidLimitMethod.MULTI_POINT, results);
        if (results.isSetLiquidLimit()) {
            results.setFlowIndex(curve.flowIndex());
        }
    }

    static void byCone(Input input, Trials<ConeTrial> trials, Results results, Run run) throws Refusal {
        Device cone = Device.cone(input);
        double[] factors = OnePoint.factors(trials);
        if (input.isOnePoint() || Curves.hasValues(factors)) {
            set(OnePoint.byCone(cone, trials, run), LiquidLimitMethod.ONE_POINT_FALL_CONE, results);
            List<Double> typed = Arrays.stream(factors).boxed().toList();
            run.note(Place.of(results, RESULTS__LIQUID_LIMIT), "typed-factor", typed);
            return;
        }
        if (trials.count() < FEWEST_FOR_CONE_LINE) {
            run.warn("too-few-trials.cone", trials.place(), trials.count(), FEWEST_FOR_CONE_LINE);
        }
        set(new FlowCurve(cone, trials).liquidLimit(run), LiquidLimitMethod.FALL_CONE, results);
    }

    static void set(double limit, LiquidLimitMethod method, Results results) {
        if (!Double.isNaN(limit)) {
            results.setLiquidLimit(limit);
            results.setLiquidLimitMethod(method);
        }
    }
}
