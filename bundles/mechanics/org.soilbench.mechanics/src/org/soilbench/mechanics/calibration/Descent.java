package org.soilbench.mechanics.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.soilbench.mechanics.calibration.Objective.Trial;
import org.soilbench.mechanics.numerics.Curves;

/**
 * Levenberg-Marquardt from one start, within bounds. A trial is moved back to the bounds, and a parameter that presses
 * on one is hidden from the optimiser, so that the others reach their minimum along it.
 */
final class Descent implements ValueAndJacobianFunction {
    private static final double PARAMETER_TOLERANCE = 1e-8;
    private static final double SQUARES_TOLERANCE = 1e-14;
    private static final double RESTART_GAIN = 1e-10;
    private static final int ITERATIONS_A_ROUND = 100;
    private static final int EVALUATIONS_A_ROUND = 400;
    private static final int ROUNDS = 4;

    /** Larger than any residual of a trial that did not fail. */
    private static final double FAILED_RESIDUAL = 1e100;

    /** Where a search ended. */
    record Minimum(Trial trial, boolean converged) {}

    private final Objective objective;
    private final List<Parameter> fitted;
    private Trial best;
    private Trial latest;

    private Descent(Objective objective, List<Parameter> fitted, Trial start) {
        this.objective = objective;
        this.fitted = fitted;
        this.best = start;
        this.latest = start;
    }

    /** Descends from a trial that did not fail. */
    static Minimum from(Trial start, List<Parameter> fitted, Objective objective) {
        return new Descent(objective, fitted, start).search();
    }

    /** Each round starts with a fresh trust region, which a bound or a failed step may have shrunk to nothing. */
    private Minimum search() {
        for (int round = 0; round < ROUNDS; round++) {
            Trial before = best;
            boolean ended = optimise();
            boolean gained = before.squares() - best.squares() > RESTART_GAIN * before.squares();
            if (isSettled(before.values(), best.values()) || ended && !gained) {
                return new Minimum(best, true);
            }
        }
        return new Minimum(best, false);
    }

    private boolean optimise() {
        LeastSquaresProblem problem = new LeastSquaresBuilder()
                .model(this)
                .target(new double[best.residuals().length])
                .start(coordinates(best.values()))
                .parameterValidator(point -> new ArrayRealVector(coordinates(values(point.toArray())), false))
                .checker((iteration, before, after) -> isSettled(
                        values(before.getPoint().toArray()),
                        values(after.getPoint().toArray())))
                .lazyEvaluation(true)
                .maxIterations(ITERATIONS_A_ROUND)
                .maxEvaluations(EVALUATIONS_A_ROUND)
                .build();
        try {
            new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(SQUARES_TOLERANCE)
                    .optimize(problem);
            return true;
        } catch (MathIllegalStateException unfinished) {
            return false;
        }
    }

    private boolean isSettled(Values before, Values after) {
        return fitted.stream().allMatch(parameter -> {
            double value = after.get(parameter);
            return Math.abs(value - before.get(parameter)) <= PARAMETER_TOLERANCE * parameter.size(value);
        });
    }

    private double[] coordinates(Values values) {
        return Curves.column(fitted, parameter -> parameter.toSearch(values.get(parameter)));
    }

    private Values values(double[] coordinates) {
        Values values = best.values();
        for (int i = 0; i < coordinates.length; i++) {
            values = values.with(fitted.get(i), fitted.get(i).fromSearch(coordinates[i]));
        }
        return values;
    }

    /** The optimiser asks for the same point several times running. */
    private Trial trial(double[] coordinates) {
        Values values = values(coordinates);
        if (fitted.stream()
                .anyMatch(parameter -> values.get(parameter) != latest.values().get(parameter))) {
            latest = objective.at(values);
            best = latest.squares() < best.squares() ? latest : best;
        }
        return latest;
    }

    @Override
    public RealVector computeValue(double[] coordinates) {
        Trial trial = trial(coordinates);
        return trial.failed()
                ? new ArrayRealVector(best.residuals().length, FAILED_RESIDUAL)
                : new ArrayRealVector(trial.residuals(), false);
    }

    @Override
    public RealMatrix computeJacobian(double[] coordinates) {
        Trial trial = trial(coordinates);
        var jacobian = new BlockRealMatrix(best.residuals().length, fitted.size());
        if (trial.failed()) {
            return jacobian;
        }
        double[][] columns = objective.columns(fitted, trial);
        for (int i = 0; i < columns.length; i++) {
            Parameter parameter = fitted.get(i);
            double scale = parameter.logarithmic ? trial.values().get(parameter) : 1;
            if (!pressesOnBound(parameter, trial, columns[i])) {
                jacobian.setColumn(
                        i, Arrays.stream(columns[i]).map(slope -> slope * scale).toArray());
            }
        }
        return jacobian;
    }

    private static boolean pressesOnBound(Parameter parameter, Trial trial, double[] column) {
        double gradient = IntStream.range(0, column.length)
                .mapToDouble(i -> column[i] * trial.residuals()[i])
                .sum();
        double value = trial.values().get(parameter);
        double downhill = value - Math.signum(gradient) * PARAMETER_TOLERANCE * parameter.size(value);
        return parameter.confine(downhill) != downhill;
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
        return Pair.create(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }
}
