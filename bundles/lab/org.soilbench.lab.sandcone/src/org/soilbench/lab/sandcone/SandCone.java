package org.soilbench.lab.sandcone;

import static org.soilbench.lab.sandcone.SandConePackage.Literals.RESULTS__VERDICT;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;

/** The density of one lot of fill from the sand that fills its holes, and the verdict on it. */
@Component(property = {"type=sand-cone", "kind=lab"})
public final class SandCone implements Calculation<Input, Results> {
    @Override
    public EPackage model() {
        return SandConePackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        Sand sand = Sand.calibrate(input, run);
        results.setConeSandMass(sand.coneMass());
        results.setSandDensity(sand.density());
        List<Reduced> holes = results.getHoles();
        for (Hole hole : input.getHoles()) {
            holes.add(Holes.reduce(hole, sand, input, run));
            if (input.isSetMaximumDryDensity()) {
                Acceptance.judge(hole, holes.getLast(), input, run);
            }
        }
        results.setMeanDryDensity(StatUtils.mean(Curves.column(holes, Reduced::getDryDensity)));
        results.setMeanWaterContent(StatUtils.mean(Curves.column(holes, Reduced::getWaterContent)));
        if (input.isSetMaximumDryDensity()) {
            double[] compactions = Curves.column(holes, Reduced::getRelativeCompaction);
            results.setMeanRelativeCompaction(StatUtils.mean(compactions));
            results.setLowestRelativeCompaction(StatUtils.min(compactions));
            boolean passed = holes.stream().allMatch(hole -> hole.getVerdict() == Verdict.PASS);
            results.setVerdict(passed ? Verdict.PASS : Verdict.FAIL);
            if (input.isSetWaterContentTolerance() && !input.isSetOptimumWaterContent()) {
                run.note(Place.of(results, RESULTS__VERDICT), "water-not-judged");
            }
        }
        LotChart.draw(input, holes, run);
    }
}
