package org.soilbench.lab.cbr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.soilbench.mechanics.numerics.Curves;

class ForceCurveTest {
    /** The steepest chord between two such readings would put the origin anywhere. */
    @Property(seed = "1", tries = 100)
    void findsTheOriginOfANoisyLoggerRecord(@ForAll @DoubleRange(min = 0.1, max = 2) double origin, @ForAll long seed) {
        var noise = new Random(seed);
        double[] depths = Curves.linear(0, 10, 1001);
        double[] forces = Curves.map(depths, depth -> force(depth, origin) + 0.01 * noise.nextGaussian());

        ForceCurve.Steepest steepest = ForceCurve.of(depths, forces).steepest();

        assertThat(steepest.atEnd()).isFalse();
        assertThat(steepest.tangent().reaching(0)).isCloseTo(origin, within(0.05));
    }

    /** A parabolic toe, 1.5 mm of a line that meets the axis at the origin, and then a bend. */
    private static double force(double depth, double origin) {
        double bend = 2 * origin + 1.5;
        if (depth < 2 * origin) {
            return depth * depth / (4 * origin);
        }
        return depth < bend ? depth - origin : bend - origin + 3 * (1 - Math.exp((bend - depth) / 3));
    }
}
