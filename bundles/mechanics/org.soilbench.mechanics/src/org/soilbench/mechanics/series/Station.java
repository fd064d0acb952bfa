package org.soilbench.mechanics.series;

import java.util.Optional;
import java.util.stream.IntStream;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;

/** A point of a record in test order: a reading, or a fraction of the way to the next. */
public final class Station {
    private final int row;
    private final double fraction;

    private Station(int row, double fraction) {
        this.row = row;
        this.fraction = fraction;
    }

    /** A reading, counted from 0. */
    public static Station at(int row) {
        return new Station(row, 0);
    }

    /** A fraction of the way from a reading to the next. */
    public static Station after(int row, double fraction) {
        return fraction >= 1 ? at(row + 1) : new Station(row, fraction);
    }

    /** The first reading with the greatest value, in a column that is not empty and has no gaps. */
    public static Station greatest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[best]) {
                best = i;
            }
        }
        return at(best);
    }

    /**
     * Where a column first reaches a value from below. It may jitter backwards. There is no such point where it starts
     * beyond the value or never gets there.
     */
    public static Optional<Station> reaching(double[] values, double target) {
        for (int i = 0; i < values.length; i++) {
            if (Threshold.on(values[i], target)) {
                return Optional.of(at(i));
            }
            if (values[i] > target) {
                return i == 0
                        ? Optional.empty()
                        : Optional.of(new Station(i - 1, (target - values[i - 1]) / (values[i] - values[i - 1])));
            }
        }
        return Optional.empty();
    }

    /** The reading that the point is on, or the last before it. */
    public int row() {
        return row;
    }

    /** The value of any column here, by linear interpolation. */
    public double of(double[] column) {
        return fraction == 0 ? column[row] : Curves.between(column[row], column[row + 1], fraction);
    }

    /**
     * The least-squares slope of y on x over the readings whose x is within a reach of this point's, and always those
     * just before and just after it. Gaps in y are passed over; the slope is NaN where too few readings are left.
     */
    public double slopeAround(double[] x, double[] y, double reach) {
        double here = of(x);
        int before = fraction == 0 ? row - 1 : row;
        int[] near = IntStream.range(0, x.length)
                .filter(i -> i >= before && i <= row + 1 || Threshold.atMost(Math.abs(x[i] - here), reach))
                .filter(i -> !Double.isNaN(y[i]))
                .toArray();
        return Line.fit(Curves.pick(x, near), Curves.pick(y, near)).slope();
    }
}
