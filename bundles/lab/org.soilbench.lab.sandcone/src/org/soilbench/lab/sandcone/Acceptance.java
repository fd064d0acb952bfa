package org.soilbench.lab.sandcone;

import static org.soilbench.lab.sandcone.SandConePackage.Literals.HOLE__OVERSIZE_FRACTION;

import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.compaction.Oversize;
import org.soilbench.mechanics.compaction.Oversizes;

/** Judges a hole against the Proctor test, on its figures as the report prints them. */
final class Acceptance {
    private static final double PRINTED_STEP = 0.1;
    private static final double HIGHEST_PLAUSIBLE = 105;

    private Acceptance() {}

    static void judge(Hole hole, Reduced reduced, Input input, Run run) {
        Oversize oversize = input.getOversize();
        double fraction = hole.getOversizeFraction();
        Oversizes.checkCorrected(oversize, fraction, Place.of(hole, HOLE__OVERSIZE_FRACTION), run);
        double optimum = Oversizes.waterContent(input.getOptimumWaterContent(), oversize, fraction);
        reduced.setReferenceDensity(Oversizes.dryDensity(input.getMaximumDryDensity(), oversize, fraction));
        reduced.setRelativeCompaction(100 * reduced.getDryDensity() / reduced.getReferenceDensity());
        reduced.setWaterContentDeviation(reduced.getWaterContent() - optimum);

        Place where = Place.of(hole);
        double compaction = Rounding.toStep(reduced.getRelativeCompaction(), PRINTED_STEP);
        boolean dense = Threshold.atLeast(compaction, input.getRequiredCompaction());
        if (!dense) {
            run.warn("low-compaction", where, compaction, input.getRequiredCompaction());
        }
        double deviation = Rounding.toStep(reduced.getWaterContentDeviation(), PRINTED_STEP);
        boolean tooWetOrDry = Threshold.above(Math.abs(deviation), input.getWaterContentTolerance());
        if (tooWetOrDry) {
            String code = deviation > 0 ? "water-content-out-of-range.wet" : "water-content-out-of-range.dry";
            run.warn(code, where, Math.abs(deviation), input.getWaterContentTolerance());
        }
        if (Threshold.above(reduced.getRelativeCompaction(), HIGHEST_PLAUSIBLE)) {
            run.warn("implausible-compaction", where, compaction);
        }
        reduced.setVerdict(dense && !tooWetOrDry ? Verdict.PASS : Verdict.FAIL);
    }
}
