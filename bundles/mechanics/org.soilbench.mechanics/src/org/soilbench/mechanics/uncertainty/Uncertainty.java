package org.soilbench.mechanics.uncertainty;

import static org.soilbench.mechanics.uncertainty.UncertaintyPackage.Literals.BUDGET__EXPANDED_UNCERTAINTY;
import static org.soilbench.mechanics.uncertainty.UncertaintyPackage.Literals.WEIGHING__COVERAGE_FACTOR;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;

/** The uncertainty of a mean of repeated determinations, after JCGM 100:2008. Sampling is not covered. */
public final class Uncertainty {
    private static final double DIFFERENCE_STEP = 0.01;
    private static final double LEAST_SCATTER = 1e-9;
    private static final int ENOUGH_FREEDOM = 10;
    private static final double USUAL_COVERAGE_FACTOR = 2;
    /** The upper tail's start for a two-sided coverage of 95.45 %, which k = 2 gives a normal distribution. */
    private static final double COVERAGE_QUANTILE = 0.97725;

    private Uncertainty() {}

    /** The standard uncertainty of one reading of an instrument. */
    public static double ofReading(double resolution, double calibration) {
        return Math.sqrt(resolution * resolution / 12 + calibration * calibration);
    }

    /** The standard uncertainty of one weighing, in g. */
    public static double ofReading(Weighing balance) {
        return ofReading(balance.getBalanceResolution(), balance.getBalanceUncertainty());
    }

    /** The type B uncertainty of a function of independent readings, by central differences. */
    public static double propagate(ToDoubleFunction<double[]> function, double[] readings, double[] uncertainties) {
        double variance = 0;
        for (int i = 0; i < readings.length; i++) {
            double[] moved = readings.clone();
            moved[i] = readings[i] + DIFFERENCE_STEP * uncertainties[i];
            double upper = function.applyAsDouble(moved);
            moved[i] = readings[i] - DIFFERENCE_STEP * uncertainties[i];
            variance += Math.pow((upper - function.applyAsDouble(moved)) / (2 * DIFFERENCE_STEP), 2);
        }
        return Math.sqrt(variance);
    }

    /**
     * Fills in the budget of the mean of the values, and writes "y ± U" beside the result.
     *
     * @param typeB each determination's own uncertainty, or NaN where its value was typed in
     */
    public static void state(double[] values, double[] typeB, Weighing weighing, Budget budget, Place result, Run run) {
        int count = values.length;
        double deviation = count > 1 ? Math.sqrt(StatUtils.variance(values)) : Double.NaN;
        double scatter = deviation / Math.sqrt(count);
        // The repeats share the instrument, so its part does not shrink with their number.
        double instrument =
                Arrays.stream(typeB).filter(u -> !Double.isNaN(u)).average().orElse(Double.NaN);
        double combined = combine(scatter, instrument);
        double factor = weighing.getCoverageFactor();
        budget.setStandardDeviation(deviation);
        budget.setTypeAUncertainty(scatter);
        budget.setTypeBUncertainty(instrument);
        budget.setCombinedUncertainty(combined);
        budget.setExpandedUncertainty(factor * combined);
        if (count == 1) {
            run.inform("single-determination", Place.of(budget, BUDGET__EXPANDED_UNCERTAINTY));
        } else if (scatter >= LEAST_SCATTER) {
            double freedom = (count - 1) * Math.pow(combined / scatter, 4);
            budget.setDegreesOfFreedom(freedom);
            if (Threshold.below(freedom, ENOUGH_FREEDOM) && Threshold.atMost(factor, USUAL_COVERAGE_FACTOR)) {
                Place where = Place.of(weighing, WEIGHING__COVERAGE_FACTOR);
                run.inform("few-degrees-of-freedom", where, Rounding.toStep(freedom, 0.1), coverageFactor(freedom));
            }
        }
        note(StatUtils.mean(values), factor * combined, factor, result, run);
    }

    /** Student's factor for 95.45 %, at the whole number of degrees of freedom at or below those given. */
    static double coverageFactor(double freedom) {
        double whole = Math.floor(Rounding.toStep(freedom, 1e-9));
        return Rounding.toStep(new TDistribution(null, whole).inverseCumulativeProbability(COVERAGE_QUANTILE), 0.01);
    }

    private static double combine(double scatter, double instrument) {
        if (Double.isNaN(scatter)) {
            return instrument;
        }
        return Double.isNaN(instrument) ? scatter : Math.hypot(scatter, instrument);
    }

    private static void note(double mean, double expanded, double factor, Place result, Run run) {
        if (expanded >= LEAST_SCATTER && Double.isFinite(expanded) && Double.isFinite(mean)) {
            BigDecimal stated = Rounding.atFigures(expanded, 2);
            String value = Rounding.stepText(mean, stated.ulp().doubleValue());
            run.note(result, "uncertainty", value, stated.toPlainString(), factor);
        }
    }
}
