package org.soilbench.mechanics.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.soilbench.mechanics.numerics.Curves;

class DynamicLawsTest {
    private static final ChangLaw LIKANG = new ChangLaw(0.391, -0.199, 4.16, 6.1);

    @Property(seed = "1", tries = 100)
    void seedsCurveEqualsItsOtherPrintedForm(
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double ratio,
            @ForAll @DoubleRange(min = 0.4, max = 4) double alpha) {
        double other = 0.5 + Math.asin(2 * Math.pow(ratio, 1 / alpha) - 1) / Math.PI;
        assertThat(BuildUp.share(ratio, alpha)).isCloseTo(other, within(1e-9));
    }

    @Property(seed = "1", tries = 100)
    void theLimitingPressureBringsTheCircleToTheFailureLine(
            @ForAll @DoubleRange(min = 1, max = 2) double kc, @ForAll @DoubleRange(min = 25, max = 45) double angle) {
        double pressure = BuildUp.limitingPressure(100, kc, angle);
        double centre = 50 * (kc + 1) - pressure;
        assertThat(centre * Math.sin(Math.toRadians(angle))).isCloseTo(50 * (kc - 1), within(1e-9));
    }

    @Property(seed = "1", tries = 100)
    void aSafetyFactorGivesThePressureOfTheCurveAtThatLoad(
            @ForAll @DoubleRange(min = 1.01, max = 3) double safety,
            @ForAll @DoubleRange(min = 0.3, max = 3) double alpha) {
        double load = LIKANG.resistance(15, alpha, 1) / safety;
        double onCurve = BuildUp.share(15 / ChangLaw.cyclesToLimit(LIKANG.n50(load), alpha), alpha);
        assertThat(LIKANG.shareAt(safety, alpha)).isCloseTo(onCurve, within(1e-9));
    }

    @Test
    void theGatedPathOfASineIsItsExactPath() {
        double[] cycles = Curves.linear(0, 6, 241);
        double[] sine = Curves.map(cycles, n -> Math.sin(2 * Math.PI * n));
        assertThat(TurningPoints.of(sine, 15).pathLength(sine, 0))
                .containsExactly(Curves.map(cycles, AdLaw::sinePath), within(1e-9));
    }

    @Property(seed = "1", tries = 20)
    void noiseDoesNotLengthenThePathHoweverFastTheLogging(
            @ForAll long seed, @ForAll @IntRange(min = 400, max = 20_000) int readings) {
        var random = new Random(seed);
        double[] noisy = Curves.map(
                Curves.linear(0, 10, readings), n -> Math.sin(2 * Math.PI * n) + random.nextDouble(-0.02, 0.02));
        var turns = TurningPoints.of(noisy, 15);
        assertThat(turns.count()).isEqualTo(20);
        assertThat(turns.pathLength(noisy, 0)[readings - 1]).isCloseTo(40, withinPercentage(2.5));
    }

    @Test
    void theEarliestOfEqualExtremesTurnsAndAnUnconfirmedOneDoesNot() {
        var turns = TurningPoints.of(new double[] {0, 0, -5, -5, 0, 5, 4.5}, 15);
        assertThat(turns.direction()).isEqualTo(-1);
        assertThat(turns.count()).isEqualTo(1);
        assertThat(turns.row(0)).isEqualTo(2);
        assertThat(TurningPoints.of(new double[] {3, 3, 3}, 15).count()).isZero();
    }
}
