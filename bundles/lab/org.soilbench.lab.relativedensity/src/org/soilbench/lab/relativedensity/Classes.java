package org.soilbench.lab.relativedensity;

import org.soilbench.api.Axis;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;

/** The names for ranges of relative density, and the chart that shows them. */
final class Classes {
    /** Where each {@link DensityClass} begins, in %, and where the last one ends. */
    private static final double[] BOUNDS = {0, 15, 35, 65, 85, 100};

    private static final int DRAWN_POINTS = 41;

    private Classes() {}

    static DensityClass of(double wholePercent) {
        int index = DensityClass.VALUES.size() - 1;
        while (index > 0 && wholePercent < BOUNDS[index]) {
            index--;
        }
        return DensityClass.VALUES.get(index);
    }

    /** Draws the packing against relative density, with the present state where it is not NaN. */
    static void draw(Limits limits, double relativeDensity, Run run) {
        Chart chart = run.chart("relative-density");
        Axis percent = chart.x("relativeDensity", "%");
        percent.range(relativeDensity < 0 ? Double.NaN : 0, relativeDensity > 100 ? Double.NaN : 100);
        if (limits.loosest().hasDensity()) {
            chart.y("dryDensity", "Mg/m3");
        } else {
            chart.y("voidRatio", "");
        }
        for (int i = 0; i < DensityClass.VALUES.size(); i++) {
            chart.band(BOUNDS[i], BOUNDS[i + 1], Phrase.of("band", DensityClass.VALUES.get(i)));
        }
        double[] along = Curves.linear(0, 100, DRAWN_POINTS);
        chart.line(along, Curves.map(along, limits::packingAt)).fitted();
        chart.points(new double[] {0, 100}, new double[] {limits.packingAt(0), limits.packingAt(100)})
                .named("limits");
        if (Double.isFinite(relativeDensity)) {
            double packing = limits.packingAt(relativeDensity);
            chart.point(relativeDensity, packing).construction().named("presentState");
            chart.callout(relativeDensity, packing, Phrase.of("stateMark", Rounding.toStep(relativeDensity, 1)));
        }
    }
}
