package org.soilbench.constitutive.modulusdamping;

import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.INPUT__CURVATURE;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.INPUT__DAMPING_INTERCEPT;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.INPUT__DAMPING_SLOPE;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.INPUT__LAW;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.INPUT__OWN_CURVE;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.INPUT__PLASTICITY_INDEX;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.INPUT__PRESSURE_EXPONENT;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.INPUT__REFERENCE_STRAIN;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.INPUT__STRAIN_COEFFICIENT;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.INPUT__STRAIN_EXPONENT;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.RESULTS__DAMPING_INTERCEPT;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.RESULTS__DAMPING_RMSE;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.RESULTS__DAMPING_SLOPE;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.RESULTS__LAW;
import static org.soilbench.constitutive.modulusdamping.ModulusDampingPackage.Literals.RESULTS__STRAIN_RMSE;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.calibration.Calibration;
import org.soilbench.mechanics.calibration.Parameter;
import org.soilbench.mechanics.calibration.Values;
import org.soilbench.mechanics.dynamics.DampingLaw;
import org.soilbench.mechanics.dynamics.IshibashiZhang;
import org.soilbench.mechanics.dynamics.ModulusCurve;
import org.soilbench.mechanics.dynamics.StrainLaw;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;

/** Calibrates the strain, modulus and damping laws, each on the rows that have its quantities. */
record LawFits(Input input, List<State> measured, Results results, Run run) {
    private static final double POOR_FIT = 0.05;
    private static final double LIKANG_STRAIN_COEFFICIENT = 0.51;
    private static final double LIKANG_STRAIN_EXPONENT = 1.346;
    private static final double LIKANG_DAMPING_SLOPE = -0.23;
    private static final double STAND_IN_DAMPING_INTERCEPT = 0.333;
    private static final double START_REFERENCE_STRAIN = 0.05;
    private static final double START_PRESSURE_EXPONENT = 0.3;
    private static final double LEAST_REFERENCE_STRAIN = 1e-6;
    private static final double GREATEST_REFERENCE_STRAIN = 100;

    Laws fit() throws Refusal {
        StrainLaw strain = strain();
        return switch (input.getLaw()) {
            case IWASAKI -> {
                unused(INPUT__PLASTICITY_INDEX, INPUT__OWN_CURVE);
                yield new Laws(strain, iwasaki(), damping());
            }
            case TABULATED -> {
                unused(INPUT__PLASTICITY_INDEX, INPUT__REFERENCE_STRAIN, INPUT__CURVATURE, INPUT__PRESSURE_EXPONENT);
                yield new Laws(strain, compared(ModulusCurve.tabulated(input.getOwnCurve())), damping());
            }
            case ISHIBASHI_ZHANG -> {
                unused(INPUT__REFERENCE_STRAIN, INPUT__CURVATURE, INPUT__PRESSURE_EXPONENT);
                unused(INPUT__DAMPING_INTERCEPT, INPUT__DAMPING_SLOPE, INPUT__OWN_CURVE);
                run.inform("stand-in-curve", Place.of(input, INPUT__LAW));
                run.note(Place.of(results, RESULTS__LAW), "stand-in");
                var curves = new IshibashiZhang(input.getPlasticityIndex());
                yield new Laws(strain, compared(curves), curves);
            }
        };
    }

    private StrainLaw strain() throws Refusal {
        List<State> rows = rows(State::fitsStrain);
        if (rows.isEmpty()
                && !input.isSetStrainCoefficient()
                && !input.isSetStrainExponent()
                && input.getPoints().stream().allMatch(Point::isSetShearStrainAmplitude)) {
            return stressRatio -> Double.NaN;
        }
        var calibration = new Calibration(input, results, run).rmseInto(RESULTS__STRAIN_RMSE);
        Parameter a = calibration
                .parameter(INPUT__STRAIN_COEFFICIENT)
                .start(LIKANG_STRAIN_COEFFICIENT)
                .logarithmic();
        Parameter b = calibration.parameter(INPUT__STRAIN_EXPONENT).start(LIKANG_STRAIN_EXPONENT);
        Values best = calibration.fit(trial -> {
            StrainLaw law = StrainLaw.power(trial.get(a), trial.get(b));
            return Curves.column(rows, row -> Math.log(law.strain(row.stressRatio()) / row.strain()));
        });
        return StrainLaw.power(best.get(a), best.get(b));
    }

    private ModulusCurve iwasaki() throws Refusal {
        List<State> rows = rows(State::fitsModulus);
        var calibration = new Calibration(input, results, run).poorFitAbove(POOR_FIT);
        Parameter reference = calibration
                .parameter(INPUT__REFERENCE_STRAIN)
                .start(START_REFERENCE_STRAIN)
                .within(LEAST_REFERENCE_STRAIN, GREATEST_REFERENCE_STRAIN)
                .logarithmic();
        Parameter curvature = calibration.parameter(INPUT__CURVATURE);
        Parameter exponent = calibration.parameter(INPUT__PRESSURE_EXPONENT).start(START_PRESSURE_EXPONENT);
        calibration.requireResiduals(rows.size());
        if (reference.isFitted()
                && exponent.isFitted()
                && rows.stream()
                        .allMatch(row ->
                                Threshold.on(row.meanStress(), rows.getFirst().meanStress()))) {
            throw calibration.refusal("one-stress-level", rows.getFirst().meanStress());
        }
        Function<Values, ModulusCurve> curve =
                values -> ModulusCurve.iwasaki(values.get(reference), values.get(curvature), values.get(exponent));
        run.note(Place.of(results, RESULTS__LAW), "stand-in-family");
        return curve.apply(calibration.fit(trial -> misfits(curve.apply(trial), rows)));
    }

    /** Reports how well a curve with nothing to fit matches the measurements. */
    private ModulusCurve compared(ModulusCurve curve) throws Refusal {
        new Calibration(input, results, run)
                .poorFitAbove(POOR_FIT)
                .fit(none -> misfits(curve, rows(State::fitsModulus)));
        return curve;
    }

    private DampingLaw damping() throws Refusal {
        List<State> rows = rows(State::fitsDamping);
        var calibration = new Calibration(input, results, run).rmseInto(RESULTS__DAMPING_RMSE);
        Parameter a = calibration.parameter(INPUT__DAMPING_INTERCEPT).start(STAND_IN_DAMPING_INTERCEPT);
        Parameter b = calibration.parameter(INPUT__DAMPING_SLOPE).start(LIKANG_DAMPING_SLOPE);
        if (rows.isEmpty()) {
            a.orHeldAt(STAND_IN_DAMPING_INTERCEPT);
            b.orHeldAt(LIKANG_DAMPING_SLOPE);
        }
        Values best = calibration.fit(trial -> {
            DampingLaw law = DampingLaw.linear(trial.get(a), trial.get(b));
            return Curves.column(rows, row -> law.damping(row.modulusRatio()) - row.damping());
        });
        if (rows.isEmpty() && !input.isSetDampingIntercept()) {
            run.inform("stand-in-curve.damping", Place.of(input, INPUT__DAMPING_INTERCEPT), best.get(a));
            run.note(Place.of(results, RESULTS__DAMPING_INTERCEPT), "stand-in");
        }
        if (rows.isEmpty() && !input.isSetDampingSlope()) {
            run.note(Place.of(results, RESULTS__DAMPING_SLOPE), "likang");
        }
        return DampingLaw.linear(best.get(a), best.get(b)).notNegative();
    }

    private static double[] misfits(ModulusCurve curve, List<State> rows) {
        return Curves.column(rows, row -> curve.ratio(row.strain(), row.meanStress()) - row.modulusRatio());
    }

    private List<State> rows(Predicate<State> usable) {
        return measured.stream().filter(usable).toList();
    }

    private void unused(EStructuralFeature... features) {
        Inputs.warnUnused(input, INPUT__LAW, run, features);
    }
}
