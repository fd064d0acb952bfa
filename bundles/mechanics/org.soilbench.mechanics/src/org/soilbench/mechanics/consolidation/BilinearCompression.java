package org.soilbench.mechanics.consolidation;

/**
 * The classical law of one-dimensional compression (Terzaghi and Peck 1967): against log stress, the void ratio falls
 * by Cr a cycle below the preconsolidation stress and by Cc beyond it.
 */
public final class BilinearCompression {
    private final double compressionIndex;
    private final double recompressionIndex;
    private final double preconsolidationStress;

    private BilinearCompression(double compressionIndex, double recompressionIndex, double preconsolidationStress) {
        this.compressionIndex = compressionIndex;
        this.recompressionIndex = recompressionIndex;
        this.preconsolidationStress = preconsolidationStress;
    }

    /** The law with these parameters. An index that is NaN matters only to a path that uses it. */
    public static BilinearCompression of(
            double compressionIndex, double recompressionIndex, double preconsolidationStress) {
        return new BilinearCompression(compressionIndex, recompressionIndex, preconsolidationStress);
    }

    /**
     * The fall in void ratio on going straight from one stress to another; negative for swelling. A soil whose
     * preconsolidation stress is below the first is still consolidating, and compression counts from there.
     */
    public double compression(double from, double to) {
        return compression(from, to, to);
    }

    /** The same, for a path whose greatest stress since the start, its end included, is given. */
    public double compression(double from, double to, double greatest) {
        double yield = Math.max(preconsolidationStress, greatest);
        double virginCycles = Math.log10(yield / preconsolidationStress);
        double elasticCycles =
                Math.log10(to / yield) + Math.log10(preconsolidationStress / Math.min(from, preconsolidationStress));
        return over(virginCycles, compressionIndex) + over(elasticCycles, recompressionIndex);
    }

    private static double over(double cycles, double index) {
        return cycles == 0 ? 0 : cycles * index;
    }
}
