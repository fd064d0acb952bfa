package org.soilbench.analysis.settlement;

import static org.soilbench.mechanics.units.Factors.KPA_PER_MPA;

import java.util.List;
import java.util.stream.Stream;
import org.soilbench.analysis.settlement.Slice.Stresses;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.consolidation.BilinearCompression;
import org.soilbench.mechanics.ground.Ground;
import org.soilbench.mechanics.ground.GroundPackage;
import org.soilbench.mechanics.ground.Layer;
import org.soilbench.mechanics.ground.Soil;

/** How a layer strains in one dimension: by mv, or by Cc and Cr about a preconsolidation stress. */
record Compressibility(Layer layer, int row) {
    /** Terzaghi and Peck (1967): Cc = 0.009 (LL − 10). */
    private static final double INDEX_PER_LIQUID_LIMIT = 0.009;

    private static final double INCOMPRESSIBLE_LIQUID_LIMIT = 10;
    private static final double NEGLIGIBLE_CYCLES = 1e-9;

    /** Refuses columns that contradict each other or the kind of soil. */
    void checkColumns() throws Refusal {
        List<Place> ofClay = given("compressionIndex", "recompressionIndex", "mv", "cv", "secondaryCompressionIndex");
        if (layer.getSoil() == Soil.GRANULAR && !ofClay.isEmpty()) {
            throw Refusal.of("granular-consolidates", ofClay);
        }
        if (layer.isSetMv() && layer.isSetCompressionIndex()) {
            throw Refusal.of("only-one", given("mv", "compressionIndex"));
        }
        List<Place> histories = given("preconsolidationStress", "ocr", "preconsolidationMargin");
        if (histories.size() > 1) {
            throw Refusal.of("two-histories", histories);
        }
    }

    /** Refuses a cohesive layer that lacks what its settlement needs. */
    void checkComplete() throws Refusal {
        if (!layer.isSetMv() && Double.isNaN(compressionIndex())) {
            throw Refusal.of("one-needed", List.of(cell("compressionIndex"), cell("liquidLimit"), cell("mv")));
        }
        if (isEstimated() && compressionIndex() <= 0) {
            throw Refusal.of("no-index-from-liquid-limit", cell("liquidLimit"), layer.getLiquidLimit());
        }
        if (!layer.isSetMv() || layer.isSetSecondaryCompressionIndex()) {
            Refusal.require(layer.getInitialVoidRatio(), cell("initialVoidRatio"));
        }
    }

    /** The columns that are given although mv takes their place. */
    List<Place> replacedByMv() {
        return layer.isSetMv()
                ? given("recompressionIndex", "preconsolidationStress", "ocr", "preconsolidationMargin")
                : List.of();
    }

    boolean isEstimated() {
        return !layer.isSetMv() && !layer.isSetCompressionIndex();
    }

    double compressionIndex() {
        return layer.isSetCompressionIndex()
                ? layer.getCompressionIndex()
                : INDEX_PER_LIQUID_LIMIT * (layer.getLiquidLimit() - INCOMPRESSIBLE_LIQUID_LIMIT);
    }

    /** The stresses of a cohesive slice at a depth, with its preconsolidation stress. */
    Stresses history(double initial, double last, double depth) throws Refusal {
        if (layer.isSetMv()) {
            return new Stresses(initial, last, Double.NaN);
        }
        if (!(initial > 0 && last > 0)) {
            throw Refusal.of("no-effective-stress", Place.table("layers").inRow(row), depth, initial, last);
        }
        double preconsolidation = layer.isSetPreconsolidationStress()
                ? layer.getPreconsolidationStress()
                : (layer.isSetOcr() ? layer.getOcr() : 1) * initial + Sums.orZero(layer.getPreconsolidationMargin());
        if (preconsolidation <= 0) {
            throw Refusal.of("no-preconsolidation", cell("preconsolidationMargin"), depth);
        }
        return new Stresses(initial, last, preconsolidation);
    }

    /** The strain on going from the slice's starting stress to another. */
    double strain(Stresses stresses, double to) throws Refusal {
        if (layer.isSetMv()) {
            return layer.getMv() / KPA_PER_MPA * (to - stresses.start());
        }
        double yield = stresses.preconsolidation();
        double elasticCycles = BilinearCompression.of(0, 1, yield).compression(stresses.start(), to);
        if (!layer.isSetRecompressionIndex() && Math.abs(elasticCycles) > NEGLIGIBLE_CYCLES) {
            throw Refusal.of("recompression-needed", cell("recompressionIndex"));
        }
        var law = BilinearCompression.of(compressionIndex(), Sums.orZero(layer.getRecompressionIndex()), yield);
        return law.compression(stresses.start(), to) / (1 + layer.getInitialVoidRatio());
    }

    private List<Place> given(String... columns) {
        return Stream.of(columns)
                .filter(column -> layer.eIsSet(GroundPackage.Literals.LAYER.getEStructuralFeature(column)))
                .map(this::cell)
                .toList();
    }

    private Place cell(String column) {
        return Ground.cell(row, column);
    }
}
