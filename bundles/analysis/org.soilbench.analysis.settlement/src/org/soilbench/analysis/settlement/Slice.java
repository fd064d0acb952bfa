package org.soilbench.analysis.settlement;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A sublayer, evaluated at its middle. Lengths are in m, stresses are effective and in kPa, and a strain that does not
 * apply is NaN.
 */
record Slice(int layer, double top, double thickness, Stresses stresses, double immediateStrain, double primaryStrain) {
    private static final double MM_PER_M = 1000;

    /** The stress before and long after loading, and the preconsolidation stress, NaN where the soil has none. */
    record Stresses(double initial, double last, double preconsolidation) {
        /** What the soil carries at first: clay that is still consolidating carries only its preconsolidation stress. */
        double start() {
            return preconsolidation < initial ? preconsolidation : initial;
        }

        double ocr() {
            return preconsolidation / initial;
        }

        double excess() {
            return last - start();
        }
    }

    double depth() {
        return top + thickness / 2;
    }

    double bottom() {
        return top + thickness;
    }

    /** In mm. */
    double immediate() {
        return MM_PER_M * immediateStrain * thickness;
    }

    /** In mm. */
    double primary() {
        return MM_PER_M * primaryStrain * thickness;
    }

    /** The sum of a value over the items that have it; NaN where none has. */
    static <T> double sum(List<T> items, ToDoubleFunction<T> value) {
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
