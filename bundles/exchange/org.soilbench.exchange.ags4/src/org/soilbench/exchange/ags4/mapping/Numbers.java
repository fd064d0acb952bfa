package org.soilbench.exchange.ags4.mapping;

import java.util.OptionalDouble;
import org.soilbench.units.Unit;
import org.soilbench.units.UnitException;

/** Converts between the units of files and those of modules. */
public final class Numbers {
    private Numbers() {}

    /** The value in another unit, where it has one. A missing unit on either side means no conversion. */
    public static OptionalDouble converted(double value, String from, String to) {
        if (from.isEmpty() || to.isEmpty() || spelling(from).equals(spelling(to))) {
            return OptionalDouble.of(value);
        }
        try {
            Unit given = Unit.parse(spelling(from));
            Unit wanted = Unit.parse(spelling(to));
            return given.convertsTo(wanted) ? OptionalDouble.of(given.convert(value, wanted)) : OptionalDouble.empty();
        } catch (UnitException e) {
            return OptionalDouble.empty();
        }
    }

    private static String spelling(String unit) {
        return unit.replace("DegC", "degC").replace("/hr", "/h");
    }
}
