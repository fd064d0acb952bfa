package org.soilbench.lab.vaneshear;

import java.util.Arrays;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.Station;

/** The readings of one turn of the vane, in undisturbed or in remoulded clay. There may be none. */
record Stage(double[] time, double[] rotation, double[] torque) {
    static Stage of(Input input, int[] testRows, boolean remoulded) {
        Readings table = input.getReadings();
        int[] rows = Arrays.stream(testRows)
                .filter(row -> "remoulded".equals(table.getStage()[row]) == remoulded)
                .toArray();
        double[] torque =
                Arrays.stream(rows).mapToDouble(row -> torqueAt(input, row)).toArray();
        return new Stage(Curves.pick(table.getTime(), rows), Curves.pick(table.getRotation(), rows), torque);
    }

    private static double torqueAt(Input input, int row) {
        double torque = input.getReadings().getTorque()[row];
        return Double.isNaN(torque)
                ? input.getSpringConstant() * input.getReadings().getSpringDeflection()[row]
                : torque;
    }

    boolean isEmpty() {
        return torque.length == 0;
    }

    /** The greatest reading, or what was entered where there are none. */
    double greatestTorqueOr(double entered) {
        return isEmpty() ? entered : atFailure(torque);
    }

    double failureRotation() {
        return atFailure(rotation);
    }

    /** In deg/min; NaN without times. */
    double rotationRate() {
        double duration = atFailure(time) - time[0];
        return duration > 0 ? (failureRotation() - rotation[0]) / duration : Double.NaN;
    }

    boolean endsAtFailure() {
        return Station.greatest(torque).row() == torque.length - 1;
    }

    private double atFailure(double[] column) {
        return Station.greatest(torque).of(column);
    }
}
