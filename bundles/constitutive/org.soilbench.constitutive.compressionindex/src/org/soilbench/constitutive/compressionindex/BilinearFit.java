package org.soilbench.constitutive.compressionindex;

import static org.soilbench.constitutive.compressionindex.CompressionIndexPackage.Literals.INPUT__COMPRESSION_INDEX;
import static org.soilbench.constitutive.compressionindex.CompressionIndexPackage.Literals.INPUT__PRECONSOLIDATION_STRESS;
import static org.soilbench.constitutive.compressionindex.CompressionIndexPackage.Literals.INPUT__RECOMPRESSION_INDEX;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.calibration.Calibration;
import org.soilbench.mechanics.calibration.Parameter;
import org.soilbench.mechanics.calibration.Values;
import org.soilbench.mechanics.consolidation.MeasuredCompression;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.Station;

/**
 * Calibrates the bilinear law. It is linear in the indices, but the sum of squares has kinks and several minima in the
 * preconsolidation stress, so that is scanned and then refined.
 */
final class BilinearFit {
    private static final double POOR_FIT = 0.02;
    private static final int SCANNED_STRESSES = 400;
    private static final double STRESS_TOLERANCE = 1e-8;
    private static final int GREATEST_REFINEMENTS = 500;

    /** A state has yielded where it has carried this many times the preconsolidation stress. */
    private static final double YIELDED = 1.001;

    private final List<MeasuredCompression> curves;
    private final Calibration calibration;
    private final Parameter compression;
    private final Parameter recompression;
    private final Parameter preconsolidation;

    BilinearFit(Input input, double initialStress, List<MeasuredCompression> curves, Results results, Run run) {
        this.curves = curves;
        calibration = new Calibration(input, results, run).poorFitAbove(POOR_FIT);
        compression = calibration.parameter(INPUT__COMPRESSION_INDEX).linear();
        recompression = calibration.parameter(INPUT__RECOMPRESSION_INDEX).linear();
        preconsolidation =
                calibration.parameter(INPUT__PRECONSOLIDATION_STRESS).orHeldAt(input.getOcr() * initialStress);
    }

    Law fit() throws Refusal {
        calibration.derivatives(this::derivatives);
        calibration.requireResiduals(residuals(calibration.start()).length);
        double yield = preconsolidation.isFitted() ? bestYield() : preconsolidation.held();
        return law(calibration.accept(bestAt(yield), this::residuals));
    }

    private double bestYield() throws Refusal {
        double lowest = StatUtils.max(Curves.column(curves, curve -> curve.stress()[0]));
        double highest = StatUtils.max(MeasuredCompression.joined(curves, MeasuredCompression::stress));
        if (Threshold.atMost(highest, lowest)) {
            throw calibration.refusal("never-loaded", lowest);
        }
        double[] stresses = Curves.logarithmic(lowest, highest, SCANNED_STRESSES + 2);
        double[] merits = Curves.tabulate(SCANNED_STRESSES, i -> -squaresAt(stresses[i + 1]));
        int best = Station.greatest(merits).row() + 1;
        return new BrentOptimizer(STRESS_TOLERANCE, Double.MIN_NORMAL)
                .optimize(
                        new MaxEval(GREATEST_REFINEMENTS),
                        new UnivariateObjectiveFunction(this::squaresAt),
                        GoalType.MINIMIZE,
                        new SearchInterval(stresses[best - 1], stresses[best + 1], stresses[best]))
                .getPoint();
    }

    private double squaresAt(double yield) {
        return StatUtils.sumSq(residuals(bestAt(yield)));
    }

    private Values bestAt(double yield) {
        return calibration.solveLinear(calibration.start().with(preconsolidation, yield), this::residuals);
    }

    private Law law(Values values) {
        return new Law(values.get(compression), values.get(recompression), values.get(preconsolidation));
    }

    private double[] residuals(Values trial) {
        Law law = law(trial);
        return MeasuredCompression.joined(curves, curve -> curve.residuals(law));
    }

    private double[] derivatives(Parameter parameter, Values at) {
        Law law = law(at);
        double yield = law.preconsolidationStress();
        if (parameter == preconsolidation) {
            double slope = (law.compressionIndex() - law.recompressionIndex()) / (yield * Math.log(10));
            return MeasuredCompression.joined(
                    curves,
                    curve -> Arrays.stream(law.greatestAlong(curve.stress()))
                            .skip(1)
                            .map(greatest -> Threshold.above(greatest, YIELDED * yield) ? slope : 0)
                            .toArray());
        }
        Law unit = parameter == compression ? new Law(1, 0, yield) : new Law(0, 1, yield);
        return MeasuredCompression.joined(
                curves, curve -> Arrays.copyOfRange(unit.along(curve.stress(), 0), 1, curve.stress().length));
    }
}
