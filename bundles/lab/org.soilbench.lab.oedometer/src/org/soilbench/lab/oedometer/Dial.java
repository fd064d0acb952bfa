package org.soilbench.lab.oedometer;

import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__DIAL_READING;
import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INCREMENT__INCREMENT;
import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INPUT__DIAL_CONSTANT;
import static org.soilbench.lab.oedometer.OedometerPackage.Literals.READINGS__TIME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.consolidation.Rings;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.RowGroups;

/** Follows the dial from increment to increment, and turns its readings into compression of the specimen in mm. */
final class Dial {
    /** The readings of an increment after time 0, and its whole compression, which is NaN where no dial was read. */
    record Movement(double[] time, double[] compression, double whole) {}

    private final Input input;
    private final Run run;
    private double lastReading;
    private double lastDeflection;
    private boolean movedUnread;

    private Dial(Input input, Run run) {
        this.input = input;
        this.run = run;
        this.lastReading = input.getInitialDialReading();
    }

    /** The movement in each increment. */
    static List<Movement> read(Input input, Run run) throws Refusal {
        if (input.getDialConstant() == 0) {
            throw Refusal.of("dial-constant-zero", Place.of(input, INPUT__DIAL_CONSTANT));
        }
        var dial = new Dial(input, run);
        RowGroups rows = RowGroups.by(input.getReadings().getIncrement());
        List<Movement> movements = new ArrayList<>();
        for (Increment increment : input.getIncrements()) {
            movements.add(dial.follow(increment, rows.of(increment.getIncrement())));
        }
        return movements;
    }

    private Movement follow(Increment increment, int[] rows) throws Refusal {
        double[] time = Curves.pick(input.getReadings().getTime(), rows);
        Inputs.requireRising(time, rows, Place.of(input.getReadings(), READINGS__TIME));
        double[] readings = Curves.pick(input.getReadings().getDialReading(), rows);
        int first = time.length > 0 && time[0] == 0 ? 1 : 0;
        double zero = first == 1 ? readings[0] : lastReading;
        double end = time.length > first ? readings[time.length - 1] : increment.getDialReading();
        double deflection = increment.isSetMachineDeflection() ? increment.getMachineDeflection() : lastDeflection;
        double machine = deflection - lastDeflection;
        lastDeflection = deflection;
        advance(increment, end, first == 1);
        double[] compression = Arrays.stream(readings, first, readings.length)
                .map(reading -> input.getDialConstant() * (reading - zero) - machine)
                .toArray();
        double whole = input.getDialConstant() * (end - zero) - machine;
        return new Movement(Arrays.copyOfRange(time, first, time.length), compression, whole);
    }

    private void advance(Increment increment, double end, boolean zeroed) throws Refusal {
        if (Double.isNaN(end)) {
            if (!increment.isSetVoidRatio()) {
                throw Refusal.of("no-end-value", Place.of(increment, INCREMENT__INCREMENT));
            }
            movedUnread = true;
            return;
        }
        Rings.requireHeight(input.getRing());
        if (movedUnread && !zeroed) {
            run.inform("dial-zero-assumed", Place.of(increment, INCREMENT__DIAL_READING), lastReading);
        }
        movedUnread = false;
        lastReading = end;
    }
}
