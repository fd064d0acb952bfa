package org.soilbench.mechanics.compaction;

import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Axis;
import org.soilbench.api.Chart;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.specimen.Phases;

/** The axes and the lines of air voids of a chart of dry density against water content. */
public final class DensityChart {
    private static final int POINTS = 120;
    /** The lines run this many points of water content beyond the data, which takes them off the chart. */
    private static final double OVERRUN = 15;

    private DensityChart() {}

    /**
     * Names the axes, and draws the zero-air-voids line where the specific gravity is known.
     *
     * @param waterContents those that the chart shows, in %
     * @param airVoids further lines to draw, in % of the whole volume
     */
    public static void frame(Chart chart, double specificGravity, double[] waterContents, int... airVoids) {
        chart.x("waterContent", "%");
        Axis density = chart.y("dryDensity", "Mg/m3");
        double wettest = StatUtils.max(waterContents);
        if (Double.isNaN(specificGravity + wettest)) {
            return;
        }
        density.including(zeroAirVoids(wettest, specificGravity));
        double[] along = Curves.linear(Math.max(0, StatUtils.min(waterContents) - OVERRUN), wettest + OVERRUN, POINTS);
        double[] saturated = Curves.map(along, waterContent -> zeroAirVoids(waterContent, specificGravity));
        chart.line(along, saturated).reference().named("zeroAirVoidsLine", specificGravity);
        for (int air : airVoids) {
            chart.line(along, Curves.map(saturated, full -> (1 - air / 100.0) * full))
                    .reference()
                    .secondary()
                    .named("airVoidsLine", air);
        }
    }

    private static double zeroAirVoids(double waterContent, double specificGravity) {
        return Phases.dryDensityAt(100, waterContent, specificGravity);
    }
}
