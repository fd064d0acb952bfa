package org.soilbench.mechanics.calibration;

/** A model's own derivatives, for residuals with kinks that differences would straddle. */
@FunctionalInterface
public interface Derivatives {
    /** The derivative of each residual by one parameter, in that parameter's unit. */
    double[] by(Parameter parameter, Values at);
}
