package org.soilbench.mechanics.dynamics;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;

/** Checks of input that the dynamic tests and models share. */
public final class Inputs {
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

    /** Refuses a row that gives one quantity in two ways, of which neither prevails. */
    public static void refuseBoth(EObject row, EAttribute one, EAttribute other) throws Refusal {
        if (row.eIsSet(one) && row.eIsSet(other)) {
            throw Refusal.of("only-one", List.of(Place.of(row, one), Place.of(row, other)));
        }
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
