package org.soilbench.analysis.phase;

import static org.soilbench.analysis.phase.PhasePackage.Literals.RESULTS__SUSPECT;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;

/** Solves the three-phase diagram, and says where the knowns are too few or contradict each other. */
@Component(property = {"type=phase", "kind=analysis"})
public final class Phase implements Calculation<Input, Results> {
    private static final double HIGHEST_SATURATION = 100.5;
    private static final double LIGHTEST_SOLIDS = 2;
    private static final double HEAVIEST_SOLIDS = 3;
    /** These three fix the whole diagram but its size. */
    private static final List<Quantity> ESSENTIAL =
            List.of(Quantity.SPECIFIC_GRAVITY, Quantity.VOID_RATIO, Quantity.SATURATION);
    /** The knowns to propose, the easiest to measure first. */
    private static final List<Quantity> MEASURABLE = List.of(
            Quantity.WATER_CONTENT,
            Quantity.SPECIFIC_GRAVITY,
            Quantity.BULK_DENSITY,
            Quantity.VOID_RATIO,
            Quantity.SATURATION);

    @Override
    public EPackage model() {
        return PhasePackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        Knowns knowns = Knowns.of(input);
        Solution solution = reconcile(knowns, results, run);
        List<Place> impossible = Stream.of(Quantity.values())
                .filter(quantity -> solution.isImpossible(quantity)
                        || quantity.isImpossible(knowns.values().getOrDefault(quantity, Double.NaN)))
                .map(Quantity::place)
                .toList();
        if (!impossible.isEmpty()) {
            throw Refusal.of("impossible-soil", impossible);
        }
        for (Quantity quantity : Quantity.values()) {
            results.eSet(quantity.result(), solution.value(quantity));
        }
        // Two percentages of 1000 kg/m³.
        results.setWaterToAdd(results.getPorosity() * (input.getTargetSaturation() - results.getSaturation()) / 10);
        checkDetermined(solution, run);
        checkPlausible(results, run);
        BlockDiagram.draw(results, run);
    }

    /** The solution of all the knowns, or without the only one whose omission cures a disagreement. */
    private static Solution reconcile(Knowns knowns, Results results, Run run) {
        var first = new Solution(knowns);
        if (first.isConsistent()) {
            List<Place> checked = first.checks().stream()
                    .map(check -> check.quantity().place())
                    .toList();
            if (!checked.isEmpty()) {
                run.inform("over-determined", checked, checked);
            }
            return first;
        }
        List<Quantity> cures = knowns.values().keySet().stream()
                .filter(omitted -> new Solution(knowns.without(omitted)).isConsistent())
                .toList();
        List<Place> suspects = cures.stream().map(Quantity::place).toList();
        String code = switch (cures.size()) {
            case 0 -> "inconsistent.no-cure";
            case 1 -> "inconsistent.suspect";
            default -> "inconsistent";
        };
        for (Solution.Check check : first.checks()) {
            if (!check.agrees()) {
                Place where = check.quantity().place();
                run.warn(code, where, where, check.given(), check.implied(), suspects);
            }
        }
        if (cures.size() != 1) {
            return first;
        }
        results.setSuspect(cures.getFirst().label());
        run.reportAs(Place.of(results, RESULTS__SUSPECT), Phrase.of("named", suspects.getFirst()));
        return new Solution(knowns.without(cures.getFirst()));
    }

    private static void checkDetermined(Solution solution, Run run) {
        Predicate<Quantity> open = quantity -> Double.isNaN(solution.value(quantity));
        List<Place> missing =
                ESSENTIAL.stream().filter(open).map(Quantity::place).toList();
        if (!missing.isEmpty()) {
            Place proposed =
                    MEASURABLE.stream().filter(open).findFirst().orElseThrow().place();
            run.warn("under-determined", proposed, missing, proposed);
        }
    }

    private static void checkPlausible(Results results, Run run) {
        if (Threshold.above(results.getSaturation(), HIGHEST_SATURATION)) {
            run.warn("saturation-above-100.solved", Quantity.SATURATION.place(), results.getSaturation());
        }
        double gravity = Rounding.toStep(results.getSpecificGravity(), 0.01);
        if (Threshold.outside(gravity, LIGHTEST_SOLIDS, HEAVIEST_SOLIDS)) {
            run.warn(
                    "unusual-specific-gravity",
                    Quantity.SPECIFIC_GRAVITY.place(),
                    gravity,
                    LIGHTEST_SOLIDS,
                    HEAVIEST_SOLIDS);
        }
    }
}
