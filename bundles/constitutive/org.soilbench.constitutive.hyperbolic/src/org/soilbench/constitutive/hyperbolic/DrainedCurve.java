package org.soilbench.constitutive.hyperbolic;

import static org.soilbench.mechanics.units.Factors.KPA_PER_MPA;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Line;
import org.soilbench.mechanics.series.Station;
import org.soilbench.mechanics.triaxial.MeasuredCurve;

/**
 * A measured curve.
 *
 * @param rising the readings that the stiffness is fitted to, counted within the curve
 */
record DrainedCurve(
        MeasuredCurve source, double confiningStress, double[] strain, double[] stress, double peak, int[] rising) {
    /** Duncan's two stress levels. Readings rise until the upper one. */
    private static final double LOWER_LEVEL = 0.70;

    private static final double UPPER_LEVEL = 0.95;

    static DrainedCurve of(MeasuredCurve source, Measurements table) throws Refusal {
        double confining = source.constant("effectiveConfiningStress", row -> table.getEffectiveConfiningStress()[row]);
        double[] strain = source.pick(table.getAxialStrain());
        double[] stress = source.pick(table.getDeviatorStress());
        double peak = StatUtils.max(stress);
        if (peak <= 0) {
            throw Refusal.of("no-strength", source.place("deviatorStress"), peak);
        }
        int[] rising = IntStream.range(0, stress.length)
                .takeWhile(i -> !Threshold.above(stress[i], UPPER_LEVEL * peak))
                .filter(i -> strain[i] > 0)
                .toArray();
        return new DrainedCurve(source, confining, strain, stress, peak, rising);
    }

    /** The hyperbola less the measurement at each rising reading, in kPa. */
    DoubleStream misfits(DuncanChang model) {
        DuncanChang.Hyperbola hyperbola = model.under(confiningStress);
        return Arrays.stream(rising).mapToDouble(i -> hyperbola.uncapped(strain[i]) - stress[i]);
    }

    /** The hand calculation: the line ε / q = a + b ε through the points at 70 % and 95 % of the peak. */
    TwoPointFit twoPointFit() {
        TwoPointFit row = HyperbolicFactory.eINSTANCE.createTwoPointFit();
        if (!source.name().isEmpty()) {
            row.setCurve(source.name());
        }
        row.setEffectiveConfiningStress(confiningStress);
        row.setPeakDeviatorStress(peak);
        double lower = strainAt(LOWER_LEVEL);
        double upper = strainAt(UPPER_LEVEL);
        Line line = Line.through(lower, lower / (LOWER_LEVEL * peak), upper, upper / (UPPER_LEVEL * peak));
        if (line.intercept() > 0 && Double.isFinite(line.intercept())) {
            row.setInitialModulus(1 / line.intercept() / KPA_PER_MPA);
            row.setFailureRatio(line.slope() * peak);
        }
        return row;
    }

    /** As a fraction; NaN where the first reading is beyond that level. */
    private double strainAt(double level) {
        return Station.reaching(stress, level * peak)
                .map(point -> point.of(strain) / 100)
                .orElse(Double.NaN);
    }
}
