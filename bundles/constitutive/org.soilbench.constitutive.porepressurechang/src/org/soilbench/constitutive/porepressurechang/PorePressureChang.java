package org.soilbench.constitutive.porepressurechang;

import static org.soilbench.constitutive.porepressurechang.PorePressureChangPackage.Literals.POINT__CYCLES;
import static org.soilbench.constitutive.porepressurechang.PorePressureChangPackage.Literals.POINT__KC;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.dynamics.ChangLaw;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.strength.MeanStress;

/** Residual pore pressure under uniform cycles after anisotropic consolidation (Chang, Kuo and Selig 1983). */
@Component(property = {"type=pore-pressure-chang", "kind=constitutive"})
public final class PorePressureChang implements Calculation<Input, Results> {
    @Override
    public EPackage model() {
        return PorePressureChangPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        List<MeasuredCurve> curves = MeasuredCurve.read(input);
        List<State> points = new ArrayList<>();
        for (Point row : input.getPoints()) {
            points.add(State.of(row, input));
        }
        ChangLaw law = new ChangFit(input, curves).fit(results, run);
        results.setFrictionAngle(input.getFrictionAngle());
        results.setReferenceRelativeDensity(input.getReferenceRelativeDensity());
        for (MeasuredCurve curve : curves) {
            law.checkAlpha(curve.state.looseness(), Place.of(curve.row), run);
            results.getCurves().add(fitted(curve, law));
        }
        double[] tested = Curves.column(curves, curve -> curve.state.kc());
        double least = StatUtils.min(tested);
        double greatest = StatUtils.max(tested);
        for (int i = 0; i < points.size(); i++) {
            Point row = input.getPoints().get(i);
            State state = points.get(i);
            results.getPoints().add(predicted(state, row.getCycles(), law));
            law.checkAlpha(state.looseness(), Place.of(row), run);
            if (Threshold.atLeast(row.getCycles(), state.cyclesToLimit(law))) {
                run.inform("limit-reached", Place.of(row, POINT__CYCLES), state.cyclesToLimit(law));
            }
            if (Threshold.outside(state.kc(), least, greatest)) {
                run.warn("extrapolated", Place.of(row, POINT__KC), state.kc(), least, greatest);
            }
        }
        new ChangCharts(curves, points, law, run).draw();
    }

    private static FittedCurve fitted(MeasuredCurve curve, ChangLaw law) {
        FittedCurve fitted = PorePressureChangFactory.eINSTANCE.createFittedCurve();
        fitted.setLimitingPorePressure(curve.state.limit());
        fitted.setResistanceParameter(curve.state.resistance());
        fitted.setN50(curve.state.n50(law));
        fitted.setAlpha(curve.state.alpha(law));
        fitted.setCyclesToLimit(curve.state.cyclesToLimit(law));
        fitted.setMeasuredN50(curve.n50);
        return fitted;
    }

    private static Predicted predicted(State state, double cycles, ChangLaw law) {
        double pressure = state.limit() * state.share(law, cycles);
        double stress = state.confiningStress();
        Predicted point = PorePressureChangFactory.eINSTANCE.createPredicted();
        point.setLimitingPorePressure(state.limit());
        point.setResistanceParameter(state.resistance());
        point.setN50(state.n50(law));
        point.setAlpha(state.alpha(law));
        point.setCyclesToLimit(state.cyclesToLimit(law));
        point.setExcessPorePressure(pressure);
        point.setRu(pressure / stress);
        point.setMeanEffectiveStress(MeanStress.of(state.kc() * stress, stress) - pressure);
        return point;
    }
}
