package org.soilbench.analysis.settlement;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.ground.Ground;
import org.soilbench.mechanics.input.Inputs;

/** Findings about how far a settlement can be trusted. Settlements are in mm. */
record Review(LoadedGround loaded, Results results, Run run) {
    private static final double LEAST_OCR = 0.99;
    private static final double COARSE_SHARE = 0.1;
    private static final double COARSE_DIFFERENCE = 1;
    private static final double LARGE_STRAIN = 0.15;
    private static final double LEAST_SETTLEMENT = 0.001;
    private static final Place LAYERS = Place.table("layers");

    void amounts(List<Slice> slices) {
        loaded.ground().reviewUnitWeights(run);
        loaded.loads().reviewUnused(run);
        clays().forEach(layer -> clay(
                layer, slices.stream().filter(slice -> slice.layer() == layer).toList()));
        if (clays().anyMatch(layer -> loaded.ground().layer(layer).isSetSublayers())) {
            compareWithUsualSlices();
        }
        if (Threshold.atMost(results.getPrimarySettlement(), -LEAST_SETTLEMENT)) {
            run.warn("heave", List.of(), -results.getPrimarySettlement());
        }
        if (!loaded.loads().all().isEmpty() && Double.isNaN(results.getImmediateSettlement())) {
            run.warn("no-elastic-modulus", LAYERS);
        }
        results.getSublayers().stream()
                .filter(row -> row.getFinalVoidRatio() <= 0)
                .findFirst()
                .ifPresent(row -> run.warn("no-voids-left", LAYERS, row.getDepth(), row.getFinalVoidRatio()));
    }

    private IntStream clays() {
        return IntStream.range(0, loaded.ground().size()).filter(loaded::consolidates);
    }

    private void clay(int layer, List<Slice> slices) {
        Compressibility soil = loaded.compressibility(layer);
        soil.replacedByMv().forEach(place -> Inputs.informUnused(place, run));
        if (soil.isEstimated()) {
            run.warn("estimated-compression-index", Ground.cell(layer, "liquidLimit"), soil.compressionIndex());
        }
        slices.stream()
                .filter(slice -> Threshold.below(slice.stresses().ocr(), LEAST_OCR))
                .min(Comparator.comparingDouble(slice -> slice.stresses().ocr()))
                .ifPresent(slice -> run.warn(
                        "underconsolidated",
                        LAYERS.inRow(layer),
                        slice.stresses().ocr(),
                        slice.depth()));
        double strain = Sums.of(slices, Slice::primaryStrain) / slices.size();
        if (Threshold.above(strain, LARGE_STRAIN)) {
            run.warn("large-strain", LAYERS.inRow(layer), 100 * strain);
        }
    }

    private void compareWithUsualSlices() {
        double usual = usualPrimary();
        double difference = Math.abs(results.getPrimarySettlement() - usual);
        if (Threshold.above(difference, Math.max(COARSE_SHARE * Math.abs(usual), COARSE_DIFFERENCE))) {
            run.warn("coarse-sublayers", LAYERS, results.getPrimarySettlement(), usual);
        }
    }

    /** NaN where the usual slices would be refused, as where only they need a recompression index. */
    private double usualPrimary() {
        try {
            return Sums.of(loaded.slices(true, run), Slice::primary);
        } catch (Refusal refused) {
            return Double.NaN;
        }
    }

    /** Whether the course in time can be found; where it cannot, a finding says why. */
    boolean hasTimeRate(List<ClayBed> beds) {
        List<Place> missing = clays().filter(
                        layer -> !loaded.ground().layer(layer).isSetCv())
                .mapToObj(layer -> Ground.cell(layer, "cv"))
                .toList();
        double size = Math.abs(results.getPrimarySettlement());
        if (!missing.isEmpty()) {
            run.warn("no-time-rate", missing);
        } else if (Threshold.below(size, LEAST_SETTLEMENT) || beds.isEmpty()) {
            run.warn("no-time-rate.no-settlement", List.of());
        } else if (!Double.isFinite(size)
                || beds.stream().anyMatch(bed -> bed.dissipation().isEmpty())) {
            run.warn("no-time-rate.undefined", LAYERS);
        } else {
            return true;
        }
        return false;
    }
}
