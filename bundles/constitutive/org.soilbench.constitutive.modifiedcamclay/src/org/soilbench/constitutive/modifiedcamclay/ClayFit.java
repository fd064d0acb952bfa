package org.soilbench.constitutive.modifiedcamclay;

import static org.soilbench.constitutive.modifiedcamclay.ModifiedCamClayPackage.Literals.INPUT__CRITICAL_STATE_RATIO;
import static org.soilbench.constitutive.modifiedcamclay.ModifiedCamClayPackage.Literals.INPUT__KAPPA;
import static org.soilbench.constitutive.modifiedcamclay.ModifiedCamClayPackage.Literals.INPUT__LAMBDA;
import static org.soilbench.constitutive.modifiedcamclay.ModifiedCamClayPackage.Literals.INPUT__MEASUREMENTS;
import static org.soilbench.constitutive.modifiedcamclay.ModifiedCamClayPackage.Literals.INPUT__POISSON_RATIO;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.calibration.Calibration;
import org.soilbench.mechanics.calibration.Residuals;
import org.soilbench.mechanics.calibration.Values;

/** Calibrates the four parameters against drained and undrained curves together. */
final class ClayFit {
    private static final double START_LAMBDA = 0.15;
    private static final double START_LAMBDA_TO_KAPPA = 5;
    private static final double START_POISSON_RATIO = 0.3;
    private static final double LEAST_LAMBDA = 0.005;
    private static final double GREATEST_LAMBDA = 2;
    private static final double LEAST_KAPPA = 0.0005;
    private static final double GREATEST_KAPPA = 0.5;
    private static final double LEAST_M = 0.3;
    private static final double GREATEST_M = 2.5;
    private static final double GREATEST_POISSON_RATIO = 0.49;
    private static final double GREATEST_MISFIT = 0.05;

    private ClayFit() {}

    static Clay calibrate(Input input, List<TriaxialCurve> curves, Results results, Run run) throws Refusal {
        if (Threshold.atLeast(input.getKappa(), input.getLambda())) {
            throw Refusal.of(
                    "kappa-not-below-lambda", Place.of(input, INPUT__KAPPA), input.getKappa(), input.getLambda());
        }
        double guess = input.isSetKappa() ? START_LAMBDA_TO_KAPPA * input.getKappa() : START_LAMBDA;
        double lambda = input.isSetLambda() ? input.getLambda() : guess;
        var calibration = new Calibration(input, results, run);
        calibration.parameter(INPUT__LAMBDA).start(lambda).within(LEAST_LAMBDA, GREATEST_LAMBDA);
        calibration
                .parameter(INPUT__KAPPA)
                .start(lambda / START_LAMBDA_TO_KAPPA)
                .within(LEAST_KAPPA, GREATEST_KAPPA);
        calibration.parameter(INPUT__CRITICAL_STATE_RATIO).start(1).within(LEAST_M, GREATEST_M);
        calibration.parameter(INPUT__POISSON_RATIO).start(START_POISSON_RATIO).within(0, GREATEST_POISSON_RATIO);
        calibration.rmseOf(trial -> curves.stream()
                .flatMapToDouble(curve -> curve.stressMisfits(clay(trial)))
                .toArray());
        Clay clay = clay(calibration.fit(trial -> residuals(clay(trial), curves)));

        double misfit = Calibration.rootMeanSquare(residuals(clay, curves));
        if (Threshold.above(misfit, GREATEST_MISFIT)) {
            run.warn("poor-fit", Place.of(input, INPUT__MEASUREMENTS), misfit, GREATEST_MISFIT);
        }
        return clay;
    }

    private static Clay clay(Values values) {
        return new Clay(
                values.get(INPUT__LAMBDA),
                values.get(INPUT__KAPPA),
                values.get(INPUT__CRITICAL_STATE_RATIO),
                values.get(INPUT__POISSON_RATIO));
    }

    private static double[] residuals(Clay clay, List<TriaxialCurve> curves) {
        if (clay.kappa() >= clay.lambda()) {
            return Residuals.failed();
        }
        return curves.stream().flatMapToDouble(curve -> curve.residuals(clay)).toArray();
    }
}
