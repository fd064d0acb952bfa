package org.soilbench.analysis.stresspath;

import static org.soilbench.analysis.stresspath.StressPathPackage.Literals.INPUT__HORIZONTAL_STRESS;
import static org.soilbench.analysis.stresspath.StressPathPackage.Literals.INPUT__K0;
import static org.soilbench.analysis.stresspath.StressPathPackage.Literals.INPUT__VERTICAL_STRESS;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.PlaneStress;

/** Follows one element through drained and undrained changes of total stress, after Skempton (1954) and Lambe (1964). */
@Component(property = {"type=stress-path", "kind=analysis"})
public final class StressPath implements Calculation<Input, Results> {
    @Override
    public EPackage model() {
        return StressPathPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        var envelope = input.isSetFrictionAngle()
                ? new Envelope(input.getCohesion(), input.getFrictionAngle())
                : Envelope.NONE;
        State initial = initialState(input, envelope);
        for (Step step : input.getSteps()) {
            LoadStep.check(step, input);
        }
        results.setInitialS(initial.s());
        results.setInitialSEffective(initial.sEffective());
        results.setInitialT(initial.t());
        results.setKfIntercept(envelope.kfIntercept());
        results.setKfAngle(envelope.kfAngle());

        var walk = new Walk(input, initial, envelope, results, run);
        for (int i = 0; i < input.getSteps().size() && !walk.hasFailed(); i++) {
            run.progress((double) i / input.getSteps().size());
            walk.take(input.getSteps().get(i));
        }
        PathChart.draw(walk, envelope, input.getK0(), run);
    }

    private static State initialState(Input input, Envelope envelope) throws Refusal {
        Inputs.requireOne(input, INPUT__HORIZONTAL_STRESS, INPUT__K0);
        double vertical = input.getVerticalStress();
        double pressure = input.getPorePressure();
        double horizontal =
                input.isSetK0() ? input.getK0() * (vertical - pressure) + pressure : input.getHorizontalStress();
        var initial = new State(vertical, horizontal, pressure, pressure);
        if (initial.excess(envelope) > PlaneStress.NEGLIGIBLE) {
            List<Place> where = Inputs.places(
                    input, INPUT__VERTICAL_STRESS, input.isSetK0() ? INPUT__K0 : INPUT__HORIZONTAL_STRESS);
            throw Refusal.of("initial-beyond-failure", where, initial.excess(envelope));
        }
        return initial;
    }
}
