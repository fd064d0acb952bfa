package org.soilbench.mechanics.calibration;

/** What a {@link Calibration} makes small. */
@FunctionalInterface
public interface Residuals {
    /**
     * The misfit of each measurement, always in the same order; none where there are no measurements. A value that is
     * not finite says that the model cannot be evaluated at this trial, which makes it a failed step.
     */
    double[] at(Values trial);

    /** The answer for a trial at which the model cannot be evaluated. */
    static double[] failed() {
        return new double[] {Double.NaN};
    }
}
