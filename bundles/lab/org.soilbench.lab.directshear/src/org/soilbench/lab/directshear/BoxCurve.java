package org.soilbench.lab.directshear;

import static org.soilbench.lab.directshear.DirectShearPackage.Literals.READINGS__HORIZONTAL_DISPLACEMENT;

import java.util.Arrays;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;

/**
 * The reduced readings of one specimen, in test order. There may be none.
 *
 * @param rows where they are in the whole table
 * @param nominal the shear stress on the initial area, which is in proportion to the load
 */
record BoxCurve(
        int[] rows,
        double[] time,
        double[] horizontal,
        double[] vertical,
        double[] nominal,
        double[] shear,
        double[] normal) {
    static BoxCurve reduce(Input input, int[] rows, ShearBox box, double applied) throws Refusal {
        Readings table = input.getReadings();
        double[] horizontal = Curves.pick(table.getHorizontalDisplacement(), rows);
        double[] nominal = new double[rows.length];
        double[] shear = new double[rows.length];
        double[] normal = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            double contact = 1;
            if (input.getAreaCorrection() == AreaCorrection.CONTACT_AREA) {
                if (Threshold.atLeast(Math.abs(horizontal[i]), box.length() / 2)) {
                    Place where = Place.of(table, READINGS__HORIZONTAL_DISPLACEMENT, rows[i]);
                    throw Refusal.of("beyond-half-box", where, horizontal[i], box.length());
                }
                contact = box.contact(horizontal[i]);
            }
            nominal[i] = nominalStress(input, rows[i], box);
            shear[i] = nominal[i] / contact;
            normal[i] = applied / contact;
        }
        double[] time = Curves.pick(table.getTime(), rows);
        double[] vertical = Curves.pick(table.getVerticalDisplacement(), rows);
        return new BoxCurve(rows, time, horizontal, vertical, nominal, shear, normal);
    }

    private static double nominalStress(Input input, int row, ShearBox box) {
        Readings table = input.getReadings();
        if (!Double.isNaN(table.getShearStress()[row])) {
            return table.getShearStress()[row];
        }
        double load = table.getLoad()[row];
        return box.stress(Double.isNaN(load) ? input.getRingConstant() * table.getRingReading()[row] : load);
    }

    boolean isEmpty() {
        return rows.length == 0;
    }

    /** The last vertical displacement that was read, or NaN. */
    double finalSettlement() {
        return Arrays.stream(vertical)
                .filter(value -> !Double.isNaN(value))
                .reduce(Double.NaN, (earlier, later) -> later);
    }
}
