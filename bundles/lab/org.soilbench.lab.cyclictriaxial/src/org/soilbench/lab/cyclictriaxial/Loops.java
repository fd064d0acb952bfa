package org.soilbench.lab.cyclictriaxial;

import static org.soilbench.mechanics.units.Factors.MPA_PER_KPA_PER_PERCENT;

import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.Station;

/** Reduces each cycle's stress-strain loop, and the state at its end. */
final class Loops {
    /** Below this share of the range of the stress, the path is too short to divide by. */
    private static final double LEAST_PATH = 0.15;

    private Loops() {}

    static void reduce(Signals signals, Cycles cycles, double poissonRatio, Results results) {
        double[] path = cycles.turns.pathLength(signals.stress, cycles.start);
        for (int number = 1; number <= cycles.count(); number++) {
            Cycle cycle = loop(cycles.loop(number, signals.stress), cycles.loop(number, signals.strain), poissonRatio);
            Station end = cycles.end(number);
            double excess = end.of(signals.excess);
            cycle.setCycle(number);
            cycle.setPermanentStrain(end.of(signals.strain));
            cycle.setPeakRu(StatUtils.max(cycles.loop(number, signals.ru)));
            cycle.setExcessPorePressure(excess);
            cycle.setRu(end.of(signals.ru));
            cycle.setMeanEffectiveStress(signals.meanEffectiveStress(signals.staticStress, excess));
            cycle.setCumulativeStress(end.of(path));
            cycle.setAd(excess / end.of(path));
            results.getCycles().add(cycle);
        }
        double least = LEAST_PATH * Curves.spread(signals.stress);
        History history = results.getHistory();
        history.setElapsedTime(Curves.map(signals.time, time -> time - signals.time[cycles.start]));
        history.setCycles(cycles.numbers());
        history.setCumulativeStress(path);
        history.setAd(Curves.tabulate(
                path.length, row -> Threshold.below(path[row], least) ? Double.NaN : signals.excess[row] / path[row]));
    }

    private static Cycle loop(double[] stress, double[] strain, double poissonRatio) {
        double stressRange = Curves.spread(stress);
        double strainRange = Curves.spread(strain);
        Cycle cycle = CyclicTriaxialFactory.eINSTANCE.createCycle();
        cycle.setCyclicDeviatorStress(stressRange / 2);
        cycle.setCyclicShearStress(stressRange / 4);
        cycle.setDoubleAmplitudeStrain(strainRange);
        cycle.setShearStrainAmplitude((1 + poissonRatio) * strainRange / 2);
        cycle.setSecantModulus(MPA_PER_KPA_PER_PERCENT * stressRange / strainRange);
        cycle.setShearModulus(cycle.getSecantModulus() / (2 * (1 + poissonRatio)));
        cycle.setDampingRatio(100 * 2 * area(strain, stress) / (Math.PI * stressRange * strainRange));
        return cycle;
    }

    /** The shoelace sum about the first point, which closes the polygon and keeps the digits of a small loop. */
    private static double area(double[] x, double[] y) {
        double twice = 0;
        for (int i = 2; i < x.length; i++) {
            twice += (x[i - 1] - x[0]) * (y[i] - y[0]) - (x[i] - x[0]) * (y[i - 1] - y[0]);
        }
        return Math.abs(twice) / 2;
    }
}
