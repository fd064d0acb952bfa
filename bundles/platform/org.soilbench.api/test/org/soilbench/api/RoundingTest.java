package org.soilbench.api;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
    @ParameterizedTest
    @CsvSource({
        "2.675, 0.01, 2.68",
        "1.005, 0.01, 1.01",
        "-2.5, 1, -3",
        "-0.04, 0.1, 0.0",
        "32.25, 0.5, 32.5",
        "1234, 10, 1230"
    })
    void roundsAsOnPaper(double value, double step, String text) {
        assertThat(Rounding.stepText(value, step)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"9.996, 3, 10.0", "0.5, 3, 0.500", "12345, 2, 12000", "0.0012349, 3, 0.00123"})
    void keepsEverySignificantFigure(double value, int figures, String text) {
        assertThat(Rounding.figuresText(value, figures)).isEqualTo(text);
    }

    /** A half that comes of subtracting two weighings is a hair off in binary, to either side. */
    @Property(seed = "1", tries = 500)
    void aHalfGoesUpHoweverItWasReached(
            @ForAll @IntRange(max = 9999) int tenths, @ForAll @IntRange(max = 50_000) int tare) {
        double gross = (tare + 10 * tenths + 5) / 100.0;

        assertThat(Rounding.toStep(gross - tare / 100.0, 0.1)).isEqualTo((tenths + 1) / 10.0);
    }

    @Test
    void aValueOnALimitIsNeitherAboveNorBelowIt() {
        assertThat(Threshold.above(0.1 + 0.2, 0.3)).isFalse();
        assertThat(Threshold.below(0.3, 0.1 + 0.2)).isFalse();
        assertThat(Threshold.above(0.300001, 0.3)).isTrue();
    }
}
