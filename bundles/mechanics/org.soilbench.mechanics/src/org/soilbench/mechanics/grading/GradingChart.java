package org.soilbench.mechanics.grading;

import org.soilbench.api.Axis;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;

/** The axes and the bands of a chart of grading curves. */
public final class GradingChart {
    private static final double FINEST_BAND = 1e-6;
    private static final double COARSEST_BAND = 1e4;

    private GradingChart() {}

    /** Puts the percentage passing against size, with the fractions named along the top; gives the size's axis. */
    public static Axis frame(Chart chart, FractionBounds bounds, double claySize) {
        chart.y("passing", "%").range(0, 100);
        chart.band(FINEST_BAND, claySize, Phrase.of("clay"));
        chart.band(claySize, bounds.fines(), Phrase.of("silt"));
        chart.band(bounds.fines(), bounds.gravel(), Phrase.of("sand"));
        chart.band(bounds.gravel(), bounds.cobbles(), Phrase.of("gravel"));
        chart.band(bounds.cobbles(), COARSEST_BAND, Phrase.of("cobbles"));
        return chart.x("size", "mm").log();
    }
}
