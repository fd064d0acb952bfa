package org.soilbench.exchange.ags4.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesTest {
    @ParameterizedTest
    @CsvSource({
        "4.5,2DP,4.50",
        "2.675,2DP,2.68",
        "41.5,0DP,42",
        "-0.004,2DP,0.00",
        "0.063,3SF,0.0630",
        "2,3SF,2.00",
        "1234,2SF,1200",
        "9.96,2SF,10",
        "0.0000123,2SF,0.000012",
        "5.44e-11,1SCI,5.4E-11",
        "9.96e-7,1SCI,1.0E-6",
        "0,1SCI,0.0E0"
    })
    void writesANumberInItsType(double value, String type, String text) {
        assertThat(Types.format(value, type)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "4.5,2DP",
        "42.0,0DP",
        "10.0,2SF",
        "123,2SF",
        "54E-12,1SCI",
        "NP,0DP",
        "NaN,U",
        "1e999,U",
        "A+,PA",
        "2026-3-1,DT"
    })
    void knowsWhatDoesNotFit(String text, String type) {
        assertThat(Types.fits(text, type, "yyyy-mm-dd")).isFalse();
    }

    @Property(tries = 300, seed = "1")
    void whatItWritesFits(
            @ForAll @DoubleRange(min = -1e6, max = 1e6) @Scale(9) double value,
            @ForAll @IntRange(min = 1, max = 4) int digits) {
        for (String type : List.of(digits - 1 + "DP", digits + "SF", digits + "SCI")) {
            assertThat(Types.fits(Types.format(value, type), type, "")).as(type).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"20°C,20 deg C", "2 Mg/m³,2 Mg/m3", "1½ in,1 1/2 in", "10³,10^3", "Café – 63 µm,Cafe - 63 um", "黏土,"})
    void spellsTextInAsciiWithoutChangingItsMeaning(String text, String spelt) {
        assertThat(Ascii.spelt(text)).isEqualTo(Optional.ofNullable(spelt));
    }
}
