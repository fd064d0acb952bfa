package org.soilbench.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.soilbench.sheets.SavedFormsTest.HEADER;
import static org.soilbench.sheets.SavedFormsTest.INPUT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;

class SheetWriterTest {
    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @CsvSource({"csv,en", "csv,zh-TW", "tsv,en", "xlsx,en", "xlsx,zh-TW"})
    void aWorksheetReadsBackAsWhatWasFilledIn(String extension, String language) throws Failure {
        Path file = folder.resolve("a." + extension);
        SheetWriter writer = SheetWriter.worksheet(Probe.module(), language);
        writer.write(file, Data.EMPTY, Data.EMPTY);
        assertThat(Probe.reader().readOne(file).input()).isEqualTo(Data.EMPTY);
        writer.write(file, HEADER, INPUT);
        assertThat(Probe.reader().readOne(file).input()).isEqualTo(INPUT);
    }

    @Property(seed = "1", tries = 300)
    void everyValueSurvives(
            @ForAll("texts") String text, @ForAll("numbers") double number, @ForAll("formats") String format)
            throws IOException, Failure {
        Data header = HEADER.with(Place.field("remarks"), text);
        Data input = INPUT.with(Place.cell("specimens", 1, "specimen"), text)
                .with(Place.cell("readings", 0, "load"), number);
        Path file = Files.createTempFile("sheet", format);
        try {
            writer().write(file, header, input);
            Sheet sheet = Probe.reader().readOne(file);
            assertThat(sheet.header()).isEqualTo(header);
            assertThat(sheet.input()).isEqualTo(input);
        } finally {
            Files.delete(file);
        }
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "=", "+", "-", "@", "'", "\"", ",", ";", "\t", "\n", " ", "[", "]", "1", "a", "土", "<",
                        "_x0041_", "#")
                .list()
                .ofMinSize(1)
                .ofMaxSize(4)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<Double> numbers() {
        Arbitrary<Double> anyBits =
                Arbitraries.longs().map(Double::longBitsToDouble).filter(Double::isFinite);
        return Arbitraries.oneOf(
                        anyBits, Arbitraries.doubles().between(-2000, 2000).ofScale(3))
                .map(x -> x + 0.0);
    }

    @Provide
    Arbitrary<String> formats() {
        return Arbitraries.of(".csv", ".csv", ".tsv", ".xlsx");
    }

    @Test
    void aLongSeriesSurvivesInAWorkbook() throws Failure {
        double[] times = new double[2500];
        Arrays.setAll(times, row -> row / 7.0);
        Data input = Data.EMPTY.with("readings", new Table(times.length, Map.of("time", Column.of(times))));
        Path file = folder.resolve("a.xlsx");
        writer().write(file, Data.EMPTY, input.with(Place.field("nonPlastic"), true));
        assertThat(Probe.reader().readOne(file).input().tables()).isEqualTo(input.tables());
    }

    @Test
    void aTextDoesNotBecomeAFormula() throws IOException, Failure {
        Path file = folder.resolve("a.csv");
        writer().write(file, Data.EMPTY.with(Place.field("remarks"), "=1+1"), Data.EMPTY);
        assertThat(Files.readAllLines(file)).isEqualTo(List.of("type,probe", "remarks,'=1+1"));
    }

    @Test
    void aValueThatTheFormLacksIsNotDropped() throws Failure {
        Path file = folder.resolve("a.csv");
        writer().write(file, Data.EMPTY, INPUT.with(Place.field("ringMass"), 5.0));
        assertThatThrownBy(() -> Probe.reader().readOne(file)).hasMessageContaining("no field 'ring mass'");
    }

    private static SheetWriter writer() throws Failure {
        return new SheetWriter("probe", Probe.module().inputForm(), Text.ENGLISH);
    }
}
