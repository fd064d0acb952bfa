package org.soilbench.mechanics.dynamics;

import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;

/** The uniform cycles that stand for an earthquake (Seed et al. 1983). */
public final class EquivalentCycles {
    private static final double[] MAGNITUDES = {5.25, 6, 6.75, 7.5, 8.5};
    private static final double[] CYCLES = {2.5, 5.5, 10, 15, 26};

    private EquivalentCycles() {}

    /** The cycles for a magnitude. Beyond the table they stay at its end, with a warning about the given place. */
    public static double of(double magnitude, Place where, Run run) {
        double least = MAGNITUDES[0];
        double greatest = MAGNITUDES[MAGNITUDES.length - 1];
        double cycles = Curves.interpolate(MAGNITUDES, CYCLES, Math.clamp(magnitude, least, greatest));
        if (Threshold.outside(magnitude, least, greatest)) {
            run.warn("magnitude-out-of-range", where, magnitude, least, greatest, cycles);
        }
        return cycles;
    }
}
