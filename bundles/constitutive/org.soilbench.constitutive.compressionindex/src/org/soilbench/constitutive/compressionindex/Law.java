package org.soilbench.constitutive.compressionindex;

import org.soilbench.mechanics.consolidation.BilinearCompression;
import org.soilbench.mechanics.consolidation.MeasuredCompression;

/** The bilinear law along a path of loading, unloading and reloading. */
record Law(double compressionIndex, double recompressionIndex, double preconsolidationStress)
        implements MeasuredCompression.Model {
    @Override
    public double[] along(double[] stress, double initialVoidRatio) {
        var law = BilinearCompression.of(compressionIndex, recompressionIndex, preconsolidationStress);
        double[] greatest = greatestAlong(stress);
        double[] voidRatio = new double[stress.length];
        voidRatio[0] = initialVoidRatio;
        for (int i = 1; i < stress.length; i++) {
            voidRatio[i] = initialVoidRatio - law.compression(stress[0], stress[i], greatest[i]);
        }
        return voidRatio;
    }

    /** The greatest stress that the soil has carried at each state. One still consolidating has not carried the first. */
    double[] greatestAlong(double[] stress) {
        double[] greatest = new double[stress.length];
        greatest[0] = preconsolidationStress;
        for (int i = 1; i < stress.length; i++) {
            greatest[i] = Math.max(greatest[i - 1], stress[i]);
        }
        return greatest;
    }
}
