package org.soilbench.mechanics.consolidation;

/** The compression curve that a consolidation test offers to links. */
public final class CompressionOffer {
    private CompressionOffer() {}

    /** Offers a state to the compression models, unless its stress has no logarithm. */
    public static void add(double stress, double voidRatio, Compressibility results) {
        if (stress > 0 && voidRatio > 0) {
            CurvePoint point = ConsolidationFactory.eINSTANCE.createCurvePoint();
            point.setStress(stress);
            point.setVoidRatio(voidRatio);
            results.getCompressionCurve().add(point);
        }
    }
}
