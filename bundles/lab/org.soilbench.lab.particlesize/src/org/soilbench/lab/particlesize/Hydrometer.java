package org.soilbench.lab.particlesize;

import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.HYDROMETER_READING__TEMPERATURE;
import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.INPUT__SPECIFIC_GRAVITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.water.PureWater;

/** Sedimentation by Stokes' law, read with a 152H hydrometer. The blank reading is the only correction. */
final class Hydrometer {
    /** The scale shows grams per litre of solids with this specific gravity. */
    private static final double SCALE_GRAVITY = 2.65;
    /** The depth, in cm, of the bulb's centre at a reading of 0, and its rise for each division. */
    private static final double DEPTH_AT_ZERO = 16.295;

    private static final double DEPTH_PER_DIVISION = 0.164;
    /** In cm/s². */
    private static final double GRAVITY = 980;

    private static final double POISE_PER_PASCAL_SECOND = 10;
    private static final double MM_PER_CM = 10;
    private static final double COOLEST = 16;
    private static final double WARMEST = 30;

    private Hydrometer() {}

    /** Adds a row to the results for each reading, and gives those that are in use, coarse to fine. */
    static List<Settled> reduce(Input input, Subsample subsample, Results results, Run run) throws Refusal {
        List<Settled> used = new ArrayList<>();
        List<Place> tooCoolOrWarm = new ArrayList<>();
        for (HydrometerReading row : input.getHydrometerReadings()) {
            double gravity = Refusal.require(input.getSpecificGravity(), Place.of(input, INPUT__SPECIFIC_GRAVITY));
            Settled point = settle(row, gravity, input.getMeniscusCorrection(), subsample);
            results.getHydrometerReadings().add(point);
            if (!row.isExcluded()) {
                used.add(point);
                if (Threshold.outside(row.getTemperature(), COOLEST, WARMEST)) {
                    tooCoolOrWarm.add(Place.of(row, HYDROMETER_READING__TEMPERATURE));
                }
            }
        }
        if (!tooCoolOrWarm.isEmpty()) {
            run.warn("temperature-out-of-range", tooCoolOrWarm, COOLEST, WARMEST);
        }
        used.sort(Comparator.comparingDouble(Settled::getSize).reversed());
        return used;
    }

    private static Settled settle(HydrometerReading row, double gravity, double meniscus, Subsample subsample) {
        double scaleFactor = (SCALE_GRAVITY - 1) * gravity / (SCALE_GRAVITY * (gravity - 1));
        double suspended = scaleFactor * (row.getReading() - row.getBlankReading());
        double depth = DEPTH_AT_ZERO - DEPTH_PER_DIVISION * (row.getReading() + meniscus);
        double poise = POISE_PER_PASCAL_SECOND * PureWater.viscosity(row.getTemperature());

        Settled point = ParticleSizeFactory.eINSTANCE.createSettled();
        point.setEffectiveDepth(MM_PER_CM * depth);
        // Stokes' 18 becomes 30 with the time in minutes and the size in mm.
        point.setSize(Math.sqrt(30 * poise * depth / (GRAVITY * (gravity - 1) * row.getTime())));
        point.setPassing(subsample.percentOfWhole() * suspended / subsample.dryMass());
        return point;
    }
}
