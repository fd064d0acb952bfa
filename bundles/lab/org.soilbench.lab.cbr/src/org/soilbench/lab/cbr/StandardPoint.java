package org.soilbench.lab.cbr;

import java.util.List;
import org.soilbench.mechanics.specimen.Cylinders;

/** A penetration, in mm, and the force that counts as 100 % there, in kN. */
record StandardPoint(double depth, double force) {
    /** The piston to which the metric forces belong, in mm. */
    private static final double STANDARD_PISTON = 49.63;

    private static final double KN_PER_MM2_PER_PSI = 6.894757e-6;

    /** The shallower point and the deeper, for a piston of this diameter in mm. */
    static List<StandardPoint> of(Basis basis, double piston) {
        double area = Cylinders.area(piston);
        double scale = area / Cylinders.area(STANDARD_PISTON);
        return switch (basis) {
            case METRIC -> List.of(new StandardPoint(2.5, 13.2 * scale), new StandardPoint(5, 20 * scale));
            case INCH ->
                List.of(
                        new StandardPoint(2.54, 1000 * KN_PER_MM2_PER_PSI * area),
                        new StandardPoint(5.08, 1500 * KN_PER_MM2_PER_PSI * area));
        };
    }
}
