package org.soilbench.analysis.settlement;

import static org.soilbench.mechanics.units.Factors.MM_PER_M;

/**
 * A sublayer, evaluated at its middle. Lengths are in m, stresses are effective and in kPa, and a strain that does not
 * apply is NaN.
 */
record Slice(int layer, double top, double thickness, Stresses stresses, double immediateStrain, double primaryStrain) {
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
}
