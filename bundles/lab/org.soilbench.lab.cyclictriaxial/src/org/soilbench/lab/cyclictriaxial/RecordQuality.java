package org.soilbench.lab.cyclictriaxial;

import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.INPUT__READINGS;
import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.READINGS__TIME;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;

/** Findings about a record whose cycles may be miscounted: drift, a late start, a pause or a broken end. */
record RecordQuality(Input input, Signals signals, Cycles cycles, Results results, Run run) {
    private static final double GREATEST_PERIOD_CHANGE = 0.2;
    private static final double GREATEST_RU_AT_START = 0.05;

    /** The strain that may follow the last cycle, as a share of that cycle's range. */
    private static final double GREATEST_LATER_STRAIN = 0.5;

    void check(Failures failures) {
        checkPeriods();
        double ru = signals.ru[cycles.start];
        if (Threshold.above(Math.abs(ru), GREATEST_RU_AT_START)) {
            run.warn("pressure-before-loading", reading(cycles.start), signals.excess[cycles.start]);
        }
        int last = cycles.end(cycles.count()).row();
        double lastRange = results.getCycles().getLast().getDoubleAmplitudeStrain();
        if (Threshold.atLeast(spreadAfter(last, signals.control), cycles.turns.gate())
                || Threshold.above(spreadAfter(last, signals.strain), GREATEST_LATER_STRAIN * lastRange)) {
            run.inform("incomplete-cycle", reading(last), cycles.count());
        }
        failures.governing().map(failures::cyclesTo).ifPresent(number -> {
            if (number == 0 || Threshold.atLeast(number, cycles.count() + 1.0)) {
                run.warn("failure-outside-cycles", Place.of(input, INPUT__READINGS), number);
            }
        });
    }

    private void checkPeriods() {
        double[] durations = Curves.tabulate(cycles.count(), index -> cycles.duration(index + 1));
        double usual = StatUtils.percentile(durations, 50);
        IntStream.range(0, durations.length)
                .filter(index -> Threshold.above(Math.abs(durations[index] - usual), GREATEST_PERIOD_CHANGE * usual))
                .findFirst()
                .ifPresent(index -> run.warn(
                        "irregular-cycles", reading(cycles.end(index).row()), index + 1, durations[index], usual));
    }

    private static double spreadAfter(int row, double[] column) {
        return Curves.spread(Arrays.copyOfRange(column, row + 1, column.length));
    }

    private Place reading(int row) {
        return Place.of(input.getReadings(), READINGS__TIME, row);
    }
}
