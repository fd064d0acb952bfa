package org.soilbench.lab.benderelement;

import static org.soilbench.lab.benderelement.BenderElementPackage.Literals.WAVEFORMS__TIME;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;

/** One shot's signals, evenly sampled, each about its median, and turned so that the sent pulse begins upwards. */
record Waveform(double[] time, double[] sent, double[] received) {
    private static final int LEAST_SAMPLES = 50;
    private static final double GREATEST_STEP_ERROR = 0.25;

    static Waveform of(Input input, int[] rows) throws Refusal {
        Waveforms all = input.getWaveforms();
        double[] time = Curves.pick(all.getTime(), rows);
        checkSampling(time, rows, Place.of(all, WAVEFORMS__TIME));
        double[] sent = centred(Curves.pick(all.getSent(), rows));
        double half = amplitude(sent) / 2;
        double first = Arrays.stream(sent)
                .filter(sample -> Math.abs(sample) >= half)
                .findFirst()
                .orElse(0);
        double sign = first < 0 ? -1 : 1;
        double receiverSign = input.getPolarity() == Polarity.REVERSED ? -sign : sign;
        double[] received = centred(Curves.pick(all.getReceived(), rows));
        return new Waveform(
                time, Curves.map(sent, each -> sign * each), Curves.map(received, each -> receiverSign * each));
    }

    static double amplitude(double[] signal) {
        return Arrays.stream(signal).map(Math::abs).max().orElse(0);
    }

    /** The mean time step. */
    double step() {
        return step(time);
    }

    private static double step(double[] time) {
        return (time[time.length - 1] - time[0]) / (time.length - 1);
    }

    private static double[] centred(double[] signal) {
        double median = new Median().evaluate(signal);
        return Curves.map(signal, each -> each - median);
    }

    private static void checkSampling(double[] time, int[] rows, Place column) throws Refusal {
        Inputs.requireRows(time.length, LEAST_SAMPLES, column.inRow(rows[0]));
        double mean = step(time);
        for (int i = 1; i < time.length; i++) {
            double step = time[i] - time[i - 1];
            if (step <= 0) {
                throw Refusal.of("not-rising", column.inRow(rows[i]), time[i], time[i - 1]);
            }
            if (Threshold.above(Math.abs(step - mean), GREATEST_STEP_ERROR * mean)) {
                throw Refusal.of("uneven-sampling", column.inRow(rows[i]), step, mean, 100 * GREATEST_STEP_ERROR);
            }
        }
    }
}
