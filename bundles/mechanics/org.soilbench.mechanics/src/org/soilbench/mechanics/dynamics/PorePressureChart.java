package org.soilbench.mechanics.dynamics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.soilbench.api.Chart;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.numerics.Curves;

/** Ru against cycles. Every pore pressure model draws it alike, so that they can be compared on one test. */
public final class PorePressureChart {
    private PorePressureChart() {}

    /** Adds the empty chart. */
    public static Chart start(Run run) {
        Chart chart = run.chart("pore-pressure-models").combined();
        chart.x("cycles", "").including(0);
        chart.y("ru", "").including(0);
        return chart;
    }

    /** Draws one curve's measurements, hollow where the fit did not use them, and gives the solid markers. */
    public static Trace measurements(Chart chart, double[] x, double[] y, int[] used, int set) {
        int[] unused = IntStream.range(0, x.length)
                .filter(row -> Arrays.binarySearch(used, row) < 0)
                .toArray();
        chart.points(Curves.pick(x, unused), Curves.pick(y, unused)).set(set).secondary();
        return chart.points(Curves.pick(x, used), Curves.pick(y, used)).set(set);
    }
}
