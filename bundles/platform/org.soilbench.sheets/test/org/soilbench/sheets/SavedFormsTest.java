package org.soilbench.sheets;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.text.Failure;

/** One sheet, as people save it, always reads as the same values. */
class SavedFormsTest {
    static final String CLEAN = """
            type,probe
            depth (m),4.5
            tested on,2025-03-14
            water content (%),31.2
            plastic limit,NP
            non plastic,yes

            [specimens]
            specimen,height (mm),state
            A,76.2,remoulded

            [readings]
            specimen,time (min),load (N),pore pressure (kPa)
            A,0,0.125,-2.5
            A,90,1234.5,
            """;
    static final Data HEADER = new Data(Map.of("depth", 4.5, "testedOn", "2025-03-14"), Map.of());
    static final Data INPUT = new Data(
            Map.of("waterContent", 31.2, "plasticLimit", "NP", "nonPlastic", true),
            Map.of(
                    "specimens",
                    new Table(1, Map.of("specimen", column("A"), "height", column(76.2), "state", column("remoulded"))),
                    "readings",
                    new Table(
                            2,
                            Map.of(
                                    "specimen", column("A", "A"),
                                    "time", column(0.0, 90.0),
                                    "load", column(0.125, 1234.5),
                                    "porePressure", column(-2.5, Double.NaN)))));

    private static final String CHINESE = """
            類型,測試模組
            深度（m）,4.5
            試驗日期,民國114年3月14日
            含水量（％）,３１．２
            塑性限度,ＮＰ
            無塑性,是
            【試體】
            試體編號,試體高度（公分）,狀態
            A,7.62,重模
            [試驗讀數]
            試體編號,時間,荷重,孔隙水壓
            A,0,0.125,-2.5
            A,90,1234.5
            """;

    @TempDir
    Path folder = Path.of("");

    static Stream<Named<byte[]>> encodings() {
        String western = CLEAN.replace("(kPa)", "(kN/m²)");
        return Stream.of(
                named("UTF-8", western.getBytes(UTF_8)),
                named("UTF-8 with a mark", ("\uFEFF" + CHINESE).getBytes(UTF_8)),
                named("UTF-8 with a mark and quotes", ("\uFEFF" + quoted()).getBytes(UTF_8)),
                named("UTF-16 LE with a mark", ("\uFEFF" + CHINESE).getBytes(UTF_16LE)),
                named("UTF-16 BE with a mark", ("\uFEFF" + CHINESE).getBytes(UTF_16BE)),
                named("UTF-16 LE", CLEAN.getBytes(UTF_16LE)),
                named("UTF-16 BE", CHINESE.getBytes(UTF_16BE)),
                named("Big5", CHINESE.getBytes(Charset.forName("Big5"))),
                named("Big5 of one character", CLEAN.replace("yes", "是").getBytes(Charset.forName("Big5"))),
                named("Windows-1252", western.getBytes(Charset.forName("windows-1252"))));
    }

    static Stream<Named<String>> layouts() {
        return Stream.of(
                named("CRLF", CLEAN.replace("\n", "\r\n")),
                named("CR", CLEAN.replace("\n", "\r")),
                named("CR CR LF", CLEAN.replace("\n", "\r\r\n")),
                named("no last line end", CLEAN.strip()),
                named("a DOS end mark", CLEAN + "\u001A"),
                named("semicolons", CLEAN.replace(',', ';')),
                named("tabs", CLEAN.replace(',', '\t')),
                named("a sep line", "sep=;\n" + CLEAN.replace(',', ';')),
                named("titles with commas", "Laboratory, 1 Road, Town\n".repeat(40) + CLEAN.replace(',', ';')),
                named("quotes", quoted()),
                named("spaces before quotes", quoted().replace(",", ", ")),
                named("padding on the right", CLEAN.replace("\n", ",,,\n")),
                named("padding on the left", CLEAN.replaceAll("(?m)^", ",,")),
                named("non-breaking spaces", CLEAN.replace(' ', '\u00A0').replace(",", "\u00A0,\u3000")),
                named(
                        "a row of units",
                        CLEAN.replace(
                                "time (min),load (N),pore pressure (kPa)", "time,load,pore pressure\n,min,(N),[kPa]")));
    }

    static Stream<Named<String>> spellings() {
        return Stream.of(
                named("capitals", CLEAN.toUpperCase(Locale.ROOT)),
                named(
                        "underscores",
                        CLEAN.replace("water content", "Water_Content").replace("non plastic", "non-plastic")),
                named("colons", CLEAN.replace("type", "Type:").replace("(m)", "(m):")),
                named("square brackets", CLEAN.replace('(', '[').replace(')', ']')),
                named("another spelling", CLEAN.replace("remoulded", "Remolded")),
                named("decimal commas", CLEAN.replace(',', ';').replace('.', ',')),
                named("quoted decimal commas", quoted().replace('.', ',')),
                named("thousands", CLEAN.replace("1234.5", "\"1,234.5\"")),
                named(
                        "European thousands",
                        CLEAN.replace(',', ';').replace('.', ',').replace("1234", "1.234")),
                named("a Unicode minus", CLEAN.replace("-2.5", "−2.5")),
                named("exponents", CLEAN.replace("1234.5", "1.2345E+03")),
                named("units in cells", CLEAN.replace("76.2", "3 in").replace("31.2", "31.2%")),
                named(
                        "other units",
                        CLEAN.replace("(N)", "(kN)")
                                .replace("0.125", "0.000125")
                                .replace("1234.5", "1.2345")),
                named("elapsed time", CLEAN.replace("A,90", "A,1:30:00")),
                named("day first", CLEAN.replace("2025-03-14", "14/3/2025")));
    }

    @ParameterizedTest
    @MethodSource("encodings")
    void readsEachEncoding(byte[] saved) throws IOException, Failure {
        Sheet sheet = read(saved);
        assertThat(sheet.header()).isEqualTo(HEADER);
        assertThat(sheet.input()).isEqualTo(INPUT);
    }

    @ParameterizedTest
    @MethodSource({"layouts", "spellings"})
    void readsEachForm(String saved) throws IOException, Failure {
        readsEachEncoding(saved.getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,at 20 °C",
        "windows-1252,Müller",
        "windows-1252,250 µs",
        "windows-1252,argile molle à Sète",
        "windows-1252,Größe ±2",
        "Big5,灰色粉土質黏土",
        "Big5,許功蓋",
        "Big5,陳"
    })
    void tellsBig5FromWindows1252(String encoding, String text) throws IOException, Failure {
        Sheet sheet = read(("type,probe\nremarks," + text + "\n").getBytes(encoding));
        assertThat(sheet.header().text("remarks")).isEqualTo(text);
    }

    @Property(seed = "1", tries = 200)
    void aChangeOfUnitsChangesNoValue(@ForAll @IntRange(min = 1, max = 99_999) int thousandths) throws Failure {
        BigDecimal inches = BigDecimal.valueOf(thousandths, 3);
        BigDecimal millimetres = inches.multiply(new BigDecimal("25.4"));
        Map<String, BigDecimal> written = Map.of(
                "mm", millimetres, "cm", millimetres.movePointLeft(1), "m", millimetres.movePointLeft(3), "in", inches);
        for (Map.Entry<String, BigDecimal> height : written.entrySet()) {
            String text = CLEAN.replace("76.2", height.getValue().toPlainString())
                    .replace("(mm)", "(" + height.getKey() + ")");
            Table specimens = Probe.reader().read("a.csv", text).input().table("specimens");
            assertThat(specimens.get(0, "height")).isEqualTo(millimetres.doubleValue());
        }
    }

    @Test
    void readsTheSameInAnyLocale() throws IOException, Failure {
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            readsEachForm(CLEAN.toUpperCase(Locale.ROOT));
        } finally {
            Locale.setDefault(usual);
        }
    }

    static Column column(Object... cells) {
        return Column.ofValues(cells);
    }

    private static String quoted() {
        return CLEAN.replaceAll("[^,\n]+", "\"$0\"");
    }

    private Sheet read(byte[] saved) throws IOException, Failure {
        return Probe.reader().readOne(Files.write(folder.resolve("a.csv"), saved));
    }
}
