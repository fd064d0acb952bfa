package org.soilbench.mechanics.permeability;

import java.util.List;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;

/** Safety against water that flows upwards. */
public final class Seepage {
    private static final double FACTOR_STEP = 0.01;

    private Seepage() {}

    /** The upward gradient that carries the buoyant weight of a soil with this saturated unit weight. */
    public static double criticalGradient(double unitWeight, double waterUnitWeight) {
        return unitWeight / waterUnitWeight - 1;
    }

    /** Raises a finding where a factor of safety, as it is reported, is below the required one. NaN raises none. */
    public static void checkFactor(String code, double factor, double required, Run run) {
        double reported = Rounding.toStep(factor, FACTOR_STEP);
        if (Threshold.below(reported, required)) {
            run.warn(code, List.of(), reported, required);
        }
    }
}
