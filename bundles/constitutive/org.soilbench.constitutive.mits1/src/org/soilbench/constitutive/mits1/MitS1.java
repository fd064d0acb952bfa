package org.soilbench.constitutive.mits1;

import static org.soilbench.constitutive.mits1.MitS1Package.Literals.INPUT__A0;
import static org.soilbench.constitutive.mits1.MitS1Package.Literals.INPUT__HISTORY_EXPONENT;
import static org.soilbench.constitutive.mits1.MitS1Package.Literals.INPUT__INITIAL_STRESS;
import static org.soilbench.constitutive.mits1.MitS1Package.Literals.INPUT__INITIAL_VOID_RATIO;
import static org.soilbench.constitutive.mits1.MitS1Package.Literals.INPUT__MEASUREMENTS;
import static org.soilbench.constitutive.mits1.MitS1Package.Literals.INPUT__N0;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.consolidation.MeasuredCompression;
import org.soilbench.mechanics.consolidation.MeasuredState;
import org.soilbench.mechanics.consolidation.PredictedPath;
import org.soilbench.mechanics.input.Inputs;

/** The compression part of MIT-S1, for sands and silts, simulated or calibrated. */
@Component(property = {"type=mit-s1", "kind=constitutive"})
public final class MitS1 implements Calculation<Input, Results> {
    private static final double ABOVE_LIMIT = 1.01;

    @Override
    public EPackage model() {
        return MitS1Package.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        constants(input, results);
        List<MeasuredCompression> curves = MeasuredCompression.of(input.getMeasurements());
        Compression model = new CompressionFit(input, curves, run).fit(results);
        results.getCurves().addAll(MeasuredCompression.fits(curves, model));

        Place measurements = Place.of(input, INPUT__MEASUREMENTS);
        Convergence convergence = Convergence.of(curves);
        results.setConvergence(convergence.m());
        if (convergence.transitional()) {
            run.warn("transitional-soil", measurements, convergence.m());
        }
        for (MeasuredCompression curve : curves) {
            checkStart(curve.stress()[0], curve.voidRatio()[0], model.limit(), measurements, run);
        }
        List<PredictedPath> paths =
                input.getPoints().isEmpty() ? List.of() : List.of(predict(input, model, results, run));
        new MitS1Charts(curves, paths, model).draw(run);
    }

    /** Requires and reports the constants that the chosen elasticity uses. */
    private static void constants(Input input, Results results) throws Refusal {
        if (input.getElasticity() == Elasticity.ORIGINAL) {
            return;
        }
        results.setK0(input.getK0());
        results.setPoissonRatio(input.getPoissonRatio());
        if (input.getElasticity() == Elasticity.POWER) {
            results.setStressExponent(input.getStressExponent());
            return;
        }
        List<Place> missing = Inputs.missing(input, INPUT__A0, INPUT__N0, INPUT__HISTORY_EXPONENT);
        if (!missing.isEmpty()) {
            throw Refusal.of("needed-for-state", missing);
        }
        results.setA0(input.getA0());
        results.setN0(input.getN0());
        results.setHistoryExponent(input.getHistoryExponent());
    }

    private static PredictedPath predict(Input input, Compression model, Results results, Run run) throws Refusal {
        List<MeasuredState> measured = input.getMeasurements();
        double stress = PredictedPath.start(input, INPUT__INITIAL_STRESS, measured, MeasuredState::getStress);
        double voidRatio = PredictedPath.start(input, INPUT__INITIAL_VOID_RATIO, measured, MeasuredState::getVoidRatio);
        checkStart(stress, voidRatio, model.limit(), Place.of(input, INPUT__INITIAL_VOID_RATIO), run);
        var path = new PredictedPath(stress, voidRatio, input.getPoints(), model);
        for (int state = 1; state < path.size(); state++) {
            Predicted point = MitS1Factory.eINSTANCE.createPredicted();
            point.setStress(path.stress(state));
            point.setVoidRatio(path.voidRatio(state));
            point.setLccVoidRatio(model.limit().voidRatio(path.stress(state)));
            point.setLccDistance(model.limit().distance(path.stress(state), path.voidRatio(state)));
            point.setStrain(path.strain(state));
            results.getPoints().add(point);
        }
        return path;
    }

    private static void checkStart(double stress, double voidRatio, LimitingCurve limit, Place where, Run run) {
        if (Threshold.above(limit.stressRatio(stress, voidRatio), ABOVE_LIMIT)) {
            run.warn("above-lcc", where, voidRatio, stress, limit.voidRatio(stress));
        }
    }
}
