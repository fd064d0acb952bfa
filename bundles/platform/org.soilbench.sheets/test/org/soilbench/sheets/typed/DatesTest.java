package org.soilbench.sheets.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilbench.sheets.cells.UnreadableException;

class DatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-03-14",
                "2025/3/14",
                "2025.03.14",
                "20250314",
                "2025年3月14日",
                "２０２５／０３／１４",
                "2025-03-14T23:30:00+08:00",
                "2025/3/14 下午 02:30",
                "114/03/14",
                "114.3.14",
                "1140314",
                "民國114年3月14日",
                "中華民國 114 年 3 月 14 日",
                "14/03/2025",
                "3/14/2025",
                "14.03.2025",
                "14 March 2025",
                "14-Mar-25",
                "14th Mar 2025",
                "March 14, 2025"
            })
    void readsTheSameDayInEachForm(String text) throws UnreadableException {
        assertThat(Dates.read(text)).isEqualTo(LocalDate.of(2025, 3, 14));
    }

    @ParameterizedTest
    @CsvSource({"民國99年1月2日,2010-01-02", "03/03/2025,2025-03-03"})
    void readsWhatOnlyLooksDoubtful(String text, LocalDate expected) throws UnreadableException {
        assertThat(Dates.read(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "03/04/2025,date.ambiguous",
        "14/03/25,date.shortYear",
        "2025-02-30,date.not",
        "13/13/2025,date.not",
        "45730,date.not",
        "0114-03-14,date.not",
        "yesterday,date.not"
    })
    void refusesTheRest(String text, String key) {
        assertThatThrownBy(() -> Dates.read(text)).hasMessage(key);
    }
}
