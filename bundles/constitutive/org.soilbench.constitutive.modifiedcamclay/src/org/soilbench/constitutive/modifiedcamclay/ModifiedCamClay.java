package org.soilbench.constitutive.modifiedcamclay;

import static org.soilbench.constitutive.modifiedcamclay.ModifiedCamClayPackage.Literals.POINT__INITIAL_VOID_RATIO;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.triaxial.MeasuredCurve;

/** Drained and undrained triaxial compression of isotropically consolidated clay, after Roscoe and Burland (1968). */
@Component(property = {"type=modified-cam-clay", "kind=constitutive"})
public final class ModifiedCamClay implements Calculation<Input, Results> {
    /** First yield at a stress ratio above this multiple of M is on the dry side of the critical state. */
    private static final double DRY_SIDE = 1.001;

    @Override
    public EPackage model() {
        return ModifiedCamClayPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        List<TriaxialCurve> curves = new ArrayList<>();
        for (MeasuredCurve source : MeasuredCurve.in(input.getMeasurements().getCurve())) {
            curves.add(TriaxialCurve.of(source, input.getMeasurements()));
        }
        Clay clay = ClayFit.calibrate(input, curves, results, run);
        results.setFrictionAngle(clay.frictionAngle());
        for (Point point : input.getPoints()) {
            run.progress(1);
            results.getPoints().add(predict(clay, point, run));
        }
        ClayCharts.draw(clay, curves, input.getPoints(), results.getPoints(), run);
    }

    private static Predicted predict(Clay clay, Point point, Run run) throws Refusal {
        Start start = Start.of(point);
        var element = new Element(clay, start);
        double[] firstYield = element.yieldState();
        Predicted row = ModifiedCamClayFactory.eINSTANCE.createPredicted();
        row.setYieldDeviatorStress(start.confiningStress() * firstYield[Element.Q]);
        row.setCriticalDeviatorStress(start.confiningStress() * element.criticalDeviatorStress());
        double stressRatio = firstYield[Element.Q] / firstYield[Element.P];
        if (Threshold.above(stressRatio, DRY_SIDE * clay.m())) {
            run.warn("dry-side", Place.of(point), stressRatio, clay.m());
        }
        Simulation simulation = Simulation.of(clay, start, new double[] {point.getAxialStrain()});
        if (simulation.isTooStiff()) {
            throw Refusal.of("too-stiff", List.of(Place.of(point), Place.field("lambda"), Place.field("kappa")));
        }
        if (Double.isNaN(simulation.deviatorStress()[0])) {
            run.warn("unstable-softening", Place.of(point));
            return row;
        }
        row.setDeviatorStress(simulation.deviatorStress()[0]);
        row.setMeanEffectiveStress(simulation.meanStress()[0]);
        row.setExcessPorePressure(simulation.excessPorePressure()[0]);
        row.setVolumetricStrain(simulation.volumetricStrain()[0]);
        row.setVoidRatio(start.voidRatioAfter(row.getVolumetricStrain()));
        if (row.getVoidRatio() <= 0) {
            run.warn("no-voids", Place.of(point, POINT__INITIAL_VOID_RATIO), row.getVoidRatio());
        }
        return row;
    }
}
