package org.soilbench.lab.sandcone;

import static org.soilbench.lab.sandcone.SandConePackage.Literals.INPUT__SPECIFIC_GRAVITY;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.specimen.Cylinders;
import org.soilbench.mechanics.specimen.Phases;
import org.soilbench.mechanics.water.WaterContents;

/** The volume of a hole, and the state of the soil that was dug from it. */
final class Holes {
    /** What the usual 4 litre jar can fill, in cm³. */
    private static final double LARGEST_HOLE = 2830;
    /** Particles coarser than this, in mm, need a larger apparatus. */
    private static final double COARSEST_FOR_USUAL_JAR = 25;

    private static final double HIGHEST_SATURATION = 95;

    /** The least volume, in cm³, for particles up to a size, in mm. */
    private record LeastHole(double particleSize, double volume) {}

    private static final List<LeastHole> LEAST_HOLES =
            List.of(new LeastHole(4.75, 710), new LeastHole(12.5, 1415), new LeastHole(COARSEST_FOR_USUAL_JAR, 2125));

    private Holes() {}

    static Reduced reduce(Hole hole, Sand sand, Input input, Run run) throws Refusal {
        double volume = sand.volume(hole.getPour());
        double waterContent = WaterContents.of(hole.getDetermination());
        double bulkDensity = hole.getSoilMass() / volume;
        double dryDensity = Phases.dryDensity(bulkDensity, waterContent);
        double gravity = input.getSpecificGravity();
        double voidRatio = Cylinders.voidRatio(gravity, dryDensity, Place.of(input, INPUT__SPECIFIC_GRAVITY));

        Reduced reduced = SandConeFactory.eINSTANCE.createReduced();
        reduced.setHoleVolume(volume);
        reduced.setWaterContent(waterContent);
        reduced.setBulkDensity(bulkDensity);
        reduced.setDryDensity(dryDensity);
        reduced.setDryUnitWeight(Phases.GRAVITY * dryDensity);
        reduced.setVoidRatio(voidRatio);
        reduced.setSaturation(Phases.saturation(waterContent, gravity, voidRatio));
        checkVolume(volume, input.getMaximumParticleSize(), Place.of(hole), run);
        if (Threshold.above(reduced.getSaturation(), HIGHEST_SATURATION)) {
            run.warn("high-saturation", Place.of(hole), reduced.getSaturation());
        }
        return reduced;
    }

    private static void checkVolume(double volume, double particleSize, Place where, Run run) {
        double least = LEAST_HOLES.stream()
                .filter(hole -> Threshold.atMost(particleSize, hole.particleSize()))
                .mapToDouble(LeastHole::volume)
                .findFirst()
                .orElse(LARGEST_HOLE);
        if (Threshold.below(volume, least)) {
            run.warn("hole-too-small", where, volume, least, particleSize);
        }
        if (Threshold.above(volume, LARGEST_HOLE) && Threshold.atMost(particleSize, COARSEST_FOR_USUAL_JAR)) {
            run.warn("hole-too-large", where, volume, LARGEST_HOLE);
        }
    }
}
