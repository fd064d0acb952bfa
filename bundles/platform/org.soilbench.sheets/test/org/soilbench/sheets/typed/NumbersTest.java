package org.soilbench.sheets.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilbench.sheets.cells.Row;
import org.soilbench.sheets.cells.UnreadableException;
import org.soilbench.units.Unit;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            12.5        | mm  | 12.5
            12,5        | mm  | 12.5
            .5          | mm  | 0.5
            5.          | mm  | 5
            +5          | mm  | 5
            −5.2        | mm  | -5.2
            -0.0        | mm  | 0
            １２．５    | mm  | 12.5
            1.234       | mm  | 1.234
            0,125       | mm  | 0.125
            1,234.5     | mm  | 1234.5
            1.234,5     | mm  | 1234.5
            1,234,567   | mm  | 1234567
            1 234,5     | mm  | 1234.5
            1\u202F234  | mm  | 1234
            1'234.5     | mm  | 1234.5
            1.5E-3      | mm  | 0.0015
            1,234e+2    | mm  | 123.4
            4.5 cm      | mm  | 45
            4.5cm       | mm  | 45
            2 kg/cm²    | kPa | 196.133
            31.2％      | %   | 31.2
            68 °F       | degC | 20
            1:30:00     | min | 90
            0:00:01.5   | s   | 1.5
            48:00:00    | day | 2
            """)
    void readsANumberAsTyped(String text, String unit, double expected) throws UnreadableException {
        assertThat(read(text, unit, Notation.alone())).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "abc",
                "NaN",
                "Infinity",
                "n/a",
                "-",
                "1.2.3",
                "1,23,4",
                "12 34",
                "1 234 5",
                "0x10",
                "5f5x",
                "10²",
                "1½",
                "1/2",
                "5-",
                "5 1",
                "<5",
                "(5)",
                "1e",
                "--5",
                "1:30:00",
                "approx 5",
                "5 to 6",
                "0,123,456"
            })
    void refusesWhatIsNoNumber(String text) {
        assertThatThrownBy(() -> read(text, "mm", Notation.alone())).hasMessage("number.not");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,234 | mm  | number.ambiguous
            1e999 | mm  | number.tooLarge
            5 kPa | mm  | unit.wrongKind
            95 %  | ''  | unit.none
            1:30  | min | time.ambiguous
            """)
    void namesTheCause(String text, String unit, String key) {
        assertThatThrownBy(() -> read(text, unit, Notation.alone())).hasMessage(key);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            , | 1,234 2.5     | 1234
            ; | 1,234 2,5     | 1.234
            ; | 1,234 0,125   | 1.234
            ; | 1.234 2,5     | 1234
            ; | 1.234 2.5     | 1.234
            , | 1.234 25      | 1.234
            , | 1,234 1,234,567 | 1234
            """)
    void settlesADoubtfulNumberFromTheOthers(char separator, String cells, double first) throws UnreadableException {
        assertThat(readFile(separator, cells).getFirst()).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            , | 1,234 25
            ; | 1,234 25
            ; | 1.234 25
            ; | 1,234 2,5 2.5
            , | 1.234 2,5
            """)
    void refusesADoubtfulNumberThatNothingSettles(char separator, String cells) {
        assertThatThrownBy(() -> readFile(separator, cells)).hasMessage("number.ambiguous");
    }

    @Property(seed = "1", tries = 1000)
    void agreesWithTheJdkToTheLastBit(
            @ForAll long digits, @ForAll @IntRange(max = 18) int dropped, @ForAll @IntRange(max = 20) int decimals)
            throws UnreadableException {
        String text = BigDecimal.valueOf(digits / (long) Math.pow(10, dropped), decimals)
                .toPlainString();
        assertThat(read(text, "mm", Notation.alone())).isEqualTo(Double.parseDouble(text));
    }

    private static List<Double> readFile(char separator, String cells) throws UnreadableException {
        return Notation.settle(separator, notation -> readAll(cells, notation));
    }

    private static List<Double> readAll(String cells, Notation notation) throws UnreadableException {
        List<Double> values = new ArrayList<>();
        for (String cell : cells.split(" ")) {
            values.add(read(cell, "mm", notation));
        }
        return values;
    }

    private static double read(String text, String unit, Notation notation) throws UnreadableException {
        return new Numbers(Unit.of(unit), Unit.of(unit), notation).read(Row.of(text), 0);
    }
}
