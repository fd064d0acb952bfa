package org.soilbench.lab.cyclictriaxial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.soilbench.mechanics.numerics.Curves;

class FailuresTest {
    @Property(seed = "1", tries = 50)
    void theRunningRangeIsThatOfAPlainScan(@ForAll long seed) {
        var random = new Random(seed);
        double[] values = random.doubles(200).toArray();
        double[] numbers =
                random.ints(200, 0, 3).mapToDouble(step -> step / 8.0).toArray();
        Arrays.parallelPrefix(numbers, Double::sum);
        double[] scanned = Curves.tabulate(
                200,
                row -> Curves.spread(IntStream.rangeClosed(0, row)
                        .filter(other -> numbers[other] >= numbers[row] - 1)
                        .mapToDouble(other -> values[other])
                        .toArray()));
        assertThat(Failures.rangesOverLastCycle(values, numbers)).containsExactly(scanned);
    }
}
