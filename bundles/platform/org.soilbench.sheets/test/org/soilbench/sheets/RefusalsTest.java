package org.soilbench.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.soilbench.sheets.SavedFormsTest.CLEAN;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.cells.Limits;

/** Bad input is refused with its place and its cause. */
class RefusalsTest {
    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1234.5        | abc             | row 15, load: 'abc' is not a number
            1234.5        | NP              | row 15, load: 'NP' is not a number
            1234.5,       | 1234,5,7        | row 15: '7' stands in column 5, which has no heading
            76.2          | 0               | row 10, height: 0 mm must be above 0 mm
            1234.5        | -1              | row 15, load: -1 N must be at least 0 N
            type,probe    | type,prob       | row 1, type: the module 'prob' is not installed; did you mean 'probe'?
            type,probe    | type,           | row 1, type: the name of a module is needed
            water content | water contnet   | row 4: probe has no field 'water contnet'; did you mean 'water content'?
            water content | height          | row 4: 'height' is a column of [specimens], not a field
            load (N)      | laod (N)        | row 13: this table has no column 'laod'; did you mean 'load'?
            load (N)      | xyz             | row 13: this table has no column 'xyz'; it has: specimen, time,
            [readings]    | [reading]       | row 12: probe has no table 'reading'; did you mean 'readings'?
            [specimens]   | specimens       | row 8: a table's name stands in square brackets: [specimens]
            [readings]    | [specimens]     | row 12, specimens: this table is opened already in row 8
            [readings]    | [readings],time | row 12: 'time' follows the table's name
            load (N)      | Time            | row 13, time: this column comes twice
            plastic limit | 含水量          | row 5, water content: this is given already in row 4
            non plastic   | type            | row 6, type: this is given already in row 1
            load (N)      | load (mm)       | row 13, load: the unit 'mm' does not convert to N
            load (N)      | load (stone)    | row 13, load: 'stone' is not a known unit
            non plastic   | non plastic (%) | row 6, non plastic: this takes no unit
            4.5           | 4,5             | row 2, depth: '5' follows the value
            yes           | perhaps         | row 6, non plastic: 'perhaps' is neither yes nor no
            remoulded     | soft            | row 10, state: 'soft' is none of: intact, remoulded
            2025-03-14    | 03/04/2025      | row 3, tested on: '03/04/2025' could be 2025-03-04 or 2025-04-03
            A,90          | A,1:30          | row 15, time: '1:30' could be hours and minutes or minutes and seconds
            A,76.2,remoulded | water content,12 | row 10, water content: a field belongs above the first table
            tested on,2025-03-14 | remarks,"soft | row 3: a quotation mark is not closed
            """)
    void namesTheRowTheLabelAndTheCause(String right, String wrong, String message) {
        assertThatThrownBy(() -> Probe.reader()
                        .read("b.csv", CLEAN.replace(right, wrong))
                        .calculate())
                .hasMessageStartingWith("b.csv, " + message)
                .isInstanceOfSatisfying(
                        Failure.class,
                        failure -> assertThat(failure.text().in(Text.CHINESE)).startsWith("b.csv，第 "));
    }

    @Test
    void refusesANumberThatCouldBeAThousandTimesLarger() {
        assertThatThrownBy(() -> Probe.reader().read("b.csv", "type;probe\ndepth;3\nwater content;1,234"))
                .hasMessageStartingWith("b.csv, row 3, water content: '1,234' could be a decimal or 1234");
    }

    @Test
    void refusesARowOfTotals() {
        assertThatThrownBy(() ->
                        Probe.reader().read("b.csv", "type,probe\n[specimens]\nspecimen,height\nA,1\nB,2\nTotal,3"))
                .hasMessageStartingWith("b.csv, row 6: 'Total' looks like a summary");
    }

    @Test
    void saysWhatAFileIsThatHoldsNoSheet() throws IOException {
        assertRefused(new byte[0], "the file is empty");
        assertRefused("a,b\n1,2\n".getBytes(UTF_8), "no row names the module");
        assertRefused(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 1}, "an old .xls workbook");
        assertRefused(new byte[] {'P', 'K', 3, 4, 9, 9}, "the workbook is damaged");
        assertRefused(new byte[] {1, 0, 0, 0, 0, 7, 0, 0}, "neither text nor");
        assertRefused("type,probe\nremarks,やわらかいねんど".getBytes("Shift_JIS"), "save it as CSV UTF-8");
        assertThatThrownBy(() -> Probe.reader().readOne(folder.resolve("none.csv")))
                .hasMessageEndingWith("none.csv: there is no such file");
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        assertRefused(("type,probe\nremarks," + "x".repeat(40_000)).getBytes(UTF_8), "row 2: a cell is longer");
        assertRefused(("type,probe\nremarks," + "x".repeat(400_000)).getBytes(UTF_8), "a cell is longer");
        assertRefused(("type,probe\n" + "x,".repeat(2000)).getBytes(UTF_8), "more columns than");
        assertRefused("\n".repeat(Limits.LINES + 2).getBytes(UTF_8), "more lines than");
        Path sparse = folder.resolve("large.csv");
        try (var file = new RandomAccessFile(sparse.toFile(), "rw")) {
            file.setLength(Limits.FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> Probe.reader().readOne(sparse)).hasMessageContaining("larger than the limit");
    }

    @Test
    void readsAFolderInOrderAndSaysWhatItPassesOver() throws IOException {
        for (String name : List.of("s10.csv", "s2.CSV", ".hidden.csv", "~$lock.xlsx", "photo.jpg")) {
            Files.writeString(folder.resolve(name), CLEAN);
        }
        Files.writeString(folder.resolve("list.csv"), "a,b");
        Path empty = Files.createDirectory(folder.resolve("empty"));
        List<Text> notes = new ArrayList<>();
        List<SheetEntry> entries = new ArrayList<>();
        new SheetReader(Probe.ENGINE, notes::add)
                .readAll(List.of(folder, empty))
                .forEach(entries::add);

        assertThat(entries)
                .map(entry -> entry.file().getFileName().toString())
                .containsExactly("s2.CSV", "s10.csv", "empty");
        assertThat(notes).singleElement().asString().contains("list.csv: passed over");
        assertThatThrownBy(entries.getLast()::sheet).hasMessageEndingWith("the folder holds no sheets");
    }

    @Test
    void aMutatedSheetIsReadOrRefusedInWords() throws IOException, Failure {
        var random = new Random(1);
        byte[] likely = ",;\t\n\r\"[]().-eE:0 '%/\0".getBytes(UTF_8);
        Path workbook = folder.resolve("a.xlsx");
        new SheetWriter("probe", Probe.module().inputForm(), Text.ENGLISH)
                .write(workbook, SavedFormsTest.HEADER, SavedFormsTest.INPUT);
        SheetReader reader = Probe.reader();
        int refused = 0;
        for (int i = 0; i < 2200; i++) {
            byte[] bytes = i < 2000 ? CLEAN.getBytes(UTF_8) : Files.readAllBytes(workbook);
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextBoolean() ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
            }
            try {
                reader.readOne(Files.write(folder.resolve("m.csv"), bytes));
            } catch (Failure failure) {
                assertThat(failure.getMessage()).contains("m.csv").doesNotContain("Exception", "\n");
                assertThat(failure.text().isIn(Text.CHINESE)).isTrue();
                refused++;
            }
        }
        assertThat(refused).isBetween(1100, 2199);
    }

    private void assertRefused(byte[] content, String cause) throws IOException {
        Path file = Files.write(folder.resolve("b.csv"), content);
        assertThatThrownBy(() -> Probe.reader().readOne(file))
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(cause);
    }
}
