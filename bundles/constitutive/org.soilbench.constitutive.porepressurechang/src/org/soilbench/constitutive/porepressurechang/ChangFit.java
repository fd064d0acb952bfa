package org.soilbench.constitutive.porepressurechang;

import static org.soilbench.constitutive.porepressurechang.PorePressureChangPackage.Literals.INPUT__ALPHA_INTERCEPT;
import static org.soilbench.constitutive.porepressurechang.PorePressureChangPackage.Literals.INPUT__ALPHA_SLOPE;
import static org.soilbench.constitutive.porepressurechang.PorePressureChangPackage.Literals.INPUT__RESISTANCE_COEFFICIENT;
import static org.soilbench.constitutive.porepressurechang.PorePressureChangPackage.Literals.INPUT__RESISTANCE_EXPONENT;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.calibration.Calibration;
import org.soilbench.mechanics.calibration.Values;
import org.soilbench.mechanics.dynamics.ChangLaw;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;

/** Calibrates the four parameters together, in the share of the limiting pore pressure. */
record ChangFit(Input input, List<MeasuredCurve> curves) {
    private static final double POOR_FIT = 0.05;
    private static final double LIKANG_COEFFICIENT = 0.391;
    private static final double LIKANG_EXPONENT = -0.199;
    private static final double LIKANG_ALPHA_INTERCEPT = 4.16;
    private static final double LIKANG_ALPHA_SLOPE = 6.1;

    /** Clear of the floor on α, where the residuals would not depend on its line. */
    private static final double LEAST_START_ALPHA = 0.5;

    ChangLaw fit(Results results, Run run) throws Refusal {
        var calibration =
                new Calibration(input, results, run).poorFitAbove(POOR_FIT).separableAtStart();
        Line start = resistanceLine();
        calibration
                .parameter(INPUT__RESISTANCE_COEFFICIENT)
                .start(Math.exp(start.intercept()))
                .logarithmic();
        calibration.parameter(INPUT__RESISTANCE_EXPONENT).start(start.slope());
        // From a high α the first step can overshoot onto the floor and stay there, so a low one is tried as well.
        double least = leastAlphaIntercept();
        calibration.parameter(INPUT__ALPHA_INTERCEPT).start(Math.max(LIKANG_ALPHA_INTERCEPT, least), least);
        calibration.parameter(INPUT__ALPHA_SLOPE).start(LIKANG_ALPHA_SLOPE);
        Values best = calibration.fit(trial -> {
            ChangLaw law = law(trial);
            return curves.stream()
                    .flatMapToDouble(curve -> curve.misfits(curve.state.cyclesToLimit(law), curve.state.alpha(law)))
                    .toArray();
        });
        if (best.get(INPUT__RESISTANCE_EXPONENT) >= 0) {
            throw calibration.refusal("resistance-rises", best.get(INPUT__RESISTANCE_EXPONENT));
        }
        return law(best);
    }

    private static ChangLaw law(Values values) {
        return new ChangLaw(
                values.get(INPUT__RESISTANCE_COEFFICIENT),
                values.get(INPUT__RESISTANCE_EXPONENT),
                values.get(INPUT__ALPHA_INTERCEPT),
                values.get(INPUT__ALPHA_SLOPE));
    }

    /** The line of ln Re on ln N50 through the measured values, as far as they fix it. */
    private Line resistanceLine() {
        List<MeasuredCurve> halfway =
                curves.stream().filter(curve -> curve.n50 > 0).toList();
        double[] x = Curves.column(halfway, curve -> Math.log(curve.n50));
        double[] y = Curves.column(halfway, curve -> Math.log(curve.state.referenceResistance()));
        double fitted =
                Threshold.above(Math.exp(Curves.spread(y)), 1) ? Line.fit(x, y).slope() : Double.NaN;
        double free = Double.isFinite(fitted) && fitted != 0 ? fitted : LIKANG_EXPONENT;
        double slope = input.isSetResistanceExponent() ? input.getResistanceExponent() : free;
        return halfway.isEmpty()
                ? Line.through(0, Math.log(LIKANG_COEFFICIENT), slope)
                : Line.through(StatUtils.mean(x), StatUtils.mean(y), slope);
    }

    private double leastAlphaIntercept() {
        double slope = input.isSetAlphaSlope() ? input.getAlphaSlope() : LIKANG_ALPHA_SLOPE;
        return curves.stream()
                .mapToDouble(curve -> LEAST_START_ALPHA + slope * curve.state.looseness())
                .max()
                .orElse(LIKANG_ALPHA_INTERCEPT);
    }
}
