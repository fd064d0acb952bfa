package org.soilbench.lab.k0consolidation;

import static org.soilbench.lab.k0consolidation.K0ConsolidationPackage.Literals.INPUT__FRICTION_ANGLE;
import static org.soilbench.lab.k0consolidation.K0ConsolidationPackage.Literals.INPUT__RADIAL_STRAIN_LIMIT;
import static org.soilbench.lab.k0consolidation.K0ConsolidationPackage.Literals.INPUT__VIRGIN_FROM;
import static org.soilbench.lab.k0consolidation.K0ConsolidationPackage.Literals.READINGS__PORE_PRESSURE;
import static org.soilbench.lab.k0consolidation.K0ConsolidationPackage.Literals.READINGS__RADIAL_STRAIN;
import static org.soilbench.lab.k0consolidation.K0ConsolidationPackage.Literals.READINGS__VOLUME_CHANGE;

import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;

/** Whether the specimen was at rest, drained and normally consolidated where K0 was taken. */
record Control(Input input, Results results, Run run) {
    private static final double LEAST_VOLUME_RATIO = 0.9;
    private static final double GREATEST_VOLUME_RATIO = 1.1;
    private static final double GREATEST_EXCESS_SHARE = 0.05;
    private static final double GREATEST_DRIFT = 0.05;
    private static final double GREATEST_DIFFERENCE_FROM_JAKY = 0.1;

    void check(int[] virgin, double virginFrom) {
        checkStrains();
        checkDrainage(virgin);
        Place start = Place.of(input, INPUT__VIRGIN_FROM);
        if (virgin.length == 0) {
            run.warn("no-virgin-loading", start, virginFrom);
            run.withhold("k0Curve", "no-virgin-loading");
        }
        double k0nc = results.getK0nc();
        if (Threshold.above(Math.abs(results.getIncrementalK0() - k0nc), GREATEST_DRIFT)) {
            run.warn("k0-not-steady", start, results.getIncrementalK0(), k0nc);
        }
        if (Threshold.above(Math.abs(results.getJakyK0() - k0nc), GREATEST_DIFFERENCE_FROM_JAKY)) {
            run.warn("differs-from-jaky", Place.of(input, INPUT__FRICTION_ANGLE), k0nc, results.getJakyK0());
        }
    }

    private void checkStrains() {
        double radial = results.getMaximumRadialStrain();
        if (Double.isNaN(radial)) {
            run.warn("radial-strain-unchecked", Place.of(input.getReadings(), READINGS__RADIAL_STRAIN));
        } else if (Threshold.above(radial, input.getRadialStrainLimit())) {
            Place limit = Place.of(input, INPUT__RADIAL_STRAIN_LIMIT);
            run.warn("radial-strain-exceeded", limit, radial, input.getRadialStrainLimit());
        }
        if (Threshold.outside(results.getVolumeRatio(), LEAST_VOLUME_RATIO, GREATEST_VOLUME_RATIO)) {
            run.warn(
                    "volume-mismatch",
                    Place.of(input.getReadings(), READINGS__VOLUME_CHANGE),
                    results.getVolumeRatio());
        }
    }

    private void checkDrainage(int[] virgin) {
        for (int row : virgin) {
            double excess = input.getReadings().getPorePressure()[row] - input.getBackPressure();
            double stress = results.getReadings().getVerticalEffectiveStress()[row];
            if (Threshold.above(Math.abs(excess), GREATEST_EXCESS_SHARE * stress)) {
                Place cell = Place.of(input.getReadings(), READINGS__PORE_PRESSURE, row);
                run.warn("not-drained", cell, excess, 100 * GREATEST_EXCESS_SHARE, stress);
                return;
            }
        }
    }
}
