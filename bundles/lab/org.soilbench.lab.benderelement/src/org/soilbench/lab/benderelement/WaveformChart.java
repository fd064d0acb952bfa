package org.soilbench.lab.benderelement;

import static org.soilbench.lab.benderelement.BenderElementPackage.Literals.SHOT__TRAVEL_TIME;
import static org.soilbench.lab.benderelement.BenderElementPackage.Literals.SHOT__WINDOW_START;

import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;

/**
 * One shot's signals, scaled alike, with the picks. A handle writes its abscissa into an input, and the travel time
 * counts from the pulse while the window start is on the recorder's clock, so each has a chart with its own time axis.
 */
record WaveformChart(Input input, Shot shot, Waveform waveform) {
    private static final double SENT_SCALE = 0.5;

    /** The sent signal is drawn above the received one. */
    private static final double SENT_LEVEL = 1.6;

    void drawUnpicked(Run run) {
        signals(run.chart("waveform", shot.getShot()), "time", 0, waveform.received());
    }

    void draw(Picks picks, Run run) {
        Chart chart = run.chart("waveform", shot.getShot());
        double[] received = signals(chart, "timeFromPulse", picks.start(), picks.received());
        chart.vertical(0).reference().named(Phrase.literal("t0"));
        chart.vertical(picks.windowStart() - picks.start()).reference().named("windowStart");
        for (PickMethod method : PickMethod.values()) {
            double time = picks.by(method);
            if (Double.isFinite(time)) {
                // The picks are nearly equal, so each has a level of its own.
                chart.point(time, SENT_LEVEL - SENT_SCALE * (method.getValue() - 1) / 2)
                        .set(2 + method.getValue())
                        .named(Phrase.of("literal", method));
            }
        }
        double adopted = shot.isSetTravelTime() ? shot.getTravelTime() : picks.by(input.getMethod());
        Place travelTime = Place.of(shot, SHOT__TRAVEL_TIME);
        if (Double.isFinite(adopted)) {
            chart.vertical(adopted).construction().named("travelTime");
            chart.xHandle(travelTime, adopted, level(received, picks.start() + adopted));
        } else {
            chart.xHandle(travelTime, picks.windowStart() - picks.start(), 0);
        }

        Chart window = run.chart("window", shot.getShot()).detail();
        signals(window, "time", 0, picks.received());
        window.vertical(picks.windowStart()).construction().named("windowStart");
        window.xHandle(Place.of(shot, SHOT__WINDOW_START), picks.windowStart(), 0);
    }

    private double level(double[] signal, double time) {
        return Math.clamp(Curves.interpolate(waveform.time(), signal, time), -1, 1);
    }

    /** Draws both signals, and gives the received one as drawn. */
    private double[] signals(Chart chart, String timeLabel, double origin, double[] received) {
        double[] time = Curves.map(waveform.time(), each -> each - origin);
        chart.x(timeLabel, "ms");
        chart.y("scaledSignal", "");
        double[] shown = scaled(received, 1, 0);
        chart.line(time, shown).named("received");
        chart.line(time, scaled(waveform.sent(), SENT_SCALE, SENT_LEVEL)).set(1).named("sent");
        return shown;
    }

    private static double[] scaled(double[] signal, double size, double level) {
        double amplitude = Waveform.amplitude(signal);
        return Curves.map(signal, each -> amplitude > 0 ? level + size * each / amplitude : level);
    }
}
