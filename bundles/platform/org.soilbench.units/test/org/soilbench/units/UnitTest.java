package org.soilbench.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            4.5, cm, 45, mm
            1.1, cm, 11, mm
            3, in, 76.2, mm
            2, kgf/cm2, 196.133, kPa
            2, kg/cm², 196.133, kPa
            1, t/m², 9.80665, kPa
            1.8, t/m3, 1.8, Mg/m3
            1, t/m3, 9.80665, kN/m3
            10, kg, 98.0665, N
            10, kg, 10000, g
            1, kgf.cm, 0.0980665, N.m
            1, kg-cm, 0.0980665, N·m
            1, N/mm², 1, MPa
            1, bar, 100, kPa
            86400, m³/day, 1, m3/s
            1, m3/s/m, 1, m2/s
            1, m2/MN, 0.001, 1/kPa
            1, kPa⁻¹, 1000, m2/MN
            1, cm2/s, 3153.6, m2/yr
            1, %/min, 60, %/h
            0.01, mm/mm, 1, %
            1e-6, 1/s, 0.36, %/h
            68, degF, 20, ℃
            20, ° C, 293.15, K
            -40, °C, -40, °F
            6, °/min, 0.1, deg/s
            250, µs, 0.25, ms
            250, us, 0.25, ms
            2, kHz, 2000, Hz
            100, gal, 1, m/s2
            1, cP, 1, mPa.s
            5, cc, 5, ml
            1, L, 1000, cm3
            90, sec, 1.5, min
            3, N/div, 3, N
            5.4e-9, cm/s, 5.4e-11, m/s
            1, KPA, 1, kPa
            1, mpa, 1000, kPa
            1, MG/M3, 1, g/cm3
            1, ｋＰａ, 1, kPa
            1, 公分, 10, mm
            """)
    void convertsShortDecimalsExactly(double value, String from, double expected, String to) {
        assertThat(Unit.of(from).convert(value, Unit.of(to))).isEqualTo(expected);
    }

    /** Seven-figure factors of NIST Special Publication 811, appendix B. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            psi, 6.894757, kPa
            psf, 47.88026, Pa
            ksf, 47.88026, kPa
            tsf, 95.76052, kPa
            lbf, 4.448222, N
            lbf.ft, 1.355818, N.m
            pcf, 16.01846, kg/m3
            pcf, 157.0875, N/m3
            ft3, 0.02831685, m3
            deg, 0.01745329, rad
            """)
    void agreesWithPublishedFactors(String from, double expected, String to) {
        assertThat(Unit.of(from).convert(1, Unit.of(to))).isCloseTo(expected, withinPercentage(5e-5));
    }

    @ParameterizedTest
    @CsvSource({"%,''", "'',%", "-,%", "deg,''", "deg,%", "deg,degC", "g,N", "lb,N", "kgf,g", "g/cm3,kN/m3", "Hz,%/h"})
    void doesNotConvertAnotherKind(String from, String to) {
        assertThat(Unit.of(from).convertsTo(Unit.of(to))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"furlong", "m/", "m//s", "m0", "m22", "10 kPa", "MG", "kPa.", "(m", "2"})
    void refusesWhatIsNoUnit(String text) {
        assertThatThrownBy(() -> Unit.parse(text)).isInstanceOf(UnitException.class);
    }

    @ParameterizedTest
    @CsvSource({"m3/s/m,m³/s/m", "degC,°C", "deg/min,°/min", "us,µs", "N.m,N·m", "1/kPa,1/kPa", "'',''"})
    void printsSignsAndSuperscripts(String text, String pretty) {
        assertThat(Unit.of(text).pretty()).isEqualTo(pretty);
        assertThat(Unit.of(pretty)).isEqualTo(Unit.of(text));
    }

    @ParameterizedTest
    @EnumSource
    void displayUnitsConvertBothWays(UnitSystem system) {
        for (String text : "kPa MPa N kN/m3 Mg/m3 N.m m2/MN 1/kPa m2/yr mm m m3/s/m degC %".split(" ")) {
            Unit declared = Unit.of(text);
            Unit shown = system.display(declared);
            assertThat(shown.convert(declared.convert(7, shown), declared)).isCloseTo(7, withinPercentage(1e-12));
        }
    }

    @Test
    void keepsGaps() {
        assertThat(Unit.of("cm").convert(Double.NaN, Unit.of("mm"))).isNaN();
        assertThat(Unit.of("degF").convert(Double.NaN, Unit.of("degC"))).isNaN();
    }

    @Property(seed = "1", tries = 1000)
    void aPrefixOnlyMovesThePoint(
            @ForAll @LongRange(min = -999_999_999_999L, max = 999_999_999_999L) long digits,
            @ForAll @IntRange(min = -5, max = 25) int decimals) {
        double metres = BigDecimal.valueOf(digits, decimals).doubleValue();
        double millimetres = BigDecimal.valueOf(digits, decimals - 3).doubleValue();
        assertThat(Unit.of("m").convert(metres, Unit.of("mm"))).isEqualTo(millimetres);
        assertThat(Unit.of("mm").convert(millimetres, Unit.of("m"))).isEqualTo(metres);
    }
}
