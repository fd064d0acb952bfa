package org.soilbench.lab.benderelement;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;

/** The travel time of a single sine pulse, three ways. Times include the system's delay, and are NaN with no arrival. */
final class Picks {
    /** A sine is above half its height for a third of its period, from a twelfth of a period after its start. */
    private static final double PERIOD_TO_HALF_WIDTH = 3;

    private static final double PERIOD_TO_HALF_RISE = 12;
    private static final int LEAST_QUIET_SAMPLES = 10;
    private static final double PERIOD_TO_SMOOTHING_REACH = 20;
    private static final double SHEAR_WAVE_SHARE = 0.35;
    private static final double ARRIVAL_SHARE = 0.05;

    private final double period;
    private final double start;
    private final double windowStart;
    private final double[] received;
    private double firstArrival = Double.NaN;
    private double peakToPeak = Double.NaN;
    private double crossCorrelation = Double.NaN;
    private double signalToNoise = Double.NaN;

    /** The picks, unless the sent signal has no whole pulse. A window start of NaN is the end of the pulse. */
    static Optional<Picks> of(Waveform waveform, double windowStart) {
        return Lobe.reaching(Waveform.amplitude(waveform.sent()) / 2, waveform.time(), waveform.sent())
                .map(pulse -> new Picks(waveform, pulse, windowStart));
    }

    private Picks(Waveform waveform, Lobe pulse, double chosenWindowStart) {
        double[] time = waveform.time();
        period = PERIOD_TO_HALF_WIDTH * (pulse.fall(0.5) - pulse.rise(0.5));
        start = pulse.rise(0.5) - period / PERIOD_TO_HALF_RISE;
        windowStart = Double.isNaN(chosenWindowStart) ? start + period : chosenWindowStart;

        int quiet = (int) Arrays.stream(time).filter(each -> each < start).count();
        boolean hasQuiet = quiet >= LEAST_QUIET_SAMPLES;
        double baseline = hasQuiet ? StatUtils.mean(waveform.received(), 0, quiet) : 0;
        double noise = hasQuiet ? Math.sqrt(StatUtils.variance(waveform.received(), 0, quiet)) : Double.NaN;
        received = Curves.map(waveform.received(), each -> each - baseline);
        double[] smooth = smoothed(received, (int) (period / (PERIOD_TO_SMOOTHING_REACH * waveform.step())));
        double[] windowed = Curves.tabulate(time.length, i -> Threshold.below(time[i], windowStart) ? 0 : smooth[i]);

        Optional<Lobe> wave = Lobe.reaching(SHEAR_WAVE_SHARE * Waveform.amplitude(windowed), time, windowed);
        if (wave.isPresent()) {
            firstArrival = wave.get().rise(ARRIVAL_SHARE) - start;
            peakToPeak = wave.get().centre() - pulse.centre();
            double step = waveform.step();
            crossCorrelation = step
                    * Correlation.bestLag(
                            waveform.sent(),
                            windowed,
                            (peakToPeak - period / 2) / step,
                            (peakToPeak + period / 2) / step);
            signalToNoise = wave.get().height() / noise;
        }
    }

    /** The centred mean, over fewer samples at the ends. */
    private static double[] smoothed(double[] signal, int reach) {
        double[] sums = new double[signal.length + 1];
        IntStream.range(0, signal.length).forEachOrdered(i -> sums[i + 1] = sums[i] + signal[i]);
        return Curves.tabulate(signal.length, i -> {
            int from = Math.max(0, i - reach);
            int to = (int) Math.min(signal.length, i + 1L + reach);
            return (sums[to] - sums[from]) / (to - from);
        });
    }

    double by(PickMethod method) {
        return switch (method) {
            case FIRST_ARRIVAL -> firstArrival;
            case PEAK_TO_PEAK -> peakToPeak;
            case CROSS_CORRELATION -> crossCorrelation;
        };
    }

    double frequency() {
        return 1 / period;
    }

    /** When the pulse began, on the waveform's clock. */
    double start() {
        return start;
    }

    /** Before this, on the waveform's clock, the received signal is cross-talk. */
    double windowStart() {
        return windowStart;
    }

    /** The received signal about its level before the pulse. */
    double[] received() {
        return received;
    }

    /** The shear wave's peak in standard deviations of the noise; NaN with too few samples before the pulse. */
    double signalToNoise() {
        return signalToNoise;
    }
}
