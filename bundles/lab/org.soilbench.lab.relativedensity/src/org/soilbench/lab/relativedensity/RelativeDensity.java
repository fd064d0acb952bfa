package org.soilbench.lab.relativedensity;

import static org.soilbench.lab.relativedensity.RelativeDensityPackage.Literals.INPUT__DRY_DENSITY;
import static org.soilbench.lab.relativedensity.RelativeDensityPackage.Literals.INPUT__FINES;
import static org.soilbench.lab.relativedensity.RelativeDensityPackage.Literals.INPUT__SPECIFIC_GRAVITY;
import static org.soilbench.lab.relativedensity.RelativeDensityPackage.Literals.RESULTS__RELATIVE_DENSITY;

import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.specimen.Phases;

/** Relative density: each of the three states in every form that can be found. */
@Component(property = {"type=relative-density", "kind=lab"})
public final class RelativeDensity implements Calculation<Input, Results> {
    /** Soil with a greater percentage of fines does not drain freely. */
    private static final double MOST_FINES = 15;

    @Override
    public EPackage model() {
        return RelativeDensityPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        Limits limits = Limits.of(input, results, run);
        State present = present(input, limits);
        report(limits, present, input, results);
        if (present.isKnown()) {
            double percent =
                    input.isSetRelativeDensity() ? input.getRelativeDensity() : limits.relativeDensity(present, input);
            double whole = Rounding.toStep(percent, 1);
            results.setRelativeDensity(percent);
            results.setDensityClass(Classes.of(whole));
            if (whole < 0 || whole > 100) {
                run.warn("outside-limits", Place.of(results, RESULTS__RELATIVE_DENSITY), whole);
            }
        }
        if (Threshold.above(input.getFines(), MOST_FINES)) {
            run.warn("method-unsuitable", Place.of(input, INPUT__FINES), input.getFines(), MOST_FINES);
        }
        if (!input.isSetSpecificGravity()) {
            String code = limits.loosest().hasDensity() ? "no-specific-gravity.voids" : "no-specific-gravity.densities";
            run.inform(code, Place.of(input, INPUT__SPECIFIC_GRAVITY));
        }
        Classes.draw(limits, results.getRelativeDensity(), run);
    }

    private static State present(Input input, Limits limits) throws Refusal {
        Place where = Place.of(input, INPUT__DRY_DENSITY);
        double byWeight = input.getDryUnitWeight() / input.getWaterUnitWeight();
        State given = State.given(input, where, input.getVoidRatio(), input.getDryDensity(), byWeight);
        if (!input.isSetRelativeDensity()) {
            return given;
        }
        if (given.isKnown()) {
            throw Refusal.of("state-twice", where);
        }
        return limits.target(input);
    }

    private static void report(Limits limits, State present, Input input, Results results) {
        double water = input.getWaterUnitWeight();
        results.setMinimumDryDensity(limits.loosest().dryDensity());
        results.setMinimumDryUnitWeight(water * limits.loosest().dryDensity());
        results.setMaximumVoidRatio(limits.loosest().voidRatio());
        results.setMaximumDryDensity(limits.densest().dryDensity());
        results.setMaximumDryUnitWeight(water * limits.densest().dryDensity());
        results.setMinimumVoidRatio(limits.densest().voidRatio());
        results.setDryDensity(present.dryDensity());
        results.setDryUnitWeight(water * present.dryDensity());
        results.setVoidRatio(present.voidRatio());
        results.setSaturatedUnitWeight(
                water * Phases.saturatedDensity(input.getSpecificGravity(), present.voidRatio()));
    }
}
