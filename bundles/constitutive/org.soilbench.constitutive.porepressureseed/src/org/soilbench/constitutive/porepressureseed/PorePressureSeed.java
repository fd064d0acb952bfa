package org.soilbench.constitutive.porepressureseed;

import static org.soilbench.constitutive.porepressureseed.PorePressureSeedPackage.Literals.CURVE__CYCLES_TO_LIQUEFACTION;
import static org.soilbench.constitutive.porepressureseed.PorePressureSeedPackage.Literals.INPUT__ALPHA;
import static org.soilbench.constitutive.porepressureseed.PorePressureSeedPackage.Literals.INPUT__CYCLES_TO_LIQUEFACTION;
import static org.soilbench.constitutive.porepressureseed.PorePressureSeedPackage.Literals.INPUT__MEASUREMENTS;
import static org.soilbench.constitutive.porepressureseed.PorePressureSeedPackage.Literals.POINT__CURVE;
import static org.soilbench.constitutive.porepressureseed.PorePressureSeedPackage.Literals.RESULTS__CYCLES_TO_LIQUEFACTION;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.calibration.Calibration;
import org.soilbench.mechanics.calibration.Parameter;
import org.soilbench.mechanics.dynamics.BuildUp;
import org.soilbench.mechanics.numerics.Curves;

/** Residual pore pressure under uniform cycles after isotropic consolidation (Seed, Martin and Lysmer 1976). */
@Component(property = {"type=pore-pressure-seed", "kind=constitutive"})
public final class PorePressureSeed implements Calculation<Input, Results> {
    static final double AVERAGE_ALPHA = 0.7;

    private static final double POOR_FIT = 0.05;
    private static final double START_BEYOND_LAST_CYCLE = 1.1;
    private static final double LEAST_USUAL_ALPHA = 0.4;
    private static final double GREATEST_USUAL_ALPHA = 2;
    private static final double LEAST_RU_REACHED = 0.6;

    @Override
    public EPackage model() {
        return PorePressureSeedPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        List<MeasuredCurve> curves = MeasuredCurve.read(input, results);
        fit(input, curves, results, run);
        double alpha = results.getAlpha();
        if (Threshold.outside(alpha, LEAST_USUAL_ALPHA, GREATEST_USUAL_ALPHA)) {
            run.warn(
                    "unusual-parameter", Place.of(input, INPUT__ALPHA), alpha, LEAST_USUAL_ALPHA, GREATEST_USUAL_ALPHA);
        }
        for (Point row : input.getPoints()) {
            MeasuredCurve curve = curveOf(row, curves);
            Predicted point = PorePressureSeedFactory.eINSTANCE.createPredicted();
            point.setCycleRatio(row.getCycles() / curve.result.getCyclesToLiquefaction());
            point.setRu(BuildUp.share(point.getCycleRatio(), alpha));
            point.setExcessPorePressure(point.getRu() * curve.confiningStress);
            results.getPoints().add(point);
        }
        SeedCharts.draw(curves, results, run);
    }

    private static void fit(Input input, List<MeasuredCurve> curves, Results results, Run run) throws Refusal {
        var calibration = new Calibration(input, results, run).poorFitAbove(POOR_FIT);
        Parameter alpha =
                calibration.parameter(INPUT__ALPHA).start(AVERAGE_ALPHA).logarithmic();
        List<Parameter> lives =
                curves.stream().map(curve -> life(curve, input, calibration)).toList();
        calibration.fit(trial -> IntStream.range(0, curves.size())
                .mapToObj(i -> misfits(curves.get(i), trial.get(lives.get(i)), trial.get(alpha)))
                .flatMapToDouble(Arrays::stream)
                .toArray());
        for (int i = 0; i < curves.size(); i++) {
            MeasuredCurve curve = curves.get(i);
            double reached = StatUtils.max(curve.ru);
            if (lives.get(i).isFitted() && Threshold.below(reached, LEAST_RU_REACHED)) {
                run.warn("extrapolated", Place.of(input, INPUT__MEASUREMENTS), curve.legend(), reached);
            }
        }
        if (curves.size() == 1) {
            FittedCurve only = curves.getFirst().result;
            results.setCyclesToLiquefaction(only.getCyclesToLiquefaction());
            results.setCyclesToLiquefactionStandardError(only.getCyclesToLiquefactionStandardError());
            run.note(
                    Place.of(results, RESULTS__CYCLES_TO_LIQUEFACTION),
                    lives.getFirst().isFitted() ? "fitted" : "held");
        }
    }

    private static Parameter life(MeasuredCurve curve, Input input, Calibration calibration) {
        Parameter life = curve.listed
                .map(row -> calibration.parameter(row, CURVE__CYCLES_TO_LIQUEFACTION, curve.result))
                .orElseGet(() -> calibration.parameter(input, INPUT__CYCLES_TO_LIQUEFACTION, curve.result));
        double last = Arrays.stream(Curves.pick(curve.cycles, curve.used)).max().orElse(1);
        return life.orHeldAt(input.getCyclesToLiquefaction())
                .start(START_BEYOND_LAST_CYCLE * last)
                .logarithmic();
    }

    private static double[] misfits(MeasuredCurve curve, double life, double alpha) {
        return Arrays.stream(curve.used)
                .mapToDouble(row -> BuildUp.share(curve.cycles[row] / life, alpha) - curve.ru[row])
                .toArray();
    }

    private static MeasuredCurve curveOf(Point row, List<MeasuredCurve> curves) throws Refusal {
        return curves.stream()
                .filter(curve -> !row.isSetCurve() || curve.name.equals(row.getCurve()))
                .findFirst()
                .orElseThrow(() -> Refusal.of("unknown-curve", Place.of(row, POINT__CURVE), row.getCurve()));
    }
}
