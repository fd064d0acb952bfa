package org.soilbench.mechanics.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class GradingCurveTest {
    private static GradingCurve curve(double[]... points) {
        return GradingCurve.of(List.of(points), point -> point[0], point -> point[1]);
    }

    private static double[] at(double size, double passing) {
        return new double[] {size, passing};
    }

    @Test
    void aFlatStretchGivesItsSmallestSize() {
        assertThat(curve(at(10, 100), at(2, 30), at(0.5, 30), at(0.1, 5)).sizeAt(30))
                .isEqualTo(0.5);
    }

    @Test
    void isExtendedOnlyFromZeroAndOneHundred() {
        GradingCurve open = curve(at(10, 90), at(1, 20));
        assertThat(new double[] {open.passingAt(20), open.passingAt(0.5), open.sizeAt(10), open.sizeAt(95)})
                .containsOnly(Double.NaN);
        GradingCurve closed = curve(at(10, 100), at(1, 0));
        assertThat(closed.passingAt(20)).isEqualTo(100);
        assertThat(closed.passingAt(0.5)).isZero();
    }

    @Test
    void rebasingReadsTheBoundBetweenSieves() {
        // 75 mm lies halfway between 37.5 and 150 mm on a log axis, so 80 % passes it.
        GradingCurve finer =
                curve(at(150, 100), at(37.5, 60), at(4.75, 24), at(0.075, 4)).finerThan(75);
        assertThat(finer.sizes()).containsExactly(0.075, 4.75, 37.5, 75);
        assertThat(finer.passing()).containsExactly(new double[] {5, 30, 75, 100}, within(1e-9));
        assertThat(finer.sizeAt(30)).isEqualTo(4.75);
    }

    @Test
    void nothingIsLeftOfCobblesAlone() {
        assertThat(curve(at(150, 100), at(75, 0)).finerThan(75).isEmpty()).isTrue();
    }

    @Test
    void breakagePotentialOfAStraightCurveIsATriangle() {
        assertThat(curve(at(7.4, 100), at(0.074, 0)).breakagePotential()).isCloseTo(1, within(1e-12));
    }

    @Property(seed = "1", tries = 100)
    void sizeAndPassingAreInverses(@ForAll @DoubleRange(min = 3, max = 100) double percent) {
        GradingCurve curve = curve(at(19, 100), at(2, 55), at(0.425, 41), at(0.002, 3));
        assertThat(curve.passingAt(curve.sizeAt(percent))).isCloseTo(percent, within(1e-9));
    }
}
