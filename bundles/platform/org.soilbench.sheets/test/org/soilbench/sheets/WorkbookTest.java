package org.soilbench.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;

class WorkbookTest {
    private static final String WORKSHEET = "xl/worksheets/sheet1.xml";

    @TempDir
    Path folder = Path.of("");

    @Test
    void readsFormatsMergedCellsAndNumbersStoredAsText() throws IOException, Failure {
        Path file = workbook(book -> {
            Worksheet sheet = book.newWorksheet("A");
            fill(
                    sheet,
                    "Laboratory|type,probe|depth,,4.5|tested on|water content|plastic limit,NP|non plastic"
                            + "|[specimens]|specimen,height,state|A,76.2,remoulded"
                            + "|[readings]|specimen,time,load,pore pressure|A,0,0.125,-2.5|,,1234.5");
            sheet.range(0, 0, 0, 3).merge();
            sheet.range(2, 0, 2, 1).merge();
            sheet.range(12, 0, 13, 0).merge();
            sheet.value(3, 1, LocalDate.of(2025, 3, 14));
            sheet.style(3, 1).format("[$-404]e/m/d").set();
            sheet.value(4, 1, 0.312);
            sheet.style(4, 1).format("0.0%").set();
            sheet.value(6, 1, true);
            sheet.value(9, 1, 76.2);
            sheet.style(9, 1).format("0.0\" mm\";[Red]0.0E+00").set();
            sheet.value(13, 1, 1.5 / 24);
            sheet.style(13, 1).format("[h]:mm").set();
        });
        Sheet sheet = Probe.reader().readOne(file);
        assertThat(sheet.header()).isEqualTo(SavedFormsTest.HEADER);
        assertThat(sheet.input()).isEqualTo(SavedFormsTest.INPUT);
    }

    @Test
    void readsEachWorksheetAndSaysWhichItPassesOver() throws IOException, Failure {
        Path file = workbook(book -> {
            fill(book.newWorksheet("Notes"), "nothing of note");
            fill(book.newWorksheet("Bad"), "type,probe|depth,deep");
            fill(book.newWorksheet("Good"), "type,probe|depth,3");
            book.newWorksheet("Sheet4");
            Worksheet old = book.newWorksheet("Old");
            fill(old, "type,probe");
            old.setVisibilityState(VisibilityState.HIDDEN);
        });
        List<Text> notes = new ArrayList<>();
        List<SheetEntry> entries = new SheetReader(Probe.ENGINE, notes::add).read(file);

        assertThat(entries).map(SheetEntry::worksheet).containsExactly("Bad", "Good");
        assertThatThrownBy(entries.getFirst()::sheet)
                .hasMessageEndingWith("a.xlsx [Bad], row 2, depth: 'deep' is not a number");
        assertThat(entries.getLast().sheet().header().number("depth")).isEqualTo(3);
        assertThat(notes).hasSize(2).asString().contains("[Notes]", "[Old]");
    }

    @Test
    void aFormulaGivesItsSavedResult() throws IOException, Failure {
        Path file = withDepth("<c r=\"B2\"><f>1+1</f><v>4.3499999999999996</v></c>");
        assertThat(Probe.reader().readOne(file).header().number("depth")).isEqualTo(4.35);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c r="B2"><f>1+1</f></c>                          | the formula =1+1 was saved without its result
            <c r="B2"><f>1+1</f><v></v></c>                   | the formula =1+1 was saved without its result
            <c r="B2" t="e"><f>1/0</f><v>#DIV/0!</v></c>      | shows the error #DIV/0!
            <c r="B2"><v>1e999999999</v></c>                  | shows the error #NUM!
            <c r="B2" t="s"><v>nine</v></c>                   | the workbook is damaged
            <c r="XFD2"><v>1</v></c>                          | more columns than
            """)
    void refusesACellWithNoValue(String cell, String cause) throws IOException {
        Path file = withDepth(cell);
        assertThatThrownBy(() -> Probe.reader().readOne(file)).hasMessageContaining(cause);
    }

    @Test
    void readsNoOtherFileThroughAnEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "7");
        Path file = withDepth("<c r=\"B2\"><v>&other;</v></c>");
        String entity = "<!DOCTYPE worksheet [<!ENTITY other SYSTEM \"" + other.toUri() + "\">]><worksheet";
        edit(file, WORKSHEET, xml -> xml.replaceFirst("<worksheet", entity));
        assertThatThrownBy(() -> Probe.reader().readOne(file)).hasMessageContaining("damaged");
    }

    @Test
    void refusesWhatUnpacksToTooMuch() throws IOException {
        Path longCell = withDepth("<c r=\"B2\"><v>" + "1".repeat(1 << 20) + "</v></c>");
        assertThatThrownBy(() -> Probe.reader().readOne(longCell)).hasMessageContaining("a cell is longer");
        Path manyTexts = withDepth("");
        edit(manyTexts, "xl/sharedStrings.xml", xml -> xml + "<si/>".repeat(7 << 20));
        assertThatThrownBy(() -> Probe.reader().readOne(manyTexts)).hasMessageContaining("unpack to more than");
    }

    private Path withDepth(String cell) throws IOException {
        Path file = workbook(book -> fill(book.newWorksheet("A"), "type,probe|depth,x"));
        edit(file, WORKSHEET, xml -> xml.replaceFirst("<c r=\"B2\".*?</c>", cell));
        return file;
    }

    private static void edit(Path file, String part, UnaryOperator<String> change) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath(part), change.apply(Files.readString(zip.getPath(part), UTF_8)));
        }
    }

    private Path workbook(Consumer<Workbook> content) throws IOException {
        Path file = folder.resolve("a.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new Workbook(out, "Test", "1.0")) {
            content.accept(book);
        }
        return file;
    }

    private static void fill(Worksheet sheet, String text) {
        String[] rows = text.split("\\|");
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",");
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
    }
}
