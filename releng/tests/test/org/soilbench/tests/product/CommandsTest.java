package org.soilbench.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Attachment;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.Readings;
import org.soilbench.sheets.ImportProfile;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Checkout;
import org.soilbench.tests.Product;
import org.soilbench.tests.Samples;

/** What scripts rely on: flags, JSON keys, exit statuses, and a standard output that holds the result alone. */
class CommandsTest {
    private static final String LOGGER = """
            Rig,2
            Seconds,Force (kN),Dial (mm)
            0,0,10
            60,0.05,10.5
            120,0.09,11
            180,0.1,12
            240,0.08,13
            """;
    private static final String PROFILE = """
            type,import-profile
            [columns]
            feeds,heading,zeroed
            load,Force (kN),no
            axial displacement,Dial (mm),yes
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void importTwoSheets() throws IOException {
        Samples.waterSheets(folder.resolve("sheets"), 2);
        write("bad.csv", Samples.water(3).replace("113", "abc"));
        assertThat(run("import @job.soilbench @sheets"))
                .returns(0, Product.Result::status)
                .returns("", Product.Result::out);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2 | nonsense                                      | nonsense
            2 | calc                                          | FILE
            2 | calc --jsn @bad.csv                           | --jsn
            2 | calc --language fr @bad.csv                   | fr
            1 | calc @bad.csv                                 | row 6, wet mass: 'abc' is not a number
            1 | calc @none.csv                                | none.csv
            1 | calc --lab @none.ini @bad.csv                 | none.ini
            2 | sheet atterberg                               | --output
            2 | sheet atterberg -o @a.doc                     | .csv
            1 | sheet aterberg -o @a.csv                      | atterberg
            1 | sheet atterberg -o @none/a.csv                | folder does not exist
            2 | import @job.soilbench                         | FILE
            2 | import @bad.csv @sheets                       | .soilbench
            2 | import @job.soilbench --profile gdslab @bad.csv | logger files
            1 | import @new.soilbench @bad.csv                | 'abc'
            1 | import @new.soilbench --profile gdslab @bad.csv @bad.csv | 'abc'
            1 | import @none/new.soilbench @sheets            | folder does not exist
            1 | list @none.soilbench                          | no such project
            1 | list @bad.csv                                 | not a Soilbench project
            2 | export @job.soilbench                         | --output
            2 | export @job.soilbench -o @job.soilbench       | .xlsx
            1 | export @job.soilbench -o @none/s.xlsx         | folder does not exist
            1 | export @job.soilbench -o @none/sheets         | folder does not exist
            2 | check @job.soilbench                          | --all
            2 | approve @job.soilbench 4 --all                | --all
            1 | approve @job.soilbench 4 99                   | no record 99
            2 | reopen @job.soilbench 4                       | --reason
            1 | reopen @job.soilbench 4 --reason why          | 'draft'
            1 | history @job.soilbench 2                      | no record 2
            """)
    void aMistakeGivesItsStatusAndItsCauseAndChangesNothing(int status, String command, String cause)
            throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve("job.soilbench"));
        Product.Result result = run(command);

        assertThat(result.status()).isEqualTo(status);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(cause).doesNotContain("Exception", "internal fault");
        assertThat(folder.toFile().list()).containsOnly("job.soilbench", "sheets", "bad.csv");
        assertThat(folder.resolve("job.soilbench")).hasBinaryContent(before);
    }

    @Test
    void calcGivesAnEntryForEachSheetInOrder() {
        Product.Result result = run("calc --json @bad.csv @sheets/2.csv");
        JsonArray entries = JsonParser.parseString(result.out()).getAsJsonArray();

        assertThat(result.status()).isOne();
        assertThat(entries.get(0).getAsJsonObject().keySet()).containsExactly("file", "error");
        JsonObject reduced = entries.get(1).getAsJsonObject();
        assertThat(reduced.keySet()).containsExactly("file", "type", "results", "tables", "findings");
        assertThat(reduced.getAsJsonObject("results").get("waterContent"))
                .asString()
                .startsWith("{\"value\":2.0,\"unit\":\"%\",\"reported\":\"2.0\"");
        assertThat(run("calc --json --no-tables @sheets/2.csv").out()).doesNotContain("tables");
    }

    @Test
    void aRecordGoesFromDraftToItsSecondRevision() throws IOException {
        assertThat(list().getAsJsonArray("locations")).hasToString("[{\"id\":\"BH-1\"}]");
        assertThat(list().getAsJsonArray("samples").get(0).getAsJsonObject().keySet())
                .contains("number", "location", "top", "reference", "type", "id");
        assertThat(firstRecord().keySet())
                .contains("id", "type", "sample", "status", "revision", "results", "findings");
        String record = "@job.soilbench " + firstRecord().get("id").getAsString();

        assertThat(statusAfter("check " + record)).isEqualTo("checked 1");
        assertThat(statusAfter("approve @job.soilbench --all")).isEqualTo("approved 1");
        assertThat(statusAfter("import @job.soilbench @sheets")).isEqualTo("approved 1");
        write("sheets/1.csv", Samples.water(1).replace("111", "119"));
        assertThat(run("import @job.soilbench @sheets").status()).isOne();
        assertThat(statusAfter("reopen " + record + " --reason misread")).isEqualTo("draft 2");
        assertThat(statusAfter("import @job.soilbench @sheets")).isEqualTo("draft 2");
        assertThat(run("history " + record).out())
                .contains(System.getProperty("user.name"), "misread", "(g): 111 → 119");
    }

    @Test
    void theSameFileAgainLeavesTheProjectByteForByte() throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve("job.soilbench"));
        assertThat(run("import @job.soilbench @sheets").status()).isZero();
        assertThat(folder.resolve("job.soilbench")).hasBinaryContent(before);
    }

    @Test
    void aRefusedFileAmongManyLeavesNothingAndStopsNothing() throws IOException {
        Samples.waterSheets(folder.resolve("sheets"), 60);
        write("sheets/30.csv", Samples.water(30).replace("140", "1"));
        Product.Result result = run("import @job.soilbench @sheets");

        assertThat(result.status()).isOne();
        assertThat(result.err())
                .hasLineCount(60)
                .containsOnlyOnce("soilbench: ")
                .contains("30.csv, row 6");
        assertThat(list().getAsJsonArray("samples")).hasSize(59);
        assertThat(list().getAsJsonArray("records")).hasSize(59);
    }

    @Test
    void twoSheetsOfOneNameInOneImportAreTwoRecords() throws IOException {
        Files.createDirectory(folder.resolve("sheets/repeat"));
        write("sheets/repeat/1.csv", Samples.water(1).replace("111", "119"));
        for (int time = 0; time < 2; time++) {
            assertThat(run("import @job.soilbench @sheets").err()).doesNotContain("updated");
            assertThat(list().getAsJsonArray("records")).hasSize(3);
        }
    }

    @Test
    void calcAndImportTakeTaresFromTheLabProfile() throws IOException {
        write("lab.ini", "[containers]\nA1 = 60 g\n");
        write(
                "tin.csv",
                Samples.water(10).replace("container mass", "container").replace("\n10,", "\nA1,"));

        assertThat(run("calc --json --lab @lab.ini @tin.csv").out()).contains("\"reported\": \"20.0\"");
        assertThat(run("import --lab @lab.ini @tin.soilbench @tin.csv").status())
                .isZero();
        assertThat(run("list @tin.soilbench").out()).contains("20.0 %");
    }

    @Test
    void aLoggerFileFillsItsSheetAndIsKeptOnce() throws Exception {
        write("rig.dat", LOGGER);
        write("rig.profile", PROFILE);
        write("uc.csv", "type,unconfined-compression\n[specimens]\nspecimen,diameter (mm),height (mm)\nA,50,100\n");
        for (int time = 0; time < 2; time++) {
            Product.Result result = run("import @uc.soilbench --profile @rig.profile @uc.csv @rig.dat");
            assertThat(result.status()).as(result.err()).isZero();
        }
        try (Project project = Project.open(folder.resolve("uc.soilbench"), Checkout.engine(), Duration.ZERO)) {
            assertThat(project.all(SoilRecord.class)).hasSize(1);
            SoilRecord record = project.all(SoilRecord.class).getFirst();
            assertThat(project.bytes(record.getAttachments().getFirst()))
                    .asString()
                    .isEqualTo(LOGGER);
            assertThat(readings(project, record, "axialDisplacement")).containsExactly(0, 0.5, 1, 2, 3);

            write("rerun.dat", LOGGER.replace("0.1,", "0.2,"));
            var rerun = new Readings(
                    project.engine().module(record.getModuleType()),
                    ImportProfile.read(folder.resolve("rig.profile")),
                    List.of(new Readings.Part(folder.resolve("rerun.dat"), "", "A")));
            project.edit("import", edit -> rerun.importInto(edit, record, fraction -> {}));
            assertThat(readings(project, record, "load"))
                    .containsExactly(new double[] {0, 50, 90, 200, 80}, within(1e-9));
            assertThat(record.getAttachments()).extracting(Attachment::getName).containsExactly("rig.dat", "rerun.dat");
        }
    }

    @Test
    void modulesListsEachWithItsKind() {
        assertThat(JsonParser.parseString(run("modules --json").out()).getAsJsonArray())
                .isNotEmpty()
                .allSatisfy(module ->
                        assertThat(module.getAsJsonObject().keySet()).contains("id", "kind", "name", "version"));
    }

    private static double[] readings(Project project, SoilRecord record, String column) throws Failure {
        return project.outcome(record)
                .orElseThrow()
                .input()
                .table("readings")
                .column(column)
                .numbers();
    }

    private String statusAfter(String command) {
        assertThat(run(command).status()).as(command).isZero();
        return firstRecord().get("status").getAsString() + " " + firstRecord().get("revision");
    }

    private JsonObject firstRecord() {
        return list().getAsJsonArray("records").get(0).getAsJsonObject();
    }

    private JsonObject list() {
        return JsonParser.parseString(run("list --json @job.soilbench").out()).getAsJsonObject();
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    /** Runs a command in which {@code @} starts a path in the test's folder. */
    private Product.Result run(String command) {
        return Bench.run(Arrays.stream(command.split(" "))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new));
    }
}
