package org.soilbench.lab.oedometer;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.mechanics.consolidation.CompressionCharts;
import org.soilbench.mechanics.numerics.Curves;

/** The coefficients against log stress, which need only the results of the increments. */
final class IncrementCharts {
    private IncrementCharts() {}

    static void coefficients(List<Reduced> increments, Run run) {
        Chart cv = CompressionCharts.cv(run).detail();
        plot(cv, increments, Reduced::getLogCv, 0, "logTime");
        plot(cv, increments, Reduced::getRootCv, 1, "rootTime");
        plot(CompressionCharts.mv(run).detail(), increments, Reduced::getMv, 0, "mv");
        Chart k = CompressionCharts.againstStress("k", run).detail();
        k.y("k", "m/s").log();
        plot(k, increments, Reduced::getLogK, 0, "logTime");
        plot(k, increments, Reduced::getRootK, 1, "rootTime");
    }

    /** Each value stands at its increment's final stress, hollow unless that stress is the greatest so far. */
    private static void plot(
            Chart chart, List<Reduced> increments, ToDoubleFunction<Reduced> coefficient, int set, String name) {
        double[] stress = Curves.column(increments, Reduced::getStress);
        double[] values = Curves.column(increments, coefficient);
        IntStream.Builder firstLoading = IntStream.builder();
        IntStream.Builder inLoops = IntStream.builder();
        double greatest = 0;
        for (int i = 0; i < stress.length; i++) {
            if (stress[i] > 0 && values[i] > 0) {
                (stress[i] > greatest ? firstLoading : inLoops).add(i);
            }
            greatest = stress[i] > greatest ? stress[i] : greatest;
        }
        int[] virgin = firstLoading.build().toArray();
        if (virgin.length > 0) {
            chart.points(Curves.pick(stress, virgin), Curves.pick(values, virgin))
                    .set(set)
                    .named(name);
            chart.line(Curves.pick(stress, virgin), Curves.pick(values, virgin)).set(set);
        }
        int[] others = inLoops.build().toArray();
        if (others.length > 0) {
            chart.points(Curves.pick(stress, others), Curves.pick(values, others))
                    .set(set)
                    .secondary()
                    .named("inLoops", Phrase.of(name));
        }
    }
}
