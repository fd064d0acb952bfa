package org.soilbench.mechanics.consolidation;

import static org.soilbench.mechanics.consolidation.ConsolidationPackage.Literals.RING__DRY_SPECIMEN_MASS;
import static org.soilbench.mechanics.consolidation.ConsolidationPackage.Literals.RING__INITIAL_VOID_RATIO;
import static org.soilbench.mechanics.consolidation.ConsolidationPackage.Literals.RING__SPECIFIC_GRAVITY;
import static org.soilbench.mechanics.specimen.SpecimenPackage.Literals.CYLINDER__DIAMETER;
import static org.soilbench.mechanics.specimen.SpecimenPackage.Literals.CYLINDER__HEIGHT;
import static org.soilbench.mechanics.specimen.SpecimenPackage.Literals.CYLINDER__SPECIMEN_MASS;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.specimen.Cylinder;
import org.soilbench.mechanics.specimen.Cylinders;
import org.soilbench.mechanics.specimen.Phases;
import org.soilbench.mechanics.water.WaterContents;

/** The initial state of a specimen in a consolidation ring. What the inputs cannot give is NaN. */
public final class Rings {
    private static final double LEAST_DIAMETER = 50;
    private static final double LEAST_HEIGHT = 12;
    private static final double LEAST_DIAMETER_TO_HEIGHT = 2.5;
    private static final double LEAST_SATURATION = 90;
    private static final double GREATEST_SATURATION = 105;

    private Rings() {}

    /**
     * Fills in the initial state and checks the specimen.
     *
     * @param otherwise the initial void ratio where the ring's own fields give none, or NaN
     * @return whether the ring's own fields gave the void ratio
     */
    public static boolean reduce(Ring ring, double otherwise, RingState state, Run run) throws Refusal {
        double volume = Cylinders.volume(ring.getCylinder());
        state.setInitialWaterContent(waterContent(ring));
        state.setBulkDensity(Phases.density(ring.getCylinder().getSpecimenMass(), volume));
        state.setDryDensity(Phases.density(dryMass(ring), volume));
        double own = voidRatio(ring, state.getDryDensity());
        double voidRatio = Double.isNaN(own) ? otherwise : own;
        if (!Double.isFinite(voidRatio)) {
            throw Refusal.of("no-initial-void-ratio", Place.of(ring, RING__INITIAL_VOID_RATIO));
        }
        state.setInitialVoidRatio(voidRatio);
        double saturation = Phases.saturation(state.getInitialWaterContent(), ring.getSpecificGravity(), voidRatio);
        state.setInitialSaturation(saturation);
        checkSize(ring.getCylinder(), run);
        if (Threshold.outside(saturation, LEAST_SATURATION, GREATEST_SATURATION)) {
            run.warn("saturation-out-of-range.ring", List.of(), saturation, LEAST_SATURATION, GREATEST_SATURATION);
        }
        return !Double.isNaN(own);
    }

    /** The mass of the solids in g: as weighed, or from the water content of the trimmings. */
    public static double dryMass(Ring ring) throws Refusal {
        return ring.isSetDrySpecimenMass()
                ? ring.getDrySpecimenMass()
                : Phases.dryDensity(ring.getCylinder().getSpecimenMass(), waterContent(ring));
    }

    /** The height in mm, which is refused where it is missing. */
    public static double requireHeight(Ring ring) throws Refusal {
        return Refusal.require(ring.getCylinder().getHeight(), Place.of(ring.getCylinder(), CYLINDER__HEIGHT));
    }

    /** The area in mm², which is refused where the diameter is missing. */
    public static double requireArea(Ring ring) throws Refusal {
        Cylinder cylinder = ring.getCylinder();
        return Cylinders.area(Refusal.require(cylinder.getDiameter(), Place.of(cylinder, CYLINDER__DIAMETER)));
    }

    private static double waterContent(Ring ring) throws Refusal {
        Cylinder cylinder = ring.getCylinder();
        double trimmings = WaterContents.optional(cylinder.getDetermination());
        if (!cylinder.isSetSpecimenMass() || !ring.isSetDrySpecimenMass()) {
            return trimmings;
        }
        double wet = cylinder.getSpecimenMass();
        double dry = ring.getDrySpecimenMass();
        if (Threshold.above(dry, wet)) {
            var masses = List.of(Place.of(ring, RING__DRY_SPECIMEN_MASS), Place.of(cylinder, CYLINDER__SPECIMEN_MASS));
            throw Refusal.of("dry-above-wet", masses, dry, wet);
        }
        return Math.max(0, WaterContents.fromMasses(0, wet, dry));
    }

    private static double voidRatio(Ring ring, double dryDensity) throws Refusal {
        if (ring.isSetInitialVoidRatio()) {
            return ring.getInitialVoidRatio();
        }
        if (Threshold.atLeast(dryDensity, ring.getSpecificGravity())) {
            var where = Inputs.places(ring, RING__INITIAL_VOID_RATIO, RING__SPECIFIC_GRAVITY);
            throw Refusal.of("specimen-without-voids", where, dryDensity, ring.getSpecificGravity());
        }
        return Phases.voidRatio(ring.getSpecificGravity(), dryDensity);
    }

    private static void checkSize(Cylinder cylinder, Run run) {
        double diameter = cylinder.getDiameter();
        double height = cylinder.getHeight();
        boolean small = Threshold.below(diameter, LEAST_DIAMETER)
                || Threshold.below(height, LEAST_HEIGHT)
                || Threshold.below(diameter / height, LEAST_DIAMETER_TO_HEIGHT);
        if (small && cylinder.isSetDiameter() && cylinder.isSetHeight()) {
            var where = Inputs.places(cylinder, CYLINDER__DIAMETER, CYLINDER__HEIGHT);
            run.warn("specimen-too-small.ring", where, LEAST_DIAMETER, LEAST_HEIGHT, LEAST_DIAMETER_TO_HEIGHT);
        }
    }
}
