package org.soilbench.constitutive.hyperbolic;

import static org.soilbench.constitutive.hyperbolic.HyperbolicPackage.Literals.POINT__EFFECTIVE_CONFINING_STRESS;
import static org.soilbench.mechanics.units.Factors.KPA_PER_MPA;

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
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.triaxial.MeasuredCurve;

/** The stress-strain curve of first loading in drained triaxial compression, after Duncan and Chang (1970). */
@Component(property = {"type=hyperbolic", "kind=constitutive"})
public final class Hyperbolic implements Calculation<Input, Results> {
    /** The fit is trusted within this factor of the confining stresses that were measured. */
    private static final double EXTRAPOLATION = 2;

    @Override
    public EPackage model() {
        return HyperbolicPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        List<DrainedCurve> curves = new ArrayList<>();
        for (MeasuredCurve source : MeasuredCurve.in(input.getMeasurements().getCurve())) {
            curves.add(DrainedCurve.of(source, input.getMeasurements()));
        }
        DuncanChang model = new HyperbolicFit(input, curves, results, run).calibrate();
        curves.forEach(curve -> results.getCurves().add(curve.twoPointFit()));

        double[] measured = Curves.column(curves, DrainedCurve::confiningStress);
        double least = StatUtils.min(measured);
        double greatest = StatUtils.max(measured);
        for (Point point : input.getPoints()) {
            double confining = point.getEffectiveConfiningStress();
            results.getPoints().add(predict(model.under(confining), point.getAxialStrain()));
            if (Threshold.outside(confining, least / EXTRAPOLATION, greatest * EXTRAPOLATION)) {
                run.warn(
                        "extrapolated", Place.of(point, POINT__EFFECTIVE_CONFINING_STRESS), confining, least, greatest);
            }
        }
        var charts = new HyperbolicCharts(model, curves, run);
        charts.stressStrain(input.getPoints());
        charts.transformed();
        charts.stiffness(results.getCurves());
    }

    private static Predicted predict(DuncanChang.Hyperbola hyperbola, double strain) {
        Predicted row = HyperbolicFactory.eINSTANCE.createPredicted();
        row.setDeviatorStress(hyperbola.deviatorStress(strain));
        row.setFailureDeviatorStress(hyperbola.strength());
        row.setStressLevel(row.getDeviatorStress() / hyperbola.strength());
        row.setInitialModulus(hyperbola.initialModulus() / KPA_PER_MPA);
        row.setTangentModulus(hyperbola.tangentModulus(strain) / KPA_PER_MPA);
        return row;
    }
}
