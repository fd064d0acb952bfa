package org.soilbench.lab.unconfinedcompression;

import java.util.function.ToDoubleFunction;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.strength.Clays;

/** Compares the undisturbed specimens with the remoulded ones. */
final class Sensitivity {
    /** Remoulding must keep the water content within so many points. */
    private static final double GREATEST_DRYING = 2;

    private Sensitivity() {}

    static void state(Results results, Run run) {
        double undisturbed = mean(results, Condition.UNDISTURBED, Sheared::getFailureAxialStress);
        double remoulded = mean(results, Condition.REMOULDED, Sheared::getFailureAxialStress);
        double strength = Double.isNaN(undisturbed) ? remoulded : undisturbed;
        results.setCompressiveStrength(strength);
        results.setUndrainedShearStrength(strength / 2);
        results.setConsistency(Clays.consistency(strength / 2));

        double sensitivity = undisturbed / remoulded;
        if (Double.isNaN(sensitivity)) {
            return;
        }
        results.setRemouldedCompressiveStrength(remoulded);
        results.setSensitivity(sensitivity);
        results.setSensitivityClass(Clays.sensitivityClass(sensitivity));

        Place specimens = Place.table("specimens");
        Clays.checkSensitivity(sensitivity, specimens, run);
        double before =
                mean(results, Condition.UNDISTURBED, row -> row.getState().getWaterContent());
        double after = mean(results, Condition.REMOULDED, row -> row.getState().getWaterContent());
        if (Threshold.above(Math.abs(after - before), GREATEST_DRYING)) {
            run.warn("water-content-changed", specimens, before, after, GREATEST_DRYING);
        }
    }

    /** NaN where no specimen in this condition has the value. */
    private static double mean(Results results, Condition condition, ToDoubleFunction<Sheared> value) {
        return results.getSpecimens().stream()
                .filter(row -> row.getCondition() == condition)
                .mapToDouble(value)
                .filter(each -> !Double.isNaN(each))
                .average()
                .orElse(Double.NaN);
    }
}
