package org.soilbench.mechanics.calibration;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** JᵀJ for a Jacobian whose columns are scaled to unit length. Its size does not grow with the measurements. */
final class NormalEquations {
    private static final double GREATEST_CONDITION = 1e6;

    /** A parameter with this share of the greatest effect has none: its differences are rounding error. */
    private static final double NO_EFFECT = 1e-10;

    private final RealVector[] columns;
    private final double[] lengths;
    private final SingularValueDecomposition decomposition;

    NormalEquations(double[][] jacobian) {
        int count = jacobian.length;
        columns = new RealVector[count];
        lengths = new double[count];
        for (int i = 0; i < count; i++) {
            var column = new ArrayRealVector(jacobian[i], false);
            double length = column.getNorm();
            lengths[i] = Double.isFinite(length) ? length : 0;
            columns[i] = lengths[i] > 0 ? column.mapDivide(length) : new ArrayRealVector(column.getDimension());
        }
        RealMatrix products = MatrixUtils.createRealMatrix(count, count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                products.setEntry(i, j, columns[i].dotProduct(columns[j]));
            }
        }
        decomposition = new SingularValueDecomposition(products);
    }

    /** Whether the data tell apart parameters of these magnitudes. */
    boolean separates(double[] sizes) {
        double[] effects = new double[sizes.length];
        Arrays.setAll(effects, i -> sizes[i] * lengths[i]);
        var range = Arrays.stream(effects).summaryStatistics();
        return range.getMin() > NO_EFFECT * range.getMax()
                && Math.sqrt(decomposition.getConditionNumber()) <= GREATEST_CONDITION;
    }

    /** The standard error of each parameter, for residuals of this variance. */
    double[] standardErrors(double variance) {
        RealMatrix inverse = decomposition.getSolver().getInverse();
        double[] errors = new double[lengths.length];
        Arrays.setAll(errors, i -> Math.sqrt(inverse.getEntry(i, i) * variance) / lengths[i]);
        return errors;
    }

    /** The change of each parameter that best cancels these residuals, were they linear. */
    double[] correction(double[] residuals) {
        var misfit = new ArrayRealVector(residuals, false);
        double[] descent = Arrays.stream(columns)
                .mapToDouble(column -> -column.dotProduct(misfit))
                .toArray();
        RealVector scaled = decomposition.getSolver().solve(new ArrayRealVector(descent, false));
        double[] change = new double[lengths.length];
        Arrays.setAll(change, i -> lengths[i] > 0 ? scaled.getEntry(i) / lengths[i] : 0);
        return change;
    }
}
