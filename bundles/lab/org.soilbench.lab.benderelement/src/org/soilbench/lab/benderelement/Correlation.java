package org.soilbench.lab.benderelement;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.soilbench.mechanics.series.Station;

/** The cross-correlation of two signals, by Fourier transform so that a long record costs little. */
final class Correlation {
    private Correlation() {}

    /**
     * The lag in samples, between two bounds, at which the received signal is most like the sent one; refined by a
     * parabola unless it is at a bound. NaN where no lag from 0 up lies between them.
     */
    static double bestLag(double[] sent, double[] received, double from, double to) {
        int first = (int) Math.max(0, Math.ceil(from));
        int last = (int) Math.min(sent.length - 1, Math.floor(to));
        if (last < first) {
            return Double.NaN;
        }
        double[] sums = Arrays.copyOfRange(of(sent, received), first, last + 1);
        int best = Station.greatest(sums).row();
        if (best == 0 || best == sums.length - 1) {
            return first + best;
        }
        double bend = sums[best - 1] - 2 * sums[best] + sums[best + 1];
        return first + best + (sums[best - 1] - sums[best + 1]) / (2 * bend);
    }

    /** Σ sent(i) received(i + k) for each lag k. Padding to twice the length keeps the ends from wrapping round. */
    private static double[] of(double[] sent, double[] received) {
        int size = Integer.highestOneBit(2 * sent.length - 1) * 2;
        double[][] first = spectrum(sent, size);
        double[][] product = spectrum(received, size);
        for (int i = 0; i < size; i++) {
            double real = first[0][i] * product[0][i] + first[1][i] * product[1][i];
            product[1][i] = first[0][i] * product[1][i] - first[1][i] * product[0][i];
            product[0][i] = real;
        }
        FastFourierTransformer.transformInPlace(product, DftNormalization.STANDARD, TransformType.INVERSE);
        return product[0];
    }

    private static double[][] spectrum(double[] signal, int size) {
        double[][] realAndImaginary = {Arrays.copyOf(signal, size), new double[size]};
        FastFourierTransformer.transformInPlace(realAndImaginary, DftNormalization.STANDARD, TransformType.FORWARD);
        return realAndImaginary;
    }
}
