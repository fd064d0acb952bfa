package org.soilbench.mechanics.specimen;

import static org.soilbench.mechanics.specimen.SpecimenPackage.Literals.CYLINDER__SPECIMEN_MASS;

import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.water.WaterContents;

/** The size and the initial state of a specimen. Lengths are in mm, and what the inputs cannot give is NaN. */
public final class Cylinders {
    /** Errors of weighing and of the specific gravity explain a saturation up to this, in %. */
    private static final double GREATEST_SATURATION = 105;

    private Cylinders() {}

    /** The area of a circle. */
    public static double area(double diameter) {
        return Math.PI * diameter * diameter / 4;
    }

    /** The diameter of a circle. */
    public static double diameter(double area) {
        return Math.sqrt(4 * area / Math.PI);
    }

    /** The volume in mm³. */
    public static double volume(Cylinder cylinder) {
        return area(cylinder.getDiameter()) * cylinder.getHeight();
    }

    /** The state of a round specimen. A mass that leaves no voids is refused. */
    public static InitialState state(Cylinder cylinder, double specificGravity) throws Refusal {
        return state(cylinder, volume(cylinder), specificGravity);
    }

    /** The state of a specimen of any shape, whose volume is given in mm³. */
    public static InitialState state(Cylinder specimen, double volume, double specificGravity) throws Refusal {
        double waterContent = WaterContents.optional(specimen.getDetermination());
        double bulkDensity = Phases.density(specimen.getSpecimenMass(), volume);
        double dryDensity = Phases.dryDensity(bulkDensity, waterContent);
        Place mass = Place.of(specimen, CYLINDER__SPECIMEN_MASS);
        double voidRatio = voidRatio(specificGravity, dryDensity, mass);

        InitialState state = SpecimenFactory.eINSTANCE.createInitialState();
        state.setWaterContent(waterContent);
        state.setBulkDensity(bulkDensity);
        state.setDryDensity(dryDensity);
        state.setVoidRatio(voidRatio);
        state.setSaturation(Phases.saturation(waterContent, specificGravity, voidRatio));
        return state;
    }

    /** The void ratio, or a refusal of the place where the dry density leaves no voids. */
    public static double voidRatio(double specificGravity, double dryDensity, Place where) throws Refusal {
        if (Threshold.atLeast(dryDensity, specificGravity)) {
            throw Refusal.of("specimen-without-voids", where, dryDensity, specificGravity);
        }
        return Phases.voidRatio(specificGravity, dryDensity);
    }

    /** Raises {@code saturation-above-100} on the mass of a specimen whose saturation is above 105 %. */
    public static void checkSaturation(Cylinder specimen, InitialState state, Run run) {
        if (Threshold.above(state.getSaturation(), GREATEST_SATURATION)) {
            run.warn(
                    "saturation-above-100.specimen",
                    Place.of(specimen, CYLINDER__SPECIMEN_MASS),
                    state.getSaturation());
        }
    }
}
