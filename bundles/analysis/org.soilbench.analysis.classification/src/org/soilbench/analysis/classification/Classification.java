package org.soilbench.analysis.classification;

import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__COBBLES;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__COBBLES_REMOVED;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__LIQUID_LIMIT;

import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.plasticity.Plasticity;
import org.soilbench.mechanics.plasticity.PlasticityChart;

/** Classifies a soil by its grading and its limits. Nothing is guessed: what lacks data is left out. */
@Component(property = {"type=classification", "kind=analysis"})
public final class Classification implements Calculation<Input, Results> {
    private static final double INACTIVE_BELOW = 0.75;
    private static final double NORMAL_UP_TO = 1.25;
    private static final double ACTIVE_UP_TO = 2;

    @Override
    public EPackage model() {
        return ClassificationPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        if (input.isPeat()) {
            results.setUscsSymbol("PT");
            new GroupName("peat").report(results, run);
            results.setAashtoGroup("A-8");
            results.setAashtoClass("A-8");
            return;
        }
        Grading grading = Grading.of(input);
        Limits limits = Limits.of(input);
        new Uscs(grading, limits).classify(input, results, run);
        new Aashto(grading, limits.plasticity()).classify(input, results, run);
        results.setCu(grading.cu());
        results.setCc(grading.cc());
        results.setLiquidLimitRatio(limits.dryingRatio());
        describeFines(limits.plasticity(), grading.clay(), results);
        limits.plasticity().checkULine(Inputs.places(input, INPUT__LIQUID_LIMIT), run);
        PlasticityChart.draw(limits.plasticity(), run);
        if (input.getCobbles() > 0) {
            run.inform("oversize-removed", Place.of(input, INPUT__COBBLES), input.getCobbles());
        } else if (grading.hasCobbles()) {
            run.inform("oversize-removed.before", Place.of(input, INPUT__COBBLES_REMOVED), input.getCobblesRemoved());
        }
    }

    private static void describeFines(Plasticity fines, double clay, Results results) {
        if (fines.hasSymbol()) {
            results.setPlasticityChart(fines.symbol());
        }
        if (fines.index() > 0) {
            results.setPlasticityIndex(fines.index());
            if (clay > 0) {
                results.setActivity(fines.index() / clay);
                results.setActivityClass(activityClass(Grading.rounded(results.getActivity(), 0.01)));
            }
        }
    }

    private static ActivityClass activityClass(double activity) {
        if (activity < INACTIVE_BELOW) {
            return ActivityClass.INACTIVE;
        }
        if (activity <= NORMAL_UP_TO) {
            return ActivityClass.NORMAL;
        }
        return activity <= ACTIVE_UP_TO ? ActivityClass.ACTIVE : ActivityClass.HIGHLY_ACTIVE;
    }
}
