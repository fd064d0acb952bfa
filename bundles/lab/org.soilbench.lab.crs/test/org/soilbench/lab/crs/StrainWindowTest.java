package org.soilbench.lab.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StrainWindowTest {
    @Property(seed = "1", tries = 100)
    void findsTheReadingsThatAPlainScanFindsWhereTheStrainJitters(@ForAll long seed) {
        double[] strain = new Random(seed).ints(120, -2, 4).asDoubleStream().toArray();
        Arrays.parallelPrefix(strain, Double::sum);
        var phase = new Phase(1, 10, 109);
        var window = new StrainWindow(strain, phase, 4);
        phase.rows().forEach(row -> {
            assertThat(window.earlier(row)).isEqualTo(scan(strain, row, phase.first()));
            assertThat(window.later(row)).isEqualTo(scan(strain, row, phase.last()));
        });
    }

    private static int scan(double[] strain, int row, int end) {
        int other = row;
        while (other != end && Math.abs(strain[other] - strain[row]) < 4) {
            other += Integer.signum(end - row);
        }
        return other;
    }
}
