package org.soilbench.mechanics.calibration;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Run;

/** Evaluates a model's residuals and their derivatives, and lets a cancel take effect at each evaluation. */
final class Objective {
    /** Beyond this, products in the search would overflow. */
    private static final double GREATEST_SQUARES = 1e150;

    /** The residuals at a trial and the sum of their squares, which is infinite for a failed step. */
    record Trial(Values values, double[] residuals, double squares) {
        boolean failed() {
            return Double.isInfinite(squares);
        }
    }

    private final Residuals residuals;
    private final @Nullable Derivatives derivatives;
    private final Run run;
    private double done;

    Objective(Residuals residuals, @Nullable Derivatives derivatives, Run run) {
        this.residuals = residuals;
        this.derivatives = derivatives;
        this.run = run;
    }

    void reached(double fraction) {
        done = fraction;
    }

    Trial at(Values values) {
        run.progress(done);
        try {
            double[] misfits = residuals.at(values);
            double squares = StatUtils.sumSq(misfits);
            if (misfits.length == 0) {
                return new Trial(values, misfits, 0);
            }
            return new Trial(values, misfits, squares < GREATEST_SQUARES ? squares : Double.POSITIVE_INFINITY);
        } catch (MathIllegalStateException | MathIllegalArgumentException | MathArithmeticException unsolvable) {
            return new Trial(values, Residuals.failed(), Double.POSITIVE_INFINITY);
        }
    }

    /** The Jacobian by columns, in the parameters' own units. */
    double[][] columns(List<Parameter> parameters, Trial at) {
        Derivatives own = derivatives;
        return parameters.stream()
                .map(parameter -> own == null ? difference(parameter, at) : own.by(parameter, at.values()))
                .toArray(double[][]::new);
    }

    /** Central, but one-sided at a bound or beside a failed step. */
    private double[] difference(Parameter parameter, Trial at) {
        double step = parameter.differenceStep(at.values().get(parameter));
        Trial above = beside(parameter, at, step);
        Trial below = beside(parameter, at, -step);
        double span = above.values().get(parameter) - below.values().get(parameter);
        double[] column = new double[at.residuals().length];
        if (span > 0) {
            Arrays.setAll(column, i -> (above.residuals()[i] - below.residuals()[i]) / span);
        }
        return column;
    }

    private Trial beside(Parameter parameter, Trial at, double step) {
        double value = at.values().get(parameter) + step;
        if (parameter.confine(value) != value) {
            return at;
        }
        Trial trial = at(at.values().with(parameter, value));
        return trial.failed() ? at : trial;
    }
}
