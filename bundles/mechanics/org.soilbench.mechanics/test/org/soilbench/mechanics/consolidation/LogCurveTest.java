package org.soilbench.mechanics.consolidation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.soilbench.mechanics.consolidation.LogCurve.Span;

class LogCurveTest {
    @Property(seed = "1", tries = 100)
    void theSmoothCurvePassesThroughThePointsAndNeverOvershoots(@ForAll long seed) {
        LogCurve curve = random(seed);
        for (int i = 0; i + 1 < curve.size(); i++) {
            assertThat(curve.smooth(curve.log(i))).isCloseTo(curve.y()[i], within(1e-12));
            double low = Math.min(curve.y()[i], curve.y()[i + 1]);
            double high = Math.max(curve.y()[i], curve.y()[i + 1]);
            assertThat(curve.smooth(0.8 * curve.log(i) + 0.2 * curve.log(i + 1)))
                    .isBetween(low, high);
        }
    }

    @Property(seed = "1", tries = 100)
    void theSlopeIsThatOfTheSmoothCurve(@ForAll long seed) {
        LogCurve curve = random(seed);
        double at = 0.3 * curve.log(5) + 0.7 * curve.log(6);
        double difference = (curve.smooth(at + 1e-7) - curve.smooth(at - 1e-7)) / 2e-7;
        assertThat(curve.smoothSlope(at)).isCloseTo(difference, within(1e-5));
    }

    @Property(seed = "1", tries = 100)
    void theSlidingSearchFindsTheSteepestOfAllRuns(@ForAll long seed) {
        LogCurve curve = random(seed);
        double steepest = Double.NEGATIVE_INFINITY;
        for (int first = 0; first < curve.size(); first++) {
            int last = -Arrays.binarySearch(curve.x(), 2.7 * curve.x()[first]) - 1;
            if (last < curve.size()) {
                steepest = Math.max(steepest, curve.line(new Span(first, last)).slope());
            }
        }
        assertThat(curve.line(curve.steepestRun(2.7, 1).orElseThrow()).slope()).isCloseTo(steepest, within(1e-9));
    }

    @Test
    void theEarliestOfEquallySteepRunsWins() {
        var curve = new LogCurve(new double[] {25, 50, 100, 200, 400}, new double[] {1, 0.99, 0.89, 0.79, 0.69});
        assertThat(curve.steepestRun(1.9, -1)).contains(new Span(1, 2));
        assertThat(curve.steepestRun(17, -1)).isEmpty();
    }

    private static LogCurve random(long seed) {
        var random = new Random(seed);
        double[] x = random.doubles(30, 1.05, 3).toArray();
        Arrays.parallelPrefix(x, (before, factor) -> before * factor);
        return new LogCurve(x, random.doubles(30).toArray());
    }
}
