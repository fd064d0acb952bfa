package org.soilbench.analysis.filter;

import static org.soilbench.analysis.filter.FilterPackage.Literals.INPUT__FILTER_MAXIMUM_SIZE;
import static org.soilbench.analysis.filter.FilterPackage.Literals.INPUT__SOIL_D85;

import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.grading.FractionBounds;
import org.soilbench.mechanics.numerics.Curves;

/** Designs and checks a granular filter, by NAVFAC DM-7 (1982) or by Terzaghi's rule. */
@Component(property = {"type=filter", "kind=analysis"})
public final class Filter implements Calculation<Input, Results> {
    /** Beyond this d85 / d50, the coarse part of a soil floats in its finer part. */
    private static final double WIDEST_COARSE_HALF = 10;
    /** In %; the rules are meant for soil that is mostly coarser than silt. */
    private static final double MOST_SOIL_FINES = 50;

    @Override
    public EPackage model() {
        return FilterPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        Material soil = Material.soil(input);
        Material filter = Material.filter(input);
        if (Threshold.above(
                StatUtils.max(new double[] {input.getFilterD15(), input.getFilterD50(), input.getFilterD85()}),
                input.getFilterMaximumSize())) {
            throw Refusal.of(
                    "maximum-too-small", Place.of(input, INPUT__FILTER_MAXIMUM_SIZE), input.getFilterMaximumSize());
        }
        describe(soil, filter, input, results);
        Rules rules = Rules.of(input.getCriteria());
        rules.limit(soil, input, results);
        boolean proposed = !filter.curve().isEmpty()
                || Curves.hasValues(filter.sizes())
                || input.isSetFilterMaximumSize()
                || input.isSetFilterFines();
        if (proposed) {
            results.setVerdict(new Checks(results, run).judge(rules));
        }
        checkSoil(soil, Place.of(input, INPUT__SOIL_D85), run);
        FilterChart.draw(soil, filter, results, run);
    }

    private static void describe(Material soil, Material filter, Input input, Results results) {
        results.setSoilD15(soil.d15());
        results.setSoilD50(soil.d50());
        results.setSoilD85(soil.d85());
        results.setFilterD15(filter.d15());
        results.setFilterD50(filter.d50());
        results.setFilterD85(filter.d85());
        results.setFilterMaximumSize(
                Material.typedOr(input.getFilterMaximumSize(), filter.curve().sizeAt(100)));
        results.setFilterFines(Material.typedOr(input.getFilterFines(), filter.fines()));
        results.setRetentionRatio(filter.d15() / soil.d85());
        results.setD15Ratio(filter.d15() / soil.d15());
        results.setD50Ratio(filter.d50() / soil.d50());
    }

    private static void checkSoil(Material soil, Place where, Run run) {
        FractionBounds bounds = FractionBounds.ASTM;
        if (Threshold.above(soil.d85(), bounds.gravel())
                || Threshold.above(soil.d85(), WIDEST_COARSE_HALF * soil.d50())) {
            run.warn("coarse-part-misleads", where, soil.d85());
        }
        if (Threshold.below(soil.d50(), bounds.fines())
                || Threshold.below(soil.d85(), bounds.fines())
                || Threshold.above(soil.fines(), MOST_SOIL_FINES)) {
            run.warn("method-unsuitable", where, bounds.fines());
        }
    }
}
