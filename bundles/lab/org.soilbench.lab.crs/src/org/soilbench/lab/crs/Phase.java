package org.soilbench.lab.crs;

import static org.soilbench.lab.crs.CrsPackage.Literals.READINGS__PHASE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.series.Station;

/**
 * A run of readings, both ends included.
 *
 * @param direction 1 in loading, 0 in a hold and −1 in unloading
 */
record Phase(int direction, int first, int last) {
    /** The phases as named, or else loading up to the greatest stress and unloading after it. */
    static List<Phase> of(Readings readings, double[] stress) throws Refusal {
        boolean named = Arrays.stream(readings.getPhase()).anyMatch(name -> !name.isEmpty());
        List<Phase> phases = named ? named(readings) : aboutPeak(stress);
        if (phases.stream().noneMatch(phase -> phase.loads() && phase.last > phase.datum())) {
            throw Refusal.of("no-loading-phase", Place.of(readings, READINGS__PHASE));
        }
        return phases;
    }

    private static List<Phase> aboutPeak(double[] stress) {
        int peak = Station.greatest(stress).row();
        int last = stress.length - 1;
        var loading = new Phase(1, 0, peak);
        return peak == last ? List.of(loading) : List.of(loading, new Phase(-1, peak + 1, last));
    }

    private static List<Phase> named(Readings readings) throws Refusal {
        String[] names = readings.getPhase();
        List<Phase> phases = new ArrayList<>();
        int first = 0;
        for (int row = 1; row <= names.length; row++) {
            if (row == names.length || !names[row].equals(names[first])) {
                int direction = switch (names[first]) {
                    case "loading" -> 1;
                    case "hold" -> 0;
                    case "unloading" -> -1;
                    default -> throw Refusal.of("required", Place.of(readings, READINGS__PHASE, first));
                };
                phases.add(new Phase(direction, first, row - 1));
                first = row;
            }
        }
        return phases;
    }

    boolean loads() {
        return direction > 0;
    }

    boolean holds() {
        return direction == 0;
    }

    boolean unloads() {
        return direction < 0;
    }

    /** The reading from which its changes count. */
    int datum() {
        return Math.max(0, first - 1);
    }

    IntStream rows() {
        return IntStream.rangeClosed(first, last);
    }
}
