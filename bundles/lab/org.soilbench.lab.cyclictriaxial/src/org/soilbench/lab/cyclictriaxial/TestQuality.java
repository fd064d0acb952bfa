package org.soilbench.lab.cyclictriaxial;

import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.INPUT__READINGS;
import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.INPUT__REFERENCE_CYCLE;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.dynamics.TurningPoints;
import org.soilbench.mechanics.series.Station;
import org.soilbench.mechanics.strength.Skempton;

/** Findings about how the test was run. */
record TestQuality(Input input, Signals signals, Cycles cycles, Results results, Run run) {
    private static final double LEAST_READINGS_A_CYCLE = 39;
    private static final double WANTED_READINGS_A_CYCLE = 40;
    private static final double GREATEST_LOAD_CHANGE = 0.1;
    private static final double GREATEST_ASYMMETRY = 0.1;
    private static final double GREATEST_LOOP_GAP = 0.1;

    void check(Failures failures, List<Cycle> early) {
        Place readings = Place.of(input, INPUT__READINGS);
        if (Threshold.below(input.getBValue(), Skempton.SATURATED_B)) {
            run.warn("low-b-value", Place.field("bValue"), input.getBValue(), Skempton.SATURATED_B);
        }
        Station end = cycles.end(cycles.count());
        double density = (double) (end.row() - cycles.start) / cycles.count();
        if (Threshold.below(density, LEAST_READINGS_A_CYCLE)) {
            run.warn("too-few-readings", readings, density, WANTED_READINGS_A_CYCLE);
        }
        if (input.getControl() == Control.STRESS) {
            checkLoad(early, readings);
        }
        checkClosure(results.getReferenceCycle());
        double steps = end.of(TurningPoints.summedSteps(signals.stress, cycles.start));
        TurningPoints.checkNoise(steps, results.getCycles().getLast().getCumulativeStress(), readings, run);
        if (!failures.stressReverses) {
            run.inform("no-stress-reversal", readings);
        }
        if (failures.governing().isEmpty()) {
            run.inform("not-liquefied", readings, cycles.count());
        }
    }

    private void checkLoad(List<Cycle> early, Place readings) {
        double first = early.getFirst().getCyclicDeviatorStress();
        early.stream()
                .filter(cycle -> Threshold.above(
                        Math.abs(cycle.getCyclicDeviatorStress() - first), GREATEST_LOAD_CHANGE * first))
                .findFirst()
                .ifPresent(cycle -> run.warn(
                        "uneven-load",
                        readings,
                        cycle.getCycle(),
                        cycle.getCyclicDeviatorStress(),
                        first,
                        100 * GREATEST_LOAD_CHANGE));
        double[] stress = cycles.loop(1, signals.stress);
        double above = StatUtils.max(stress) - signals.staticStress;
        double below = signals.staticStress - StatUtils.min(stress);
        if (Threshold.above(Math.abs(above - below), GREATEST_ASYMMETRY * first)) {
            run.warn("asymmetric-load", readings, above, below);
        }
    }

    private void checkClosure(int number) {
        double gap = Math.abs(
                cycles.end(number).of(signals.strain) - cycles.end(number - 1).of(signals.strain));
        double range = results.getCycles().get(number - 1).getDoubleAmplitudeStrain();
        if (Threshold.above(gap, GREATEST_LOOP_GAP * range)) {
            run.warn("loop-not-closed", Place.of(input, INPUT__REFERENCE_CYCLE), number, 100 * gap / range);
        }
    }
}
