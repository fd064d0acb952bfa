package org.soilbench.mechanics.dynamics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.series.Station;

/** The growth of residual pore pressure under uniform undrained cycles. */
public final class BuildUp {
    /** The share of the limiting pore pressure at which a soil counts as liquefied. */
    public static final double LIQUEFIED = 0.95;

    /** The curve is vertical at its end, so rows beyond this share of the limit would govern a fit. */
    private static final double GREATEST_FITTED = 0.9;

    private BuildUp() {}

    /** The share of the limiting pore pressure after a share of the cycles to that limit (Seed et al. 1976). */
    public static double share(double cycleRatio, double alpha) {
        return cycleRatio >= 1 ? 1 : 2 / Math.PI * Math.asin(Math.pow(cycleRatio, 1 / (2 * alpha)));
    }

    /** The pore pressure at which a static stress state meets the failure line. It is not positive beyond that line. */
    public static double limitingPressure(double confiningStress, double kc, double frictionAngle) {
        double sine = Math.sin(Math.toRadians(frictionAngle));
        return confiningStress * (1 + sine - (1 - sine) * kc) / (2 * sine);
    }

    /** The cyclic shear stress on the 45° plane of a triaxial specimen over its confining stress. */
    public static double stressRatio(double cyclicDeviatorStress, double confiningStress) {
        return cyclicDeviatorStress / (2 * confiningStress);
    }

    /** The cyclic deviator stress over the sum of the principal consolidation stresses. */
    public static double resistanceParameter(double cyclicDeviatorStress, double confiningStress, double kc) {
        return cyclicDeviatorStress / (confiningStress * (1 + kc));
    }

    /** Where the share of the limit first reaches a half, on straight lines from (0, 0); NaN if it never does. */
    public static double n50(double[] cycles, double[] shares) {
        return Station.reaching(fromZero(shares), 0.5)
                .map(half -> half.of(fromZero(cycles)))
                .orElse(Double.NaN);
    }

    /** The rows that a fit uses: those after cycle 0 and before the first share above 0.9. */
    public static int[] fittedRows(double[] cycles, double[] shares) {
        return IntStream.range(0, cycles.length)
                .takeWhile(row -> !Threshold.above(shares[row], GREATEST_FITTED))
                .filter(row -> cycles[row] > 0)
                .toArray();
    }

    private static double[] fromZero(double[] values) {
        return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(values)).toArray();
    }
}
