package org.soilbench.mechanics.dynamics;

import java.util.stream.IntStream;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;

/** The reversals of a noisy signal. One counts once the signal has come back from it by a gate. */
public final class TurningPoints {
    /** Above this ratio of the summed steps to the gated path length, a load is noisy. */
    private static final double NOISY_PATH_RATIO = 1.2;

    private final int[] rows;
    private final int departure;
    private final int direction;
    private final double gate;

    private TurningPoints(int[] rows, int departure, int direction, double gate) {
        this.rows = rows;
        this.departure = departure;
        this.direction = direction;
        this.gate = gate;
    }

    /** Finds them in one pass. The gate is in per cent of the signal's range. */
    public static TurningPoints of(double[] signal, double gatePercent) {
        double gate = gatePercent / 100 * Curves.spread(signal);
        int departure = IntStream.range(0, signal.length)
                .filter(row -> gate > 0 && Threshold.atLeast(Math.abs(signal[row] - signal[0]), gate))
                .findFirst()
                .orElse(signal.length);
        int first = departure < signal.length && signal[departure] < signal[0] ? -1 : 1;
        IntStream.Builder found = IntStream.builder();
        int direction = first;
        int extreme = departure;
        for (int row = departure + 1; row < signal.length; row++) {
            double advance = direction * (signal[row] - signal[extreme]);
            if (advance > 0) {
                extreme = row;
            } else if (Threshold.atLeast(-advance, gate)) {
                found.add(extreme);
                direction = -direction;
                extreme = row;
            }
        }
        return new TurningPoints(found.build().toArray(), departure, first, gate);
    }

    /** How many there are. An extreme that the signal never comes back from is not one. */
    public int count() {
        return rows.length;
    }

    /** The reading of a turning point; both count from 0. */
    public int row(int index) {
        return rows[index];
    }

    /** The first reading that is the gate or more from the first; the number of readings where none is. */
    public int departure() {
        return departure;
    }

    /** 1 where the signal first rises, and -1 where it first falls. */
    public int direction() {
        return direction;
    }

    /** The gate, in the signal's unit. */
    public double gate() {
        return gate;
    }

    /** A column's path length at each reading: 0 up to the start, then straight from one turning point to the next. */
    public double[] pathLength(double[] column, int start) {
        double[] length = new double[column.length];
        int anchor = start;
        int next = 0;
        for (int row = start + 1; row < column.length; row++) {
            length[row] = length[anchor] + Math.abs(column[row] - column[anchor]);
            if (next < rows.length && row == rows[next]) {
                anchor = row;
                next++;
            }
        }
        return length;
    }

    /** The sum of the absolute steps from the start to each reading, which grows with the noise. */
    public static double[] summedSteps(double[] column, int start) {
        double[] sum = new double[column.length];
        for (int row = start + 1; row < column.length; row++) {
            sum[row] = sum[row - 1] + Math.abs(column[row] - column[row - 1]);
        }
        return sum;
    }

    /** Raises {@code noisy-load} where the {@linkplain #summedSteps summed steps} are well above the path's length. */
    public static void checkNoise(double summedSteps, double pathLength, Place where, Run run) {
        double noise = summedSteps / pathLength;
        if (Double.isFinite(noise) && Threshold.above(noise, NOISY_PATH_RATIO)) {
            run.inform("noisy-load", where, noise);
        }
    }
}
