package org.soilbench.mechanics.strength;

import java.util.Arrays;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;

/** Describes a clay by its undrained strength. */
public final class Clays {
    /** The su, in kPa, at which each consistency after the softest begins. */
    private static final double[] CONSISTENCY_FROM = {12, 25, 50, 100, 200};

    /** The sensitivity at which each class after the lowest begins. */
    private static final double[] SENSITIVITY_FROM = {2, 4, 8, 16};

    private Clays() {}

    /** The consistency at an undrained shear strength in kPa. */
    public static Consistency consistency(double strength) {
        return Consistency.VALUES.get(limitsReached(strength, CONSISTENCY_FROM));
    }

    /** The class of a ratio of undisturbed to remoulded strength. */
    public static SensitivityClass sensitivityClass(double sensitivity) {
        return SensitivityClass.VALUES.get(limitsReached(sensitivity, SENSITIVITY_FROM));
    }

    /** Raises {@code sensitivity-below-one}. */
    public static void checkSensitivity(double sensitivity, Place where, Run run) {
        if (Threshold.below(sensitivity, 1)) {
            run.warn("sensitivity-below-one", where, sensitivity);
        }
    }

    private static int limitsReached(double value, double[] limits) {
        return (int) Arrays.stream(limits)
                .filter(limit -> Threshold.atLeast(value, limit))
                .count();
    }
}
