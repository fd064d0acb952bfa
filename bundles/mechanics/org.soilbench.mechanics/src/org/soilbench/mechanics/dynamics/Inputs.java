package org.soilbench.mechanics.dynamics;

import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;

/** Checks of input that the dynamic tests and models share. */
public final class Inputs {
    /** Room for the rounding of values copied from a report. */
    private static final double GREATEST_RELATIVE_DIFFERENCE = 0.05;

    private Inputs() {}

    /** Refuses the first value of a column that is not above the one before. */
    public static void requireRising(double[] values, Place column) throws Refusal {
        requireRising(values, IntStream.range(0, values.length).toArray(), column);
    }

    /** Likewise for the values of one curve, which stand in these rows of the column. */
    public static void requireRising(double[] values, int[] rows, Place column) throws Refusal {
        for (int i = 1; i < values.length; i++) {
            if (values[i] <= values[i - 1]) {
                throw Refusal.of("not-rising", column.inRow(rows[i]), values[i], values[i - 1]);
            }
        }
    }

    /** Whether an optional column is there. One with gaps is refused. */
    public static boolean isLogged(double[] values, Place column) throws Refusal {
        if (!Curves.hasValues(values)) {
            return false;
        }
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                throw Refusal.of("gap-in-column", column.inRow(row));
            }
        }
        return true;
    }

    /** The value given at a place, else the one worked out from other cells. Warns where the two disagree. */
    public static double givenOr(double given, double derived, Place where, Run run) {
        if (Threshold.above(Math.abs(given - derived), GREATEST_RELATIVE_DIFFERENCE * Math.abs(given))
                && Double.isFinite(derived)) {
            run.warn("values-disagree", where, where, given, derived);
        }
        return Double.isNaN(given) ? derived : given;
    }

    /** Warns of each of these inputs that has a value, though the option chosen has no use for it. */
    public static void warnUnused(EObject input, EAttribute option, Run run, EStructuralFeature... unused) {
        for (EStructuralFeature feature : unused) {
            if (input.eIsSet(feature)) {
                Place place = Place.of(input, feature);
                run.warn("input-not-used", place, place, Place.of(input, option), input.eGet(option));
            }
        }
    }

    static void requireCurve(double[] abscissae, Place column) throws Refusal {
        if (abscissae.length < 2) {
            throw Refusal.of("too-few-rows", Place.table(column.table()), 2, abscissae.length);
        }
        requireRising(abscissae, column);
    }
}
