package org.soilbench.constitutive.modulusdamping;

import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.POINT__CYCLIC_SHEAR_STRESS;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.POINT__SHEAR_STRAIN_AMPLITUDE;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.dynamics.ModulusCurve;
import org.soilbench.mechanics.dynamics.ModulusLaw;
import org.soilbench.mechanics.input.Inputs;

/** Shear strain amplitude, G/G0 and damping ratio under cyclic load, simulated or calibrated. */
@Component(property = {"type=modulus-damping", "kind=constitutive"})
public final class ModulusDamping implements Calculation<Input, Results> {
    @Override
    public EPackage model() {
        return ModulusDampingPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        List<State> measured = new ArrayList<>();
        for (Measurement row : input.getMeasurements()) {
            measured.add(State.measured(row, input));
        }
        for (Point row : input.getPoints()) {
            Inputs.requireEither(row, POINT__SHEAR_STRAIN_AMPLITUDE, POINT__CYCLIC_SHEAR_STRESS);
        }
        results.setLaw(input.getLaw());
        if (input.getLaw() == ModulusLaw.TABULATED) {
            results.getModulusCurve().addAll(EcoreUtil.copyAll(input.getOwnCurve()));
        }
        Laws laws = new LawFits(input, measured, results, run).fit();
        List<State> predicted = new ArrayList<>();
        for (Point row : input.getPoints()) {
            State state = predict(row, laws);
            report(row, state, input, results, run);
            predicted.add(state);
        }
        new LawCharts(measured, predicted, laws, run).draw();
    }

    private static State predict(Point row, Laws laws) {
        double mean = row.getMeanEffectiveStress();
        double stressRatio = row.isSetShearStrainAmplitude() ? Double.NaN : row.getCyclicShearStress() / mean;
        double strain = row.isSetShearStrainAmplitude()
                ? row.getShearStrainAmplitude()
                : laws.strain().strain(stressRatio);
        double ratio = laws.modulus().ratio(strain, mean);
        return new State(mean, strain, stressRatio, ratio, laws.damping().damping(ratio));
    }

    private static void report(Point row, State state, Input input, Results results, Run run) {
        Predicted point = ModulusDampingFactory.eINSTANCE.createPredicted();
        point.setShearStrainAmplitude(state.strain());
        point.setModulusRatio(state.modulusRatio());
        point.setShearModulus(state.modulusRatio() * (row.isSetGmax() ? row.getGmax() : input.getGmax()));
        point.setDampingRatio(state.damping());
        results.getPoints().add(point);
        if (!Double.isFinite(state.strain())) {
            return;
        }
        if (Threshold.above(state.strain(), ModulusCurve.LARGE_STRAIN)) {
            run.warn("large-strain", Place.of(row), state.strain(), ModulusCurve.LARGE_STRAIN);
        }
        if (input.getLaw() == ModulusLaw.TABULATED) {
            ModulusCurve.checkCovered(input.getOwnCurve(), state.strain(), Place.of(row), run);
        }
    }
}
