package org.soilbench.mechanics.consolidation;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The chords of unloading and reloading on a curve of void ratio against log stress. */
public final class Loops {
    private Loops() {}

    /** The loop that unloads from one point to another and reloads to a third, which is the second if it does not. */
    public static Loop of(double[] stress, double[] voidRatio, int start, int unloaded, int reloaded) {
        Loop loop = ConsolidationFactory.eINSTANCE.createLoop();
        loop.setFromStress(stress[start]);
        loop.setToStress(stress[unloaded]);
        loop.setSwellingIndex(chord(stress, voidRatio, start, unloaded));
        loop.setRecompressionIndex(chord(stress, voidRatio, unloaded, reloaded));
        return loop;
    }

    /** The index of the first loop that has one, or NaN. */
    static double first(List<Loop> loops, ToDoubleFunction<Loop> index) {
        return loops.stream()
                .mapToDouble(index)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static double chord(double[] stress, double[] voidRatio, int from, int to) {
        double cycles = Math.log10(stress[to] / stress[from]);
        return cycles == 0 ? Double.NaN : Math.abs((voidRatio[to] - voidRatio[from]) / cycles);
    }
}
