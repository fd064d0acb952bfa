package org.soilbench.analysis.classification;

import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__LIQUID_LIMIT;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__NON_PLASTIC;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__OVEN_DRIED_LIQUID_LIMIT;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__PLASTICITY_INDEX;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__PLASTIC_LIMIT;

import java.util.ArrayList;
import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.plasticity.Plasticity;

/**
 * The plasticity of the fines, and what oven drying does to it.
 *
 * @param dryingRatio the oven-dried liquid limit over the natural one; NaN where it was not tested
 */
record Limits(Plasticity plasticity, double dryingRatio) {
    /** Oven drying lowers the liquid limit of organic soil below this part of it. */
    private static final double ORGANIC_RATIO = 0.75;
    /** Rounding alone can part the index from the difference of the limits by this much. */
    private static final double INDEX_TOLERANCE = 1;

    static Limits of(Input input) throws Refusal {

        if (input.isSetOvenDriedLiquidLimit()) {
            Inputs.requireWith(input, INPUT__LIQUID_LIMIT, Place.of(input, INPUT__OVEN_DRIED_LIQUID_LIMIT));
        }
        Plasticity plasticity = plasticity(input);
        double dried = Plasticity.whole(input.getOvenDriedLiquidLimit());
        return new Limits(plasticity, plasticity.liquidLimit() > 0 ? dried / plasticity.liquidLimit() : Double.NaN);
    }

    private static Plasticity plasticity(Input input) throws Refusal {
        Plasticity byLimits = Plasticity.ofLimits(input.getLiquidLimit(), input.getPlasticLimit());
        Plasticity byIndex = Plasticity.ofIndex(input.getLiquidLimit(), input.getPlasticityIndex());
        if (input.isNonPlastic()) {
            if (input.isSetPlasticLimit() || byIndex.index() > 0) {
                throw Refusal.of("plastic-after-all", Place.of(input, INPUT__NON_PLASTIC));
            }
            return Plasticity.nonPlastic(input.getLiquidLimit());
        }
        Place index = Place.of(input, INPUT__PLASTICITY_INDEX);
        if (byIndex.index() > byIndex.liquidLimit()) {
            throw Refusal.of("index-above-limit", index, byIndex.index(), byIndex.liquidLimit());
        }
        if (Math.abs(byIndex.index() - byLimits.index()) > INDEX_TOLERANCE) {
            throw Refusal.of("index-disagrees", index, byIndex.index(), byLimits.index());
        }
        return Double.isNaN(byLimits.index()) ? byIndex : byLimits;
    }

    boolean isOrganic() {
        return Threshold.below(dryingRatio, ORGANIC_RATIO);
    }

    /** The fields that would give the fines a place on the plasticity chart. */
    List<Place> missing(Input input) {
        List<Place> missing = new ArrayList<>();
        if (!input.isSetLiquidLimit()) {
            missing.add(Place.of(input, INPUT__LIQUID_LIMIT));
        }
        if (!input.isSetPlasticLimit() && !input.isSetPlasticityIndex()) {
            missing.add(Place.of(input, INPUT__PLASTIC_LIMIT));
        }
        return missing;
    }
}
