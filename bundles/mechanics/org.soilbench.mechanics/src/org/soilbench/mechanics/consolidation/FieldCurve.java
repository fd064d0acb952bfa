package org.soilbench.mechanics.consolidation;

import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Line;

/**
 * The virgin branch of Schmertmann's (1955) field curve: from the preconsolidation stress to where the laboratory's
 * virgin line reaches 0.42 e0, at which disturbance no longer matters. Abscissae are logarithms of stress.
 */
record FieldCurve(double yieldLog, double endLog, Line line) {
    private static final double END_SHARE_OF_VOID_RATIO = 0.42;

    static FieldCurve of(Compressibility found, Line virgin, double initialVoidRatio) {
        double ocr = found.getOcr();
        double recompression = Threshold.atMost(ocr, 1) ? 0 : found.getSwellingIndex() * Math.log10(ocr);
        double yieldLog = Math.log10(found.getPreconsolidationStress());
        double end = END_SHARE_OF_VOID_RATIO * initialVoidRatio;
        double endLog = virgin.reaching(end);
        return new FieldCurve(yieldLog, endLog, Line.through(yieldLog, initialVoidRatio - recompression, endLog, end));
    }

    /** NaN where an input is missing, or the branch does not fall to the right. */
    double compressionIndex() {
        return endLog > yieldLog && line.slope() < 0 ? -line.slope() : Double.NaN;
    }
}
