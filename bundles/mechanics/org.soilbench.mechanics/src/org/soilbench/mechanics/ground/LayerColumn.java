package org.soilbench.mechanics.ground;

import java.util.Arrays;
import org.soilbench.api.Axis;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;

/** Draws the layers as a named column beside curves against depth, like a borehole's log. */
public final class LayerColumn {
    /** The column's width, and its gap from the curves, as shares of the curves' span. */
    private static final double WIDTH = 0.4;

    private static final double GAP = 0.05;
    /** A layer thinner than this share of the profile has no room for its name. */
    private static final double THINNEST_NAMED = 0.035;

    private final Chart chart;
    private final Axis depths;
    private final double left;
    private final double right;

    /** Names the chart's axes, with depth downwards, and leaves room to the right of curves with these values. */
    public LayerColumn(Chart chart, String label, String unit, double[]... curves) {
        var values = Arrays.stream(curves)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double greatest = Math.max(0, values.getMax());
        double span = greatest - Math.min(0, values.getMin());
        double scale = span > 0 ? span : 1;
        this.chart = chart;
        left = greatest + GAP * scale;
        right = left + WIDTH * scale;
        chart.x(label, unit).including(0).including(right);
        depths = chart.y("depth", "m").reversed().including(0);
    }

    /** Draws one layer between two depths of a profile that is so deep; a cohesive one is shaded. */
    public void layer(double top, double bottom, double profileDepth, Phrase name, boolean cohesive) {
        double[] x = {left, right, right, left, left};
        double[] y = {top, top, bottom, bottom, top};
        if (cohesive) {
            chart.area(x, y).reference();
        }
        chart.line(x, y).reference();
        depths.including(bottom);
        if (bottom - top >= THINNEST_NAMED * profileDepth) {
            chart.text((left + right) / 2, (top + bottom) / 2, name);
        }
    }

    /** Draws the layers that are left in a state, and its water levels. */
    public void draw(Ground ground, SteadyState state) {
        double waterTable = state.levels().waterTable();
        if (waterTable <= ground.base()) {
            depths.including(waterTable);
            chart.horizontal(waterTable).reference().named("waterTable");
        }
        double marked = waterTable;
        for (int i = 0; i < ground.size(); i++) {
            double top = Math.max(ground.top(i), state.floor());
            if (ground.bottom(i) <= top) {
                continue;
            }
            Layer layer = ground.layer(i);
            Phrase name = layer.isSetName() ? Phrase.literal(layer.getName()) : Phrase.of("literal", layer.getSoil());
            layer(top, ground.bottom(i), ground.base(), name, ground.isCohesive(i));
            double level = state.levels().standpipes()[i];
            if (ground.isConfined(i) && level != marked && level != waterTable && level <= ground.base()) {
                depths.including(level);
                chart.horizontal(level).reference().named("standpipeLevel", name);
                marked = level;
            }
        }
    }
}
