package org.soilbench.lab.benderelement;

import static org.soilbench.lab.benderelement.BenderElementPackage.Literals.INPUT__DELAY;
import static org.soilbench.lab.benderelement.BenderElementPackage.Literals.SHOT__TRAVEL_TIME;
import static org.soilbench.lab.benderelement.BenderElementPackage.Literals.WAVEFORMS__SENT;

import java.util.List;
import java.util.Optional;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;

/** The frequency and the travel time of one shot, net of the system's delay: as given, or picked from its waveform. */
record Timing(Input input, Shot shot, Run run) {
    private static final double LEAST_WAVELENGTHS = 2;
    private static final double GREATEST_SPREAD = 0.1;
    private static final double LEAST_SIGNAL_TO_NOISE = 10;

    /** The samples are the shot's rows of the waveforms. */
    void reduce(int[] samples, Reduced row) throws Refusal {
        Place given = Place.of(shot, SHOT__TRAVEL_TIME);
        row.setFrequency(shot.getFrequency());
        double picked = Double.NaN;
        if (samples.length > 0) {
            picked = pick(samples, row);
        } else if (!shot.isSetTravelTime()) {
            throw Refusal.of("no-travel-time", given);
        }
        double gross = shot.isSetTravelTime() ? shot.getTravelTime() : picked;
        if (Threshold.atMost(gross, input.getDelay())) {
            throw Refusal.of("within-delay", List.of(given, Place.of(input, INPUT__DELAY)), gross, input.getDelay());
        }
        row.setTravelTime(gross - input.getDelay());
        row.setWavelengthRatio(row.getFrequency() * row.getTravelTime());
        if (Threshold.below(row.getWavelengthRatio(), LEAST_WAVELENGTHS)) {
            run.warn("near-field", Place.of(shot), row.getWavelengthRatio(), LEAST_WAVELENGTHS);
        }
    }

    private double pick(int[] samples, Reduced row) throws Refusal {
        Waveform waveform = Waveform.of(input, samples);
        Optional<Picks> found = Picks.of(waveform, shot.getWindowStart());
        if (found.isEmpty()) {
            if (!shot.isSetTravelTime()) {
                throw Refusal.of("no-pulse", Place.of(input.getWaveforms(), WAVEFORMS__SENT, samples[0]));
            }
            new WaveformChart(input, shot, waveform).drawUnpicked(run);
            return Double.NaN;
        }
        Picks picks = found.get();
        row.setFrequency(picks.frequency());
        row.setFirstArrivalTime(picks.by(PickMethod.FIRST_ARRIVAL) - input.getDelay());
        row.setPeakToPeakTime(picks.by(PickMethod.PEAK_TO_PEAK) - input.getDelay());
        row.setCrossCorrelationTime(picks.by(PickMethod.CROSS_CORRELATION) - input.getDelay());
        check(picks, row);
        new WaveformChart(input, shot, waveform).draw(picks, run);
        return picks.by(input.getMethod());
    }

    private void check(Picks picks, Reduced row) {
        if (Double.isNaN(picks.by(input.getMethod()))) {
            run.warn("no-arrival", Place.of(shot));
        }
        double[] times = {row.getFirstArrivalTime(), row.getPeakToPeakTime(), row.getCrossCorrelationTime()};
        if (Threshold.above(Curves.spread(times), GREATEST_SPREAD * row.getFirstArrivalTime())) {
            run.warn("methods-disagree", Place.of(shot), Curves.spread(times), 100 * GREATEST_SPREAD);
        }
        if (Threshold.below(picks.signalToNoise(), LEAST_SIGNAL_TO_NOISE)) {
            run.warn("weak-signal", Place.of(shot), picks.signalToNoise(), LEAST_SIGNAL_TO_NOISE);
        }
    }
}
