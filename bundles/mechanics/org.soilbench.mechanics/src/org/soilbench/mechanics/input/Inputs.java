package org.soilbench.mechanics.input;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;

/** Checks of input that a model's annotations cannot declare. */
public final class Inputs {
    private Inputs() {}

    /** The places of these inputs. */
    public static List<Place> places(EObject owner, EStructuralFeature... inputs) {
        return Stream.of(inputs).map(input -> Place.of(owner, input)).toList();
    }

    /** The places of those of these inputs that are empty. */
    public static List<Place> missing(EObject owner, EStructuralFeature... inputs) {
        return places(
                owner, Stream.of(inputs).filter(input -> !owner.eIsSet(input)).toArray(EStructuralFeature[]::new));
    }

    /** Refuses both and neither of two ways to give one quantity. */
    public static void requireOne(EObject owner, EStructuralFeature one, EStructuralFeature other) throws Refusal {
        refuseBoth(owner, one, other);
        requireEither(owner, one, other);
    }

    /** Refuses one quantity that is given in two ways, of which neither prevails. */
    public static void refuseBoth(EObject owner, EStructuralFeature one, EStructuralFeature other) throws Refusal {
        if (owner.eIsSet(one) && owner.eIsSet(other)) {
            throw Refusal.of("only-one", places(owner, one, other));
        }
    }

    /** Refuses two inputs that are both empty. */
    public static void requireEither(EObject owner, EStructuralFeature one, EStructuralFeature other) throws Refusal {
        if (!owner.eIsSet(one) && !owner.eIsSet(other)) {
            throw Refusal.of("one-needed", places(owner, one, other));
        }
    }

    /** Refuses an input that is empty, though what was given at the other place cannot be used without it. */
    public static void requireWith(EObject owner, EStructuralFeature input, Place given) throws Refusal {
        if (!owner.eIsSet(input)) {
            throw Refusal.of("required-with", Place.of(owner, input), given);
        }
    }

    /** Refuses fewer rows than the least. */
    public static void requireRows(int count, int least, Place where) throws Refusal {
        if (count < least) {
            throw Refusal.of("too-few-rows", where, least, count);
        }
    }

    /** Refuses more rows than the most. */
    public static void limitRows(int count, int most, Place where) throws Refusal {
        if (count > most) {
            throw Refusal.of("too-many-rows", where, most, count);
        }
    }

    /** Refuses a column that cannot be interpolated in: one of a single row, or that does not rise. */
    public static void requireCurve(double[] abscissae, Place column) throws Refusal {
        requireRows(abscissae.length, 2, Place.table(column.table()));
        requireRising(abscissae, column);
    }

    /** Refuses the first value of a column that is not above the one before. */
    public static void requireRising(double[] values, Place column) throws Refusal {
        requireRising(values, IntUnaryOperator.identity(), column);
    }

    /** Likewise for the values of one curve, which stand in these rows of the column. */
    public static void requireRising(double[] values, int[] rows, Place column) throws Refusal {
        requireRising(values, index -> rows[index], column);
    }

    private static void requireRising(double[] values, IntUnaryOperator row, Place column) throws Refusal {
        for (int i = 1; i < values.length; i++) {
            if (values[i] <= values[i - 1]) {
                throw Refusal.of("not-rising", column.inRow(row.applyAsInt(i)), values[i], values[i - 1]);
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

    /** Warns of each of these inputs that has a value, though the option chosen has no use for it. */
    public static void warnUnused(EObject input, EAttribute option, Run run, EStructuralFeature... unused) {
        for (EStructuralFeature feature : unused) {
            if (input.eIsSet(feature)) {
                Place place = Place.of(input, feature);
                run.warn("input-not-used", place, place, Place.of(input, option), input.eGet(option));
            }
        }
    }

    /** Says that what was given at a place does not apply to this case. */
    public static void informUnused(Place place, Run run) {
        run.inform("not-applicable", place, place);
    }
}
