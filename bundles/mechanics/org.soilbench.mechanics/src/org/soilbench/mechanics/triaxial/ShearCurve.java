package org.soilbench.mechanics.triaxial;

import org.soilbench.mechanics.numerics.Curves;

/**
 * The reduced readings of one specimen, in test order. There may be none.
 *
 * @param name the specimen's
 * @param rows where its readings are in the whole table
 * @param time in min
 * @param strain axial, in %
 * @param correction for the membrane and the filter strips, in kPa; NaN for a stress that was entered directly
 * @param stress the deviator stress, in kPa
 */
public record ShearCurve(
        String name, int[] rows, double[] time, double[] strain, double[] correction, double[] stress) {
    /** Whether the specimen has no readings. */
    public boolean isEmpty() {
        return rows.length == 0;
    }

    /** This specimen's part of a column of the whole table. */
    public double[] pick(double[] column) {
        return Curves.pick(column, rows);
    }
}
