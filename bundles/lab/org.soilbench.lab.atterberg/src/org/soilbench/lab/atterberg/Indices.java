package org.soilbench.lab.atterberg;

import static org.soilbench.lab.atterberg.AtterbergPackage.Literals.INPUT__LIQUID_LIMIT;
import static org.soilbench.lab.atterberg.AtterbergPackage.Literals.INPUT__PLASTIC_LIMIT;
import static org.soilbench.lab.atterberg.AtterbergPackage.Literals.RESULTS__PLASTICITY_INDEX;
import static org.soilbench.lab.atterberg.AtterbergPackage.Literals.RESULTS__PLASTIC_LIMIT;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.mechanics.plasticity.Plasticity;
import org.soilbench.mechanics.plasticity.PlasticityChart;

/** What follows from the liquid and the plastic limit together. */
final class Indices {
    private Indices() {}

    /** Completes results that hold the liquid limit, where there is one. A missing plastic limit is NaN. */
    static void derive(Input input, double plasticLimit, Results results, Run run) {
        double liquidLimit = results.getLiquidLimit();
        Plasticity soil = input.isNonPlastic()
                ? Plasticity.nonPlastic(liquidLimit)
                : Plasticity.ofLimits(liquidLimit, plasticLimit);
        classify(soil, results, run);
        if (soil.isNonPlastic()) {
            run.reportAs(Place.of(results, RESULTS__PLASTIC_LIMIT), "NP");
            run.reportAs(Place.of(results, RESULTS__PLASTICITY_INDEX), "NP");
            return;
        }
        results.setPlasticLimit(plasticLimit);
        if (Double.isNaN(liquidLimit) != Double.isNaN(plasticLimit)) {
            Place missing = Place.of(input, Double.isNaN(liquidLimit) ? INPUT__LIQUID_LIMIT : INPUT__PLASTIC_LIMIT);
            run.inform("limits-missing.one", missing, missing);
        }
        if (!Double.isFinite(soil.index())) {
            return;
        }
        double index = liquidLimit - plasticLimit;
        results.setPlasticityIndex(index);
        // The difference of the printed limits, so that a report adds up.
        run.reportAs(Place.of(results, RESULTS__PLASTICITY_INDEX), Rounding.stepText(soil.index(), 1));
        results.setLiquidityIndex((input.getNaturalWaterContent() - plasticLimit) / index);
        results.setConsistencyIndex(1 - results.getLiquidityIndex());
        results.setEstimatedShrinkageLimit(Shrinkage.estimate(liquidLimit, index));
        soil.checkULine(List.of(), run);
    }

    /** Places limits that someone else reported. Their own index prevails, since each figure was rounded apart. */
    static void present(Results reported, Run run) {
        double liquidLimit = reported.getLiquidLimit();
        Plasticity fromLimits = Plasticity.ofLimits(liquidLimit, reported.getPlasticLimit());
        Plasticity soil = fromLimits;
        if (reported.isNonPlastic()) {
            soil = Plasticity.nonPlastic(liquidLimit);
        } else if (reported.getPlasticityIndex() >= 0) {
            soil = Plasticity.ofIndex(liquidLimit, reported.getPlasticityIndex());
        }
        classify(soil, reported, run);
        boolean disagree = soil.isNonPlastic() || Math.abs(soil.index() - fromLimits.index()) > 0;
        if (disagree && !Double.isNaN(reported.getPlasticLimit())) {
            run.withhold("plasticLimit", "index-prevails");
        }
    }

    private static void classify(Plasticity soil, Results results, Run run) {
        if (soil.hasSymbol()) {
            results.setNonPlastic(soil.isNonPlastic());
            results.setPlasticityChart(soil.symbol());
            PlasticityChart.draw(soil, run);
        }
    }
}
