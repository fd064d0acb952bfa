package org.soilbench.mechanics.compaction;

import static org.soilbench.mechanics.compaction.EarthworksPackage.Literals.OVERSIZE__OVERSIZE_SPECIFIC_GRAVITY;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;

/**
 * Carries a compaction test's peak from the fraction tested to the whole soil, after ASTM D4718. The oversize fraction
 * is in % of the dry mass, and its particles are taken to float in the compacted finer soil.
 */
public final class Oversizes {
    private static final double NEGLIGIBLE_FRACTION = 5;

    private Oversizes() {}

    /** Whether there is oversize, and enough is known to correct for it. */
    public static boolean corrects(Oversize oversize, double fraction) {
        return fraction > 0 && oversize.isSetOversizeSpecificGravity();
    }

    /** The whole soil's dry density in Mg/m³; unchanged where nothing is corrected. */
    public static double dryDensity(double ofFinerPart, Oversize oversize, double fraction) {
        if (!corrects(oversize, fraction)) {
            return ofFinerPart;
        }
        return 100 / ((100 - fraction) / ofFinerPart + fraction / oversize.getOversizeSpecificGravity());
    }

    /** The whole soil's water content in %; unchanged where nothing is corrected. */
    public static double waterContent(double ofFinerPart, Oversize oversize, double fraction) {
        if (!corrects(oversize, fraction)) {
            return ofFinerPart;
        }
        return Curves.between(ofFinerPart, oversize.getOversizeWaterContent(), fraction / 100);
    }

    /** Raises {@code oversize-not-corrected} where the fraction matters and its specific gravity is missing. */
    public static void checkCorrected(Oversize oversize, double fraction, Place where, Run run) {
        if (Threshold.above(fraction, NEGLIGIBLE_FRACTION) && !corrects(oversize, fraction)) {
            Place missing = Place.of(oversize, OVERSIZE__OVERSIZE_SPECIFIC_GRAVITY);
            run.warn("oversize-not-corrected", List.of(where, missing), fraction);
        }
    }
}
