package org.soilbench.constitutive.porepressuread;

import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.INPUT__CYCLIC_DEVIATOR_STRESS;
import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.MEASUREMENTS__DEVIATOR_STRESS;
import static org.soilbench.constitutive.porepressuread.PorePressureAdPackage.Literals.MEASUREMENTS__TIME;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.dynamics.AdLaw;
import org.soilbench.mechanics.dynamics.BuildUp;
import org.soilbench.mechanics.dynamics.TurningPoints;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;

/** The measured pore pressure, which may have no rows, with the path length of the stress at each row. */
final class History {
    final double[] time;
    final double[] pressure;
    final double[] path;

    /** How many rows, from the first, come before liquefaction. */
    final int used;

    final double cyclicStress;
    private final double frequency;

    History(Input input, Run run) throws Refusal {
        Measurements rows = input.getMeasurements();
        time = rows.getTime();
        pressure = rows.getExcessPorePressure();
        frequency = input.getFrequency();
        Inputs.requireRising(time, Place.of(rows, MEASUREMENTS__TIME));
        double limit = BuildUp.LIQUEFIED * input.getEffectiveConfiningStress();
        used = (int) Arrays.stream(pressure)
                .takeWhile(each -> !Threshold.above(each, limit))
                .count();
        double[] stress = rows.getDeviatorStress();
        Place stressColumn = Place.of(rows, MEASUREMENTS__DEVIATOR_STRESS);
        Place amplitude = Place.of(input, INPUT__CYCLIC_DEVIATOR_STRESS);
        if (Inputs.isLogged(stress, stressColumn)) {
            var turns = TurningPoints.of(stress, input.getGate());
            path = turns.pathLength(stress, 0);
            cyclicStress =
                    input.isSetCyclicDeviatorStress() ? input.getCyclicDeviatorStress() : amplitude(turns, amplitude);
            TurningPoints.checkNoise(lastUsed(TurningPoints.summedSteps(stress, 0)), lastUsed(path), stressColumn, run);
        } else {
            cyclicStress = Refusal.require(input.getCyclicDeviatorStress(), amplitude);
            path = Curves.map(time, this::uniformPath);
        }
    }

    /** The path length of the uniform sine after so many seconds. */
    double uniformPath(double seconds) {
        return cyclicStress * AdLaw.sinePath(frequency * seconds);
    }

    double lastUsed(double[] column) {
        return used == 0 ? Double.NaN : column[used - 1];
    }

    private double amplitude(TurningPoints turns, Place field) throws Refusal {
        int[] rows = IntStream.range(0, turns.count())
                .map(turns::row)
                .filter(row -> row < used)
                .toArray();
        if (rows.length < 2) {
            throw Refusal.of("no-reversals", field);
        }
        return (path[rows[rows.length - 1]] - path[rows[0]]) / (rows.length - 1) / 2;
    }
}
