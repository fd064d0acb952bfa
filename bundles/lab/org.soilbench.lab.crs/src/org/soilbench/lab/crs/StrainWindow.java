package org.soilbench.lab.crs;

import java.util.Arrays;
import org.soilbench.api.Threshold;

/**
 * For each reading of a phase, the nearest earlier and later readings whose strain differs by a given reach, or else
 * the phase's ends. Noise makes the strain go backwards and a stalled ram makes it stand still, so the search keeps a
 * stack of record lows, which takes O(n log n) whatever the strain does.
 */
final class StrainWindow {
    private static final int STEPS_FROM_THE_GUESS = 3;

    private final double[] strain;
    private final Phase phase;
    private final double reach;
    private final int[] earlier;
    private final int[] later;

    StrainWindow(double[] strain, Phase phase, double reach) {
        this.strain = strain;
        this.phase = phase;
        this.reach = reach;
        this.earlier = nearest(phase.first(), 1);
        this.later = nearest(phase.last(), -1);
    }

    int earlier(int row) {
        return earlier[row - phase.first()];
    }

    int later(int row) {
        return later[row - phase.first()];
    }

    /** Walks the phase from one end, looking back towards that end. */
    private int[] nearest(int end, int step) {
        int[] nearest = new int[phase.last() - phase.first() + 1];
        Arrays.fill(nearest, end);
        int[] lows = new int[nearest.length];
        for (int sign = -1; sign <= 1; sign += 2) {
            int depth = 0;
            int found = -1;
            for (int row = end; row >= phase.first() && row <= phase.last(); row += step) {
                while (depth > 0 && sign * strain[lows[depth - 1]] >= sign * strain[row]) {
                    depth--;
                }
                found = lastBeyondReach(lows, depth, row, sign, Math.max(found, 0));
                int slot = row - phase.first();
                if (found >= 0 && step * lows[found] > step * nearest[slot]) {
                    nearest[slot] = lows[found];
                }
                lows[depth++] = row;
            }
        }
        return nearest;
    }

    /** Bisects, after trying beside a guess: the answer moves little from one reading to the next. */
    private int lastBeyondReach(int[] lows, int depth, int row, int sign, int guess) {
        int beyond = -1;
        int within = depth;
        for (int tries = 0; within - beyond > 1; tries++) {
            int middle =
                    tries < STEPS_FROM_THE_GUESS ? Math.clamp(guess, beyond + 1, within - 1) : (beyond + within) / 2;
            if (Threshold.atLeast(sign * (strain[row] - strain[lows[middle]]), reach)) {
                beyond = middle;
            } else {
                within = middle;
            }
        }
        return beyond;
    }
}
