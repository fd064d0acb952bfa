package org.soilbench.lab.benderelement;

import java.util.Optional;
import java.util.stream.IntStream;
import org.soilbench.mechanics.numerics.Curves;

/** A run of positive samples of a signal, known by its largest. A crossing that the record lacks is NaN. */
record Lobe(double[] time, double[] signal, int peak) {
    /** The lobe of the first sample that reaches a positive level, if it has both its half-height times. */
    static Optional<Lobe> reaching(double level, double[] time, double[] signal) {
        return IntStream.range(0, signal.length)
                .filter(i -> signal[i] >= level && signal[i] > 0)
                .mapToObj(i -> new Lobe(time, signal, peakFrom(i, signal)))
                .findFirst()
                .filter(lobe -> Double.isFinite(lobe.centre()));
    }

    private static int peakFrom(int first, double[] signal) {
        int peak = first;
        for (int i = first; i < signal.length && signal[i] > 0; i++) {
            peak = signal[i] > signal[peak] ? i : peak;
        }
        return peak;
    }

    double height() {
        return signal[peak];
    }

    /** When the signal last rose through this share of the peak before it. */
    double rise(double share) {
        return crossing(share * height(), -1);
    }

    /** When the signal first falls through this share of the peak after it. */
    double fall(double share) {
        return crossing(share * height(), 1);
    }

    /** The mean of the half-height times, which noise moves far less than it does the peak. */
    double centre() {
        return (rise(0.5) + fall(0.5)) / 2;
    }

    private double crossing(double level, int step) {
        for (int inner = peak; inner + step >= 0 && inner + step < signal.length; inner += step) {
            int outer = inner + step;
            if (signal[outer] < level) {
                double fraction = (signal[inner] - level) / (signal[inner] - signal[outer]);
                return Curves.between(time[inner], time[outer], fraction);
            }
        }
        return Double.NaN;
    }
}
