package org.soilbench.constitutive.mits1;

import org.soilbench.mechanics.consolidation.MeasuredCompression;

/**
 * The compression model of Pestana and Whittle (1995), integrated in ln e over ln σ. The Runge-Kutta steps are written
 * out because each must end on or below the limiting curve, where the slope has an infinite derivative.
 */
record Compression(LimitingCurve limit, double transitionExponent, ElasticSlope elastic)
        implements MeasuredCompression.Model {
    private static final double GREATEST_STEP = 0.02;

    @Override
    public double[] along(double[] stress, double initialVoidRatio) {
        double[] voidRatio = new double[stress.length];
        voidRatio[0] = initialVoidRatio;
        double logVoidRatio = Math.log(initialVoidRatio);
        double from = Math.log(stress[0]);
        double greatest = from;
        for (int i = 1; i < stress.length; i++) {
            double to = Math.log(stress[i]);
            logVoidRatio = integrate(from, Math.min(to, greatest), logVoidRatio, false);
            if (to > greatest) {
                logVoidRatio = integrate(greatest, to, logVoidRatio, true);
                greatest = to;
            }
            voidRatio[i] = Math.exp(logVoidRatio);
            from = to;
        }
        return voidRatio;
    }

    private double integrate(double from, double to, double start, boolean firstLoading) {
        int steps = (int) Math.ceil(Math.abs(to - from) / GREATEST_STEP);
        double step = (to - from) / steps;
        double logVoidRatio = start;
        for (int i = 0; i < steps; i++) {
            double at = from + i * step;
            double first = slope(at, logVoidRatio, firstLoading);
            double second = slope(at + step / 2, logVoidRatio - step * first / 2, firstLoading);
            double third = slope(at + step / 2, logVoidRatio - step * second / 2, firstLoading);
            double fourth = slope(at + step, logVoidRatio - step * third, firstLoading);
            double next = logVoidRatio - step * (first + 2 * second + 2 * third + fourth) / 6;
            double ceiling = Math.max(limit.logVoidRatio(at + step), logVoidRatio - step * limit.slope());
            logVoidRatio = firstLoading ? Math.min(next, ceiling) : next;
        }
        return logVoidRatio;
    }

    private double slope(double logStress, double logVoidRatio, boolean firstLoading) {
        double logReserve = limit.logReserve(logStress, logVoidRatio);
        double kappa = elastic.at(logStress, logVoidRatio, logReserve);
        if (!firstLoading) {
            return kappa;
        }
        double elasticShare = logReserve > 0 ? Math.pow(1 - Math.exp(-logReserve), transitionExponent) : 0;
        return elasticShare * kappa + (1 - elasticShare) * limit.slope();
    }
}
