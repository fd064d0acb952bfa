package org.soilbench.mechanics.plasticity;

import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Line;

/** Draws Casagrande's plasticity chart with one soil's point. */
public final class PlasticityChart {
    /** The boundaries reach this liquid limit at least, so that they also serve a chart of many soils. */
    private static final double REACH = 1000;

    private PlasticityChart() {}

    /** Adds the chart, unless the soil has no place on it. */
    public static void draw(Plasticity soil, Run run) {
        if (Double.isNaN(soil.liquidLimit()) || Double.isNaN(soil.index())) {
            return;
        }
        Chart chart = run.chart("plasticity").combined();
        chart.x("liquidLimit", "%").range(0, Double.NaN).including(100);
        chart.y("plasticityIndex", "%").range(0, Double.NaN).including(60);
        boundaries(chart, Math.max(REACH, 2 * soil.liquidLimit()));
        chart.text(38, 20, Phrase.literal("CL"));
        chart.text(68, 45, Phrase.literal("CH"));
        chart.text(42, 6, Phrase.literal("ML"));
        chart.text(76, 20, Phrase.literal("MH"));
        chart.text(11, 5.5, Phrase.literal("CL-ML"));
        chart.point(soil.liquidLimit(), soil.index());
    }

    private static void boundaries(Chart chart, double reach) {
        Line a = Plasticity.A_LINE;
        Line u = Plasticity.U_LINE;
        double low = Plasticity.LEAST_CLAY_INDEX;
        double high = Plasticity.GREATEST_SILTY_CLAY_INDEX;
        double left = Plasticity.LEAST_LIQUID_LIMIT;
        chart.area(new double[] {low, a.reaching(low), a.reaching(high), high}, new double[] {low, low, high, high})
                .reference();
        chart.line(new double[] {low, a.reaching(low), reach}, new double[] {low, low, a.at(reach)})
                .reference()
                .named("aLine");
        chart.line(new double[] {left, left, reach}, new double[] {high, u.at(left), u.at(reach)})
                .reference()
                .secondary()
                .named("uLine");
        chart.vertical(Plasticity.HIGH_LIQUID_LIMIT).reference();
    }
}
