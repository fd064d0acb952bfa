package org.soilbench.analysis.settlement;

import java.util.List;
import org.soilbench.mechanics.numerics.Curves;

/** One layer drained at its top: Terzaghi's (1925) Fourier series, for any initial excess pressure. */
final class TerzaghiSeries implements Dissipation {
    private static final int TERMS = 4000;
    /** A term has died away when its exponent passes this. */
    private static final double SPENT = 40;

    private static final double EARLIEST_TIME_FACTOR = 1e-8;

    private final double top;
    private final double height;
    private final double cv;
    private final double initialArea;
    private final double[] waveNumbers = new double[TERMS];
    private final double[] amplitudes = new double[TERMS];
    private final double[] areas = new double[TERMS];

    TerzaghiSeries(List<Slice> slices, double cv, boolean baseDrains) {
        this.cv = cv;
        top = slices.getFirst().top();
        height = slices.getLast().bottom() - top;
        initialArea = Sums.of(slices, slice -> slice.stresses().excess() * slice.thickness());
        for (int n = 0; n < TERMS; n++) {
            double lambda = (n + (baseDrains ? 1 : 0.5)) * Math.PI / height;
            double sum = 0;
            double upper = 1;
            for (Slice slice : slices) {
                double lower = Math.cos(lambda * (slice.bottom() - top));
                sum += slice.stresses().excess() * (upper - lower);
                upper = lower;
            }
            waveNumbers[n] = lambda;
            amplitudes[n] = 2 * sum / (lambda * height);
            areas[n] = amplitudes[n] * (1 - upper) / lambda;
        }
    }

    @Override
    public double degree(double time) {
        double left = 0;
        for (int n = 0; n < TERMS && exponent(n, time) < SPENT; n++) {
            left += areas[n] * Math.exp(-exponent(n, time));
        }
        return 1 - left / initialArea;
    }

    @Override
    public double[] excess(double[] times, double[] depths) {
        return Curves.tabulate(times.length, i -> excess(times[i], depths[i]));
    }

    private double excess(double time, double depth) {
        double sum = 0;
        for (int n = 0; n < TERMS && exponent(n, time) < SPENT; n++) {
            sum += amplitudes[n] * Math.sin(waveNumbers[n] * (depth - top)) * Math.exp(-exponent(n, time));
        }
        return sum;
    }

    private double exponent(int term, double time) {
        return waveNumbers[term] * waveNumbers[term] * cv * time;
    }

    @Override
    public double beginning() {
        return EARLIEST_TIME_FACTOR * height * height / cv;
    }

    @Override
    public double end() {
        return SPENT / exponent(0, 1);
    }
}
