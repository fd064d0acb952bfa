package org.soilbench.tests.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.StatusChange;
import org.soilbench.sheets.Sheet;
import org.soilbench.sheets.SheetReader;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Checkout;

class ExportTest {
    /** 5 g of water on 20 g of soil. */
    private static final String WATER = """
            type,water-content
            location,%s
            sample,007
            depth (m),4.5
            [determinations]
            container mass,wet mass,dry mass
            10,35,30
            """;

    private static final String LIMITS = """
            type,atterberg
            location,BH-1
            sample,007
            depth (m),4.5
            liquid limit,41.7
            plastic limit,NP
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.soilbench.tests.Checkout#moduleTypes")
    void everyExampleComesBackFromItsExport(String type) throws Exception {
        Sheet example = Checkout.example(type);
        Plugin plugin = example.module().plugin();
        try (var first = new Bench(folder, "first")) {
            SoilRecord record = first.take(
                    "a.csv", plugin.read(plugin.file("cases/example.csv").orElseThrow()));
            Path english = first.export("en", Text.ENGLISH);
            for (Path sheets : List.of(english, first.export("zh", Text.CHINESE))) {
                Sheet exported = new SheetReader(Checkout.engine(), note -> {}).readOne(onlyFile(sheets));
                assertThat(exported.input()).isEqualTo(example.input());
                assertThat(exported.header()).isEqualTo(first.project.header(record));
                assertThat(first.take(sheets)).containsExactly(record);
                assertThat(first.notes.getLast()).contains("no change");
            }
            try (Project reopened = Project.read(first.project.path(), Checkout.engine())) {
                assertThat(reopened.outcome(reopened.all(SoilRecord.class).getFirst()))
                        .contains(example.calculate());
            }
            try (var second = new Bench(folder, "second")) {
                SoilRecord copy = second.take(english).getFirst();
                assertThat(second.outcome(copy)).isEqualTo(first.outcome(record));
                assertThat(second.project.header(copy)).isEqualTo(first.project.header(record));
            }
            try (var workbook =
                    new ReadableWorkbook(first.export("s.xlsx", Text.ENGLISH).toFile())) {
                assertThat(workbook.findSheet(type).orElseThrow().read()).hasSize(2);
            }
        }
    }

    @Test
    void aCorrectedExportUpdatesItsDraft() throws Exception {
        try (var bench = new Bench(folder, "job")) {
            SoilRecord record = bench.take("w.csv", WATER.formatted("BH-1"));
            Path sheet = onlyFile(bench.export("sheets", Text.ENGLISH));
            Files.writeString(sheet, Files.readString(sheet).replace("10,35,30", "10,36,30"));

            assertThat(bench.take(sheet)).containsExactly(record);
            assertThat(bench.outcome(record).results().number("waterContent")).isEqualTo(30);
        }
    }

    @Test
    void aSummaryPutsASamplesTestsSideBySideAsNumbers() throws Exception {
        try (var bench = new Bench(folder, "job")) {
            SoilRecord water = bench.take("w.csv", WATER.formatted("BH-1"));
            bench.take("l.csv", LIMITS);
            StatusChange.APPROVE.apply(bench.project, List.of(water));
            List<Row> rows = rows(bench.export("s.xlsx", Text.ENGLISH));

            assertThat(rows).hasSize(2);
            assertThat(cell(rows, "Water content: Water content (%)")).isEqualTo("NUMBER 25.0 0.0");
            assertThat(cell(rows, "Atterberg limits: Liquid limit (%)")).isEqualTo("NUMBER 42 0");
            assertThat(cell(rows, "Atterberg limits: Plastic limit (%)")).isEqualTo("STRING NP");
            assertThat(cell(rows, "Depth (m)")).isEqualTo("NUMBER 4.50 0.00");
            assertThat(cell(rows, "Sample")).isEqualTo("STRING 007");
            assertThat(cell(rows, "Status")).isEqualTo("STRING draft");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "@SUM(A1)", "+1", "-2+3", "../../up", "..", "a:b\\c", "CON.x", "鑽孔一"})
    void aKeyStaysTextAndItsSheetStaysInTheFolder(String location) throws Exception {
        try (var bench = new Bench(folder, "job");
                var other = new Bench(folder, "other")) {
            bench.take("w.csv", WATER.formatted(location));

            assertThat(rows(bench.export("s.xlsx", Text.ENGLISH)).get(1).getCell(0))
                    .returns(CellType.STRING, cell -> cell.getType())
                    .returns(location, cell -> cell.getText());
            assertThat(Files.readAllLines(bench.export("s.csv", Text.ENGLISH)).get(1))
                    .startsWith(location.matches("[=@+-].*") ? "'" + location : location)
                    .contains(",4.50,", ",25.0,");
            SoilRecord copy = other.take(bench.export("sheets", Text.ENGLISH)).getFirst();
            assertThat(other.project.header(copy).text("location")).isEqualTo(location);
        }
    }

    @Test
    void saysWhatItLeavesOutAndWhatItFinds() throws Exception {
        try (var bench = new Bench(folder, "job")) {
            bench.project.edit("schedule", edit -> edit.schedule(edit.location("BH-1"), "atterberg", "PI", ""));
            Files.writeString(Files.createDirectory(folder.resolve("sheets")).resolve("old.csv"), "old");
            bench.export("sheets", Text.ENGLISH);
            bench.export("s.csv", Text.ENGLISH);

            assertThat(String.join("\n", bench.notes)).contains("no readings: 1", "no results: 1", "did not write (1)");
            assertThat(onlyFile(folder.resolve("sheets"))).hasContent("old");
            assertThatThrownBy(() -> bench.export("job.soilbench", Text.ENGLISH))
                    .hasMessageContaining(".xlsx, .csv");
        }
    }

    private static Path onlyFile(Path sheets) throws IOException {
        try (Stream<Path> listed = Files.list(sheets)) {
            List<Path> files = listed.toList();
            assertThat(files).hasSize(1);
            return files.getFirst();
        }
    }

    private static List<Row> rows(Path file) throws IOException {
        try (var workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false))) {
            return workbook.getFirstSheet().read();
        }
    }

    private static String cell(List<Row> rows, String heading) {
        List<String> headings =
                rows.getFirst().stream().map(cell -> cell.getText()).toList();
        assertThat(headings).contains(heading);
        var cell = rows.get(1).getCell(headings.indexOf(heading));
        return cell.getType() + " " + cell.getText()
                + (cell.getType() == CellType.NUMBER ? " " + cell.getDataFormatString() : "");
    }
}
