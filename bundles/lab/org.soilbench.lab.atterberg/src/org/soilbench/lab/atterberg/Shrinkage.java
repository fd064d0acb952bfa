package org.soilbench.lab.atterberg;

import static org.soilbench.lab.atterberg.AtterbergPackage.Literals.SHRINKAGE_TRIAL__WET_VOLUME;
import static org.soilbench.mechanics.water.WaterPackage.Literals.DETERMINATION__CONTAINER_MASS;
import static org.soilbench.mechanics.water.WaterPackage.Literals.DETERMINATION__DRY_MASS;
import static org.soilbench.mechanics.water.WaterPackage.Literals.DETERMINATION__WET_MASS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.water.Determination;
import org.soilbench.mechanics.water.WaterContents;

/** The shrinkage limit: measured on pats of soil, or estimated from the other limits. Water is 1 g/cm³. */
final class Shrinkage {
    /** The U-line and the A-line meet at these values below zero, on the plasticity chart. */
    private static final double POLE_LIQUID_LIMIT = 43.5;

    private static final double POLE_INDEX = 46.4;

    /** Masses in g and volumes in cm³. */
    private record Pat(double solids, double water, double wetVolume, double dryVolume) {
        double shrinkage() {
            return wetVolume - dryVolume;
        }
    }

    private Shrinkage() {}

    /** Casagrande's construction: the line from the soil's point to the pole crosses the axis at the limit. */
    static double estimate(double liquidLimit, double index) {
        return POLE_INDEX * (liquidLimit + POLE_LIQUID_LIMIT) / (index + POLE_INDEX) - POLE_LIQUID_LIMIT;
    }

    static void measure(Trials<ShrinkageTrial> trials, Results results) throws Refusal {
        List<Pat> pats = new ArrayList<>();
        for (Trial<ShrinkageTrial> trial : trials.used()) {
            pats.add(pat(trial.row()));
        }
        results.setShrinkageLimit(mean(pats, pat -> 100 * Math.max(0, pat.water() - pat.shrinkage()) / pat.solids()));
        results.setShrinkageRatio(mean(pats, pat -> pat.solids() / pat.dryVolume()));
        results.setSpecificGravity(mean(pats, pat -> pat.solids() / (pat.wetVolume() - pat.water())));
        results.setPatDensity(mean(pats, pat -> (pat.solids() + pat.water()) / pat.wetVolume()));
        results.setPatWaterContent(StatUtils.mean(trials.waterContents()));
    }

    private static Pat pat(ShrinkageTrial row) throws Refusal {
        Determination masses = row.getDetermination();
        if (!WaterContents.isWeighed(masses)) {
            throw Refusal.of(
                    "masses-needed",
                    Inputs.places(
                            masses, DETERMINATION__CONTAINER_MASS, DETERMINATION__WET_MASS, DETERMINATION__DRY_MASS));
        }
        double solids = masses.getDryMass() - masses.getContainerMass();
        var pat = new Pat(solids, masses.getWetMass() - masses.getDryMass(), row.getWetVolume(), row.getDryVolume());
        Place where = Place.of(row, SHRINKAGE_TRIAL__WET_VOLUME);
        if (Threshold.below(pat.wetVolume(), pat.dryVolume())) {
            throw Refusal.of("pat-swelled", where, pat.wetVolume(), pat.dryVolume());
        }
        if (Threshold.above(pat.shrinkage(), pat.water())) {
            throw Refusal.of("pat-shrank-too-much", where, pat.shrinkage(), pat.water());
        }
        if (Threshold.atLeast(pat.water(), pat.wetVolume())) {
            throw Refusal.of("pat-without-solids", where, pat.wetVolume(), pat.water());
        }
        return pat;
    }

    private static double mean(List<Pat> pats, ToDoubleFunction<Pat> value) {
        return StatUtils.mean(Curves.column(pats, value));
    }
}
