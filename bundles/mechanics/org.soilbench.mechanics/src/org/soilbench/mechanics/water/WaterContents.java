package org.soilbench.mechanics.water;

import static org.soilbench.mechanics.water.WaterPackage.Literals.DETERMINATION__CONTAINER_MASS;
import static org.soilbench.mechanics.water.WaterPackage.Literals.DETERMINATION__DRY_MASS;
import static org.soilbench.mechanics.water.WaterPackage.Literals.DETERMINATION__WATER_CONTENT;
import static org.soilbench.mechanics.water.WaterPackage.Literals.DETERMINATION__WET_MASS;

import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;

/** Reduces a water content determination by oven drying. Water contents are in %. */
public final class WaterContents {
    private WaterContents() {}

    /** The water content of a determination that must be there. */
    public static double of(Determination row) throws Refusal {
        if (!isWeighed(row)) {
            if (!row.isSetWaterContent()) {
                throw Refusal.of("no-determination", Place.of(row, DETERMINATION__WATER_CONTENT));
            }
            return row.getWaterContent();
        }
        if (row.isSetWaterContent()) {
            throw Refusal.of("masses-and-water-content", Place.of(row, DETERMINATION__WATER_CONTENT));
        }
        double container = Refusal.require(row.getContainerMass(), Place.of(row, DETERMINATION__CONTAINER_MASS));
        double wet = Refusal.require(row.getWetMass(), Place.of(row, DETERMINATION__WET_MASS));
        Place dryMass = Place.of(row, DETERMINATION__DRY_MASS);
        double dry = Refusal.require(row.getDryMass(), dryMass);
        if (Threshold.above(dry, wet)) {
            throw Refusal.of("dry-above-wet", dryMass, dry, wet);
        }
        if (Threshold.atMost(dry, container)) {
            throw Refusal.of("no-dry-soil", dryMass, dry, container);
        }
        return Math.max(0, fromMasses(container, wet, dry));
    }

    /** The water content, or NaN where the determination is empty. */
    public static double optional(Determination row) throws Refusal {
        return isWeighed(row) || row.isSetWaterContent() ? of(row) : Double.NaN;
    }

    /** Whether the determination has any of its masses. */
    public static boolean isWeighed(Determination row) {
        return row.isSetContainerMass() || row.isSetWetMass() || row.isSetDryMass();
    }

    /** The mass of water over that of dry soil, from weighings that include the container. */
    public static double fromMasses(double container, double wet, double dry) {
        return 100 * (wet - dry) / (dry - container);
    }
}
