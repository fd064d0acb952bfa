package org.soilbench.constitutive.k0ocr;

import static org.soilbench.constitutive.k0ocr.K0OcrPackage.Literals.INPUT__EXPONENT;
import static org.soilbench.constitutive.k0ocr.K0OcrPackage.Literals.INPUT__LAW;
import static org.soilbench.constitutive.k0ocr.K0OcrPackage.Literals.RESULTS__EXPONENT;
import static org.soilbench.constitutive.k0ocr.K0OcrPackage.Literals.RESULTS__K0NC;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.k0.K0Law;

/** The coefficient of earth pressure at rest from the stress history, simulated or calibrated. */
@Component(property = {"type=k0-ocr", "kind=constitutive"})
public final class K0Ocr implements Calculation<Input, Results> {
    @Override
    public EPackage model() {
        return K0OcrPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        List<State> measured = new ArrayList<>();
        for (Measurement row : input.getMeasurements()) {
            measured.add(State.measured(row));
        }
        var fit = new LawFit(input, measured, run);
        K0Law law = fit.fit(results);
        results.setK0nc(law.k0nc());
        results.setExponent(law.exponent());
        if (input.getLaw() == Law.POWER_LAW) {
            results.setFrictionAngle(input.getFrictionAngle());
        } else {
            run.note(Place.of(results, RESULTS__K0NC), "from-law");
        }
        if (!fit.parameters().contains(INPUT__EXPONENT)) {
            run.note(Place.of(results, RESULTS__EXPONENT), "from-law");
        }

        double passive = K0Law.passiveLimit(results.getFrictionAngle());
        List<State> predicted = predict(input, law, passive, results, run);
        if (input.getLaw() == Law.JAKY
                && Stream.concat(measured.stream(), predicted.stream()).anyMatch(State::isOverconsolidated)) {
            run.warn("jaky-overconsolidated", Place.of(input, INPUT__LAW));
        }
        new LawChart(measured, predicted, law, passive).draw(run);
    }

    private static List<State> predict(Input input, K0Law law, double passive, Results results, Run run)
            throws Refusal {
        List<State> states = new ArrayList<>();
        for (Point row : input.getPoints()) {
            State state = State.predicted(row, law);
            if (Threshold.above(state.k0(), passive)) {
                run.warn("passive-limit", Place.of(row), state.k0(), passive);
                state = state.withK0(passive);
            }
            Predicted point = K0OcrFactory.eINSTANCE.createPredicted();
            point.setK0(state.k0());
            point.setHorizontalEffectiveStress(state.k0() * row.getVerticalEffectiveStress());
            results.getPoints().add(point);
            states.add(state);
        }
        return states;
    }
}
