package org.soilbench.constitutive.mits1;

import static org.soilbench.constitutive.mits1.MitS1Package.Literals.INPUT__CB;
import static org.soilbench.constitutive.mits1.MitS1Package.Literals.INPUT__GB;
import static org.soilbench.constitutive.mits1.MitS1Package.Literals.INPUT__LCC_SLOPE;
import static org.soilbench.constitutive.mits1.MitS1Package.Literals.INPUT__MEASUREMENTS;
import static org.soilbench.constitutive.mits1.MitS1Package.Literals.INPUT__REFERENCE_STRESS;
import static org.soilbench.constitutive.mits1.MitS1Package.Literals.INPUT__TRANSITION_EXPONENT;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.calibration.Calibration;
import org.soilbench.mechanics.calibration.Parameter;
import org.soilbench.mechanics.calibration.Values;
import org.soilbench.mechanics.consolidation.MeasuredCompression;

/** Calibrates the model in void ratio, and says where the tests do not reach what a fitted parameter describes. */
record CompressionFit(Input input, List<MeasuredCompression> curves, Run run) {
    private static final double POOR_FIT = 0.02;
    private static final double START_SLOPE = 0.3;
    private static final double START_BEYOND_DATA = 1.5;
    private static final double FAR_FROM_LIMIT = 0.3;
    private static final double UNLOADED_SHARE = 0.5;

    Compression fit(Results results) throws Refusal {
        Published set = Published.of(input);
        var calibration = new Calibration(input, results, run).poorFitAbove(POOR_FIT);
        Parameter slope = calibration.parameter(INPUT__LCC_SLOPE).orHeldAt(set.lccSlope());
        slope.logarithmic().start(START_SLOPE).within(0.05, 1);
        Parameter reference = calibration.parameter(INPUT__REFERENCE_STRESS).orHeldAt(set.referenceStress());
        reference.logarithmic().start(startReference(slope)).within(1, 1e6);
        Parameter transition = calibration.parameter(INPUT__TRANSITION_EXPONENT).orHeldAt(set.transitionExponent());
        transition.logarithmic().start(0.5).within(0.02, 3);
        if (input.getElasticity() == Elasticity.ORIGINAL) {
            stiffness(calibration.parameter(INPUT__CB).orHeldAt(set.cb()).start(500), Place.of(input, INPUT__CB));
        } else if (input.getElasticity() == Elasticity.POWER) {
            stiffness(calibration.parameter(INPUT__GB).start(200), Place.of(input, INPUT__GB));
        }
        Compression best = model(calibration.fit(trial -> {
            Compression model = model(trial);
            return MeasuredCompression.joined(curves, curve -> curve.residuals(model));
        }));
        if (slope.isFitted() || reference.isFitted()) {
            checkReach(best.limit());
        }
        return best;
    }

    private Compression model(Values values) {
        var limit = new LimitingCurve(values.get(INPUT__LCC_SLOPE), Math.log(values.get(INPUT__REFERENCE_STRESS)));
        ElasticSlope elastic = ElasticSlope.of(input, values.get(INPUT__CB), values.get(INPUT__GB));
        return new Compression(limit, values.get(INPUT__TRANSITION_EXPONENT), elastic);
    }

    /** A limiting curve that lies beyond every measured state. */
    private double startReference(Parameter slope) {
        double exponent = 1 / (slope.isFitted() ? START_SLOPE : slope.held());
        return START_BEYOND_DATA
                * input.getMeasurements().stream()
                        .mapToDouble(state -> state.getStress() * Math.pow(state.getVoidRatio(), exponent))
                        .max()
                        .orElse(1);
    }

    private void stiffness(Parameter parameter, Place place) {
        parameter.logarithmic().within(10, 10_000);
        if (parameter.isFitted() && curves.stream().noneMatch(CompressionFit::unloads)) {
            run.warn("no-unloading", place, place);
        }
    }

    private static boolean unloads(MeasuredCompression curve) {
        double greatest = 0;
        for (double stress : curve.stress()) {
            if (Threshold.below(stress, UNLOADED_SHARE * greatest)) {
                return true;
            }
            greatest = Math.max(greatest, stress);
        }
        return false;
    }

    private void checkReach(LimitingCurve limit) {
        double nearest = input.getMeasurements().stream()
                .mapToDouble(state -> limit.distance(state.getStress(), state.getVoidRatio()))
                .min()
                .orElse(0);
        if (Threshold.above(nearest, FAR_FROM_LIMIT)) {
            run.warn("lcc-not-reached", Place.of(input, INPUT__MEASUREMENTS), nearest, FAR_FROM_LIMIT);
        }
    }
}
