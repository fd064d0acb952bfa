package org.soilbench.constitutive.hyperbolic;

import static org.soilbench.constitutive.hyperbolic.HyperbolicPackage.Literals.INPUT__COHESION;
import static org.soilbench.constitutive.hyperbolic.HyperbolicPackage.Literals.INPUT__FAILURE_RATIO;
import static org.soilbench.constitutive.hyperbolic.HyperbolicPackage.Literals.INPUT__FRICTION_ANGLE;
import static org.soilbench.constitutive.hyperbolic.HyperbolicPackage.Literals.INPUT__MEASUREMENTS;
import static org.soilbench.constitutive.hyperbolic.HyperbolicPackage.Literals.INPUT__MODULUS_EXPONENT;
import static org.soilbench.constitutive.hyperbolic.HyperbolicPackage.Literals.INPUT__MODULUS_NUMBER;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.calibration.Calibration;
import org.soilbench.mechanics.calibration.Parameter;
import org.soilbench.mechanics.calibration.Values;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.EnvelopeCalibration;
import org.soilbench.mechanics.strength.Envelopes;
import org.soilbench.mechanics.strength.MohrCircle;

/** Calibrates the model in two stages: the strength from the peaks, and then the stiffness from the rising readings. */
record HyperbolicFit(Input input, List<DrainedCurve> curves, Results results, Run run) {
    private static final double START_NUMBER = 300;
    private static final double START_EXPONENT = 0.5;
    private static final double START_RATIO = 0.8;
    private static final double GREATEST_MISFIT = 0.05;
    private static final double LEAST_USUAL_RATIO = 0.5;

    DuncanChang calibrate() throws Refusal {
        if (!input.isSetModulusExponent()) {
            requireTwoStresses();
        }
        var strength = new EnvelopeCalibration(
                new Calibration(input, results, run).withoutRmse(), INPUT__COHESION, INPUT__FRICTION_ANGLE);
        curves.forEach(curve -> strength.addCircle(MohrCircle.of(curve.confiningStress(), curve.peak())));
        Envelope envelope = strength.fit(run);
        results.setFrictionAngle(envelope.frictionAngle());
        for (DrainedCurve curve : curves) {
            requireStrength(envelope, curve.confiningStress());
        }
        for (Point point : input.getPoints()) {
            requireStrength(envelope, point.getEffectiveConfiningStress());
        }
        DuncanChang model = fitStiffness(envelope);
        checkUsual(INPUT__FAILURE_RATIO, model.failureRatio(), LEAST_USUAL_RATIO);
        checkUsual(INPUT__MODULUS_EXPONENT, model.modulusExponent(), 0);
        return model;
    }

    /** Names the parameters of both stages, since one confining stress cannot fix the envelope either. */
    private void requireTwoStresses() throws Refusal {
        if (Envelopes.oneLevel(Curves.column(curves, DrainedCurve::confiningStress))) {
            List<Place> empty = Inputs.missing(
                    input,
                    INPUT__MODULUS_NUMBER,
                    INPUT__MODULUS_EXPONENT,
                    INPUT__FAILURE_RATIO,
                    INPUT__COHESION,
                    INPUT__FRICTION_ANGLE);
            List<Place> where = Stream.concat(Stream.of(Place.of(input, INPUT__MEASUREMENTS)), empty.stream())
                    .toList();
            throw Refusal.of(curves.isEmpty() ? "nothing-to-fit-to" : "one-confining-stress", where);
        }
    }

    private void requireStrength(Envelope envelope, double confiningStress) throws Refusal {
        double strength = envelope.failureDeviatorStress(confiningStress);
        if (strength <= 0) {
            List<Place> where = Inputs.places(input, INPUT__COHESION, INPUT__FRICTION_ANGLE);
            throw Refusal.of("strength-not-positive", where, strength, confiningStress);
        }
    }

    private DuncanChang fitStiffness(Envelope envelope) throws Refusal {
        var calibration = new Calibration(input, results, run);
        Parameter number =
                calibration.parameter(INPUT__MODULUS_NUMBER).start(START_NUMBER).logarithmic();
        Parameter exponent = calibration.parameter(INPUT__MODULUS_EXPONENT).start(START_EXPONENT);
        Parameter ratio = calibration.parameter(INPUT__FAILURE_RATIO).start(START_RATIO);
        Function<Values, DuncanChang> modelOf =
                trial -> new DuncanChang(trial.get(number), trial.get(exponent), trial.get(ratio), envelope);
        calibration.rmseOf(trial -> misfits(modelOf.apply(trial), curve -> 1));
        DuncanChang model = modelOf.apply(calibration.fit(trial -> misfits(modelOf.apply(trial), DrainedCurve::peak)));

        double misfit = Calibration.rootMeanSquare(misfits(model, DrainedCurve::peak));
        if (Threshold.above(misfit, GREATEST_MISFIT)) {
            run.warn("poor-fit", Place.of(input, INPUT__MEASUREMENTS), misfit, GREATEST_MISFIT);
        }
        return model;
    }

    private double[] misfits(DuncanChang model, ToDoubleFunction<DrainedCurve> scale) {
        return curves.stream()
                .flatMapToDouble(curve -> curve.misfits(model).map(misfit -> misfit / scale.applyAsDouble(curve)))
                .toArray();
    }

    private void checkUsual(EAttribute field, double value, double least) {
        if (Threshold.outside(value, least, 1)) {
            Place where = Place.of(input, field);
            run.warn("unusual-parameter", where, where, value, least, 1);
        }
    }
}
