package org.soilbench.lab.oedometer;

import static org.soilbench.lab.oedometer.OedometerPackage.Literals.INPUT__FINAL_SPECIMEN_MASS;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.consolidation.Compressibility;
import org.soilbench.mechanics.consolidation.CompressionOffer;
import org.soilbench.mechanics.consolidation.FirstLoading;
import org.soilbench.mechanics.consolidation.LogCurve;
import org.soilbench.mechanics.consolidation.RingState;
import org.soilbench.mechanics.consolidation.Rings;
import org.soilbench.mechanics.specimen.Phases;
import org.soilbench.mechanics.water.WaterContents;

/** One-dimensional consolidation by incremental loading. */
@Component(property = {"type=oedometer", "kind=lab"})
public final class Oedometer implements Calculation<Input, Results> {
    @Override
    public EPackage model() {
        return OedometerPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        RingState state = results.getState();
        double firstVoidRatio = input.getIncrements().getFirst().getVoidRatio();
        boolean seated = Rings.reduce(input.getRing(), firstVoidRatio, state, run);
        double initialVoidRatio = state.getInitialVoidRatio();
        List<Dial.Movement> movements = Dial.read(input, run);
        List<Reduced> increments = results.getIncrements();
        increments.addAll(Increments.reduce(input, movements, initialVoidRatio, seated));
        state.setFinalVoidRatio(increments.getLast().getVoidRatio());
        finalState(input, results);

        Compressibility compressibility = results.getCompressibility();
        if (seated) {
            CompressionOffer.add(input.getSeatingStress(), initialVoidRatio, compressibility);
        }
        Chart chart = showCurve(results, run);
        var programme = new Programme(increments);
        compressibility.getLoops().addAll(programme.loops());
        LogCurve firstLoading = programme.firstLoading();
        new FirstLoading(firstLoading, initialVoidRatio, input.getInterpretation(), compressibility, run)
                .interpret(chart);
        programme.check(input, run);

        new Rates(input, initialVoidRatio, run).find(movements, increments);
        IncrementCharts.coefficients(increments, run);
    }

    @Override
    public void present(Results reported, Run run) {
        showCurve(reported, run);
        IncrementCharts.coefficients(reported.getIncrements(), run);
    }

    private static Chart showCurve(Results results, Run run) {
        for (Reduced increment : results.getIncrements()) {
            CompressionOffer.add(increment.getStress(), increment.getVoidRatio(), results.getCompressibility());
        }
        return new Programme(results.getIncrements()).draw(run);
    }

    private static void finalState(Input input, Results results) throws Refusal {
        double dry = Rings.dryMass(input.getRing());
        double wet = input.getFinalSpecimenMass();
        if (Threshold.below(wet, dry)) {
            throw Refusal.of("final-below-dry", Place.of(input, INPUT__FINAL_SPECIMEN_MASS), wet, dry);
        }
        double waterContent = Math.max(0, WaterContents.fromMasses(0, wet, dry));
        double voidRatio = results.getState().getFinalVoidRatio();
        results.setFinalWaterContent(waterContent);
        results.setFinalSaturation(
                Phases.saturation(waterContent, input.getRing().getSpecificGravity(), voidRatio));
    }
}
