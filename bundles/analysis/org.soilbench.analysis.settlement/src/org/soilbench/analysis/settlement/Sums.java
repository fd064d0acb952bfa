package org.soilbench.analysis.settlement;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Adds up amounts of which some do not apply, and so are NaN. */
final class Sums {
    private Sums() {}

    /** The sum of a value over the items that have it; NaN where none has. */
    static <T> double of(List<T> items, ToDoubleFunction<T> value) {
        return items.stream()
                .mapToDouble(value)
                .filter(each -> !Double.isNaN(each))
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }

    static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }
}
