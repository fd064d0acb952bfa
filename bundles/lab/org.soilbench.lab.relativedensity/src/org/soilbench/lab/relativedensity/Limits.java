package org.soilbench.lab.relativedensity;

import static org.soilbench.lab.relativedensity.RelativeDensityPackage.Literals.INPUT__MAXIMUM_DRY_DENSITY;
import static org.soilbench.lab.relativedensity.RelativeDensityPackage.Literals.INPUT__MINIMUM_DRY_DENSITY;
import static org.soilbench.lab.relativedensity.RelativeDensityPackage.Literals.INPUT__RELATIVE_DENSITY;
import static org.soilbench.lab.relativedensity.RelativeDensityPackage.Literals.INPUT__SPECIFIC_GRAVITY;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;

/** The loosest and the densest state, between which relative density runs from 0 to 100 %. */
record Limits(State loosest, State densest) {
    static Limits of(Input input, Results results, Run run) throws Refusal {
        Place minimum = Place.of(input, INPUT__MINIMUM_DRY_DENSITY);
        Place maximum = Place.of(input, INPUT__MAXIMUM_DRY_DENSITY);
        State loosest = State.given(
                input,
                minimum,
                input.getMaximumVoidRatio(),
                input.getMinimumDryDensity(),
                input.getMinimumDryUnitWeight() / input.getWaterUnitWeight(),
                Trials.loosest(input, results, run));
        State densest = State.given(
                input,
                maximum,
                input.getMinimumVoidRatio(),
                input.getMaximumDryDensity(),
                input.getMaximumDryUnitWeight() / input.getWaterUnitWeight(),
                Trials.densest(input, results, run));
        if (!loosest.isKnown() || !densest.isKnown()) {
            throw Refusal.of("limit-missing", loosest.isKnown() ? maximum : minimum);
        }
        var limits = new Limits(loosest, densest);
        limits.checkComparable(densest, input);
        if (!Threshold.below(densest.looseness(), loosest.looseness())) {
            throw Refusal.of("limits-swapped", maximum);
        }
        return limits;
    }

    /** The relative density of a state, in %. It is not clipped. */
    double relativeDensity(State state, Input input) throws Refusal {
        checkComparable(state, input);
        return 100 * (loosest.looseness() - state.looseness()) / (loosest.looseness() - densest.looseness());
    }

    /** The state that has the sheet's target relative density. */
    State target(Input input) throws Refusal {
        double looseness = loosenessAt(input.getRelativeDensity());
        if (looseness <= 0 || Threshold.atLeast(1 / looseness, input.getSpecificGravity())) {
            List<Place> where = Inputs.places(input, INPUT__RELATIVE_DENSITY, INPUT__SPECIFIC_GRAVITY);
            throw Refusal.of("target-without-voids", where, input.getRelativeDensity());
        }
        return loosest.hasDensity() ? State.ofDensity(1 / looseness, input) : State.ofVoidRatio(looseness, input);
    }

    /** The dry density at a relative density, or the void ratio where densities are not known. */
    double packingAt(double relativeDensity) {
        return loosest.hasDensity() ? 1 / loosenessAt(relativeDensity) : loosenessAt(relativeDensity);
    }

    private double loosenessAt(double relativeDensity) {
        return Curves.between(loosest.looseness(), densest.looseness(), relativeDensity / 100);
    }

    private void checkComparable(State state, Input input) throws Refusal {
        if (state.hasDensity() != loosest.hasDensity()) {
            throw Refusal.of("mixed-states", Place.of(input, INPUT__SPECIFIC_GRAVITY));
        }
    }
}
