package org.soilbench.mechanics.consolidation;

import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;

/** Charts against log stress, with the same keys and axes in every test and model, so that they can be overlaid. */
public final class CompressionCharts {
    private CompressionCharts() {}

    /** Void ratio against log stress. */
    public static Chart compression(Run run) {
        Chart chart = againstStress("compression", run);
        chart.y("voidRatio", "");
        return chart;
    }

    /** A chart whose vertical axis is still to be named. */
    public static Chart againstStress(String key, Run run) {
        Chart chart = run.chart(key);
        chart.x("effectiveStress", "kPa").log();
        return chart;
    }

    /** The coefficient of consolidation against log stress. */
    public static Chart cv(Run run) {
        Chart chart = againstStress("cv", run);
        chart.y("cv", "m2/yr").log();
        return chart;
    }

    /** The coefficient of volume compressibility against log stress. */
    public static Chart mv(Run run) {
        Chart chart = againstStress("mv", run);
        chart.y("mv", "m2/MN").log();
        return chart;
    }

    /** The words beside the mark of a preconsolidation stress. */
    public static Phrase yieldLabel(double stress) {
        return Phrase.literal("σ′p = " + Rounding.figuresText(stress, 3) + " kPa");
    }
}
