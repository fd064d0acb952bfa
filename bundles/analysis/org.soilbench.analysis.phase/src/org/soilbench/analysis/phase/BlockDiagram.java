package org.soilbench.analysis.phase;

import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;

/** Solids, water and air as a block to scale, with volumes on the left and masses on the right. */
final class BlockDiagram {
    /** A phase thinner than this part of the block has no room for its texts. */
    private static final double THINNEST_LABELLED = 0.045;

    private static final double HALF_WIDTH = 0.5;
    private static final double TEXT_OFFSET = 0.95;
    private static final double CHART_EDGE = 1.5;

    private final Chart chart;
    private final boolean hasSize;
    private final double height;
    private double level;

    private BlockDiagram(Chart chart, boolean hasSize, double height) {
        this.chart = chart;
        this.hasSize = hasSize;
        this.height = height;
    }

    /** Draws the block where its proportions are known; for a unit volume of solids where its size is not. */
    static void draw(Results results, Run run) {
        boolean hasSize = !Double.isNaN(results.getSolidsVolume());
        double solids = hasSize ? results.getSolidsVolume() : 1;
        double voids = solids * results.getVoidRatio();
        double water = voids * results.getSaturation() / 100;
        if (!Double.isFinite(water)) {
            return;
        }
        Chart chart = run.chart(hasSize ? "phases" : "unit-phases");
        chart.x("", "").range(-CHART_EDGE, CHART_EDGE);
        chart.y("volume", "cm3").range(0, Double.NaN);
        var block = new BlockDiagram(chart, hasSize, solids + Math.max(voids, water));
        block.stack("solids", 1, solids, solids * results.getSpecificGravity());
        block.stack("water", 0, water, water);
        block.stack("air", 2, voids - water, 0);
    }

    private void stack(String phase, int set, double volume, double mass) {
        if (!Threshold.above(level + volume, level)) {
            return;
        }
        double top = level + volume;
        double[] x = {-HALF_WIDTH, HALF_WIDTH, HALF_WIDTH, -HALF_WIDTH, -HALF_WIDTH};
        double[] y = {level, level, top, top, level};
        chart.area(x, y).set(set);
        chart.line(x, y).structure();
        double middle = level + volume / 2;
        // A thin layer of air is named above the block instead.
        double textLevel =
                volume < THINNEST_LABELLED * height && phase.equals("air") ? top + THINNEST_LABELLED * height : middle;
        chart.text(0, textLevel, Phrase.of(phase));
        chart.text(-TEXT_OFFSET, textLevel, Phrase.of("volumeMark", figure(volume)));
        if (Double.isFinite(mass)) {
            chart.text(TEXT_OFFSET, textLevel, Phrase.of("massMark", figure(mass)));
        }
        level = top;
    }

    private Object figure(double value) {
        return Double.isFinite(value) ? Rounding.stepText(value, hasSize ? 0.1 : 0.001) : value;
    }
}
