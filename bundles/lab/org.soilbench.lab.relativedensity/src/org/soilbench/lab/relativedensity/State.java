package org.soilbench.lab.relativedensity;

import static org.soilbench.lab.relativedensity.RelativeDensityPackage.Literals.INPUT__SPECIFIC_GRAVITY;

import java.util.Arrays;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.specimen.Cylinders;

/** How tightly the soil is packed: as a dry density in Mg/m³, as a void ratio, or both. What is not known is NaN. */
record State(double dryDensity, double voidRatio) {
    /** The one state among the values given, of which the others are NaN. Two are refused at the place. */
    static State given(Input input, Place where, double voidRatio, double... densities) throws Refusal {
        double[] known = Arrays.stream(densities)
                .filter(density -> !Double.isNaN(density))
                .toArray();
        if (known.length + (Double.isNaN(voidRatio) ? 0 : 1) > 1) {
            throw Refusal.of("state-twice", where);
        }
        return known.length == 1 ? ofDensity(known[0], input) : ofVoidRatio(voidRatio, input);
    }

    static State ofDensity(double dryDensity, Input input) throws Refusal {
        Place gravity = Place.of(input, INPUT__SPECIFIC_GRAVITY);
        return new State(dryDensity, Cylinders.voidRatio(input.getSpecificGravity(), dryDensity, gravity));
    }

    static State ofVoidRatio(double voidRatio, Input input) {
        return new State(input.getSpecificGravity() / (1 + voidRatio), voidRatio);
    }

    boolean isKnown() {
        return hasDensity() || !Double.isNaN(voidRatio);
    }

    boolean hasDensity() {
        return !Double.isNaN(dryDensity);
    }

    /** A measure in which relative density is linear: the volume of a unit mass, or else the void ratio. */
    double looseness() {
        return hasDensity() ? 1 / dryDensity : voidRatio;
    }
}
