package org.soilbench.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.soilbench.sheets.SavedFormsTest.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.text.Failure;
import org.soilbench.sheets.ImportProfile.Mapping;
import org.soilbench.sheets.LoggerImport.Export;
import org.soilbench.sheets.LoggerImport.Filled;

class LoggerImportTest {
    /** Synthetic, in the layout that GDSLAB is described as having. */
    private static final String GDSLAB = "Initial Height (mm):,76\n".repeat(57) + """
            "Stage Number","Time since start of test (s)","Time since start of stage (s)","Back Volume (mm³)",\
            "Load Cell (kN)","Pore Pressure (kPa)","Axial Displacement (mm)"
            1,0,0,0,0,300,0
            1,600,600,-900,0,300,0.25
            2,600,0,-900,0.01,300,0.25
            2,660,60,-900,0.11,340.5,1.25
            """;

    private static final String RIG = """
            Rig 2, bench 1
            Elapsed time;Force;Dial;Note
            s;kgf;mm;
            0;0;10,5;start
            30;10;10,25;
            """;

    @TempDir
    Path folder = Path.of("");

    @Test
    void eachFileFeedsItsSpecimenWithTheLastStageZeroed() throws IOException, Failure {
        Path first = save("a.gds", GDSLAB);
        Path second = save("b.gds", GDSLAB.replace("0.11", "0.2").replace("Cell (kN)", "Cell (N)"));
        Filled filled = fill("gdslab", first, second);
        Table readings = filled.sheet().input().table("readings");

        assertThat(readings.column("specimen")).isEqualTo(column("A", "A", "B", "B"));
        assertThat(readings.column("time")).isEqualTo(column(0.0, 1.0, 0.0, 1.0));
        assertThat(readings.column("axialDisplacement")).isEqualTo(column(0.0, 1.0, 0.0, 1.0));
        assertThat(readings.column("load")).isEqualTo(column(10.0, 110.0, 0.01, 0.2));
        assertThat(filled.originals()).containsExactly(first, second);
        assertThat(filled.notes().getLast()).asString().endsWith("b.gds: 2 readings of stage 2, for specimen B");
    }

    @Test
    void aRefusalNamesTheRowOfTheLoggerFile() throws IOException, Failure {
        Sheet sheet = fill("gdslab", save("a.gds", GDSLAB), save("b.gds", GDSLAB.replace("0.11", "-1")))
                .sheet();
        assertThatThrownBy(sheet::calculate).hasMessageContaining("b.gds, row 62, load: -1000 N must be at least");
    }

    @Test
    void refusesFilesThatDoNotFit() throws IOException, Failure {
        Path good = save("a.gds", GDSLAB);
        Path renamed = save("b.gds", GDSLAB.replace("Load Cell", "Load Cell 1"));
        assertThatThrownBy(() -> fill("gdslab", good)).hasMessageContaining("[specimens] has 2 rows, and 1 logger");
        assertThatThrownBy(() -> fill("gdslab", good, renamed))
                .hasMessageContaining("did you mean 'Load Cell 1 (kN)'?");
        var reading = new LoggerImport(ImportProfile.find("gdslab"), Probe.module());
        assertThatThrownBy(() -> reading.rows(new Export(good, "7")))
                .hasMessageEndingWith("no row has '7' under 'Stage Number'");
    }

    @Test
    void aSavedProfileGivesSignsZerosAndConstants() throws IOException, Failure {
        var profile = new ImportProfile(
                "Rig 2",
                "readings",
                "windows-1252",
                "semicolon",
                "comma",
                2,
                "",
                "",
                List.of(
                        Mapping.of("load", "Force"),
                        new Mapping("axial displacement", "#3", "", true, true, "", false),
                        new Mapping("specimen", "", "", false, false, "B", false)));
        Path file = folder.resolve("rig.profile");
        profile.write(file);
        Table readings =
                fill(file.toString(), save("a.txt", RIG)).sheet().input().table("readings");

        assertThat(ImportProfile.read(file)).isEqualTo(profile);
        assertThat(readings.column("load")).isEqualTo(column(0.0, 98.0665));
        assertThat(readings.column("axialDisplacement")).isEqualTo(column(0.0, 0.25));
        assertThat(readings.column("specimen")).isEqualTo(column("B", "B"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            laod,Force,,         | did you mean 'load'?
            load,Force,,1        | give either a heading or a constant
            load,Force,N,        | the unit is given as both 'N' and 'kgf'
            load,Dial,,          | the unit 'mm' does not convert to N
            """)
    void refusesAProfileThatDoesNotFit(String mapping, String cause) throws IOException {
        Path profile = save(
                "p.profile", "type,import-profile\ntable,readings\n[columns]\nfeeds,heading,unit,constant\n" + mapping);
        Path logger = save("a.txt", RIG);
        assertThatThrownBy(() -> fill(profile.toString(), logger, logger)).hasMessageContaining(cause);
    }

    @Test
    void proposesWhatTheHeadingsSuggest() throws IOException, Failure {
        Proposal rig = propose(RIG.replace("Force", "Axial load"));
        assertThat(rig.headings()).containsExactly("Elapsed time", "Axial load", "Dial", "Note");
        assertThat(rig.profile().separator()).isEqualTo("semicolon");
        assertThat(rig.profile().columns())
                .containsExactly(Mapping.of("time", "Elapsed time"), Mapping.of("load", "Axial load"));
        assertThat(propose(GDSLAB).profile()).isEqualTo(ImportProfile.find("gdslab"));
        assertThat(propose("  0.0   1.5\n  1.0   2.5\n").headings()).containsExactly("#1", "#2");
    }

    private Proposal propose(String text) throws IOException, Failure {
        return Proposal.of(save("a.txt", text), Probe.table("readings"));
    }

    private static Filled fill(String profile, Path... loggers) throws Failure {
        Sheet sheet = Probe.reader().read("s.csv", "type,probe\n[specimens]\nspecimen\nA\nB");
        List<Export> exports =
                Arrays.stream(loggers).map(file -> new Export(file, "")).toList();
        return new LoggerImport(ImportProfile.find(profile), sheet.module()).fill(sheet, exports);
    }

    private Path save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text, ISO_8859_1);
    }
}
