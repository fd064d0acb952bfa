package org.soilbench.tests.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Attachment;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Readings;
import org.soilbench.project.Readings.Part;
import org.soilbench.project.Readings.Taken;
import org.soilbench.sheets.ImportProfile;
import org.soilbench.sheets.ImportProfile.Mapping;
import org.soilbench.sheets.LoggerSurvey;
import org.soilbench.sheets.Proposal;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Checkout;
import org.soilbench.tests.SyntheticSpecimen;
import org.soilbench.tests.UndrainedCamClay;

/** Synthetic logger files go into records that exist, one specimen at a time. */
class ReadingsTest {
    private static final UndrainedCamClay CLAY = new UndrainedCamClay(0.19, 0.045, 1.12, 0.24);
    private static final List<SyntheticSpecimen> SPECIMENS =
            List.of(new SyntheticSpecimen(CLAY, 1, 100, 3), new SyntheticSpecimen(CLAY, 2, 200, 1.5));
    private static final int SHEAR_READINGS = 601;

    @Test
    void filesImportedOneByOneInAnyOrderGiveTheSameAsTogether(@TempDir Path folder) throws Failure, IOException {
        try (var bench = new Bench(folder, "site")) {
            Part first = new Part(SPECIMENS.getFirst().export(folder), "", "1");
            Part second = new Part(SPECIMENS.getLast().export(folder), "", "2");
            Data specimens = Checkout.sheet(SyntheticSpecimen.sheet(SPECIMENS)).input();
            SoilRecord record = bench.project.editAndGet("add", edit -> {
                SoilRecord added = edit.addRecord(bench.project.site(), "triaxial-cu");
                edit.record(added).setInput(specimens);
                return added;
            });

            for (Part part : List.of(second, first, second)) {
                bench.project.edit("import", edit -> gdslab(part).importInto(edit, record, done -> {}));
            }

            assertThat(bench.input(record))
                    .isEqualTo(gdslab(first, second).into(specimens).input());
            assertThat(bench.input(record).table("readings").size()).isEqualTo(2 * SHEAR_READINGS);
            assertThat(gdslab(first).into(bench.input(record)).replaced()).isEqualTo(SHEAR_READINGS);
            assertThat(bench.results(record).table("specimens").size()).isEqualTo(2);
            assertThat(record.getAttachments())
                    .extracting(Attachment::getName)
                    .containsExactly("specimen-2.gds", "specimen-1.gds");
            assertThat(bench.project.bytes(record.getAttachments().getLast()))
                    .isEqualTo(Files.readAllBytes(first.file()));
        }
    }

    @Test
    void addsASpecimenThatTheRecordLacksAndRefusesTwoFilesForOne(@TempDir Path folder) throws Failure, IOException {
        Path file = SPECIMENS.getFirst().export(folder);
        Readings readings = gdslab(new Part(file, "1", "A"));
        Taken taken = readings.into(Data.EMPTY);
        Field specimen = taken.table().column("specimen").orElseThrow();

        assertThat(Readings.owners(readings.module(), taken.input(), specimen)).containsExactly("A");
        assertThat(Readings.nextOwner(readings.module(), taken.input(), taken.table(), specimen, List.of("1")))
                .isEqualTo("2");
        assertThat(taken.rows().size()).isEqualTo(SHEAR_READINGS - 1);
        assertThat(LoggerSurvey.stages(file, readings.profile())).containsExactly("1", "2");
        assertThatThrownBy(() -> gdslab(new Part(file, "1", "A"), new Part(file, "2", "A"))
                        .into(Data.EMPTY))
                .hasMessageContaining("another file is of specimen A");
    }

    @Test
    void aChangedMappingKeepsTheOthers(@TempDir Path folder) throws Failure, IOException {
        Readings readings = gdslab(new Part(SPECIMENS.getFirst().export(folder), "", "1"));
        Taken plain = readings.into(Data.EMPTY);
        Field load = plain.table().column("load").orElseThrow();
        var zeroed = new Mapping("load", "Load Cell (kN)", "", false, true, "", false);

        ImportProfile changed = readings.profile().withMapping(plain.table(), load, Optional.of(zeroed));
        Table rows = new Readings(readings.module(), changed, readings.parts())
                .into(Data.EMPTY)
                .rows();

        double[] loads = plain.rows().column("load").numbers();
        assertThat(changed.columns()).hasSameSizeAs(readings.profile().columns());
        assertThat(rows.column("load").numbers()[100]).isCloseTo(loads[100] - loads[0], within(1e-9));
        assertThat(rows.column("porePressure")).isEqualTo(plain.rows().column("porePressure"));
    }

    @Test
    void aStatedHeaderRowAndSeparatorDecideTheHeadings(@TempDir Path folder) throws Failure, IOException {
        Path file = Files.writeString(folder.resolve("rig.txt"), "Rig 2\n\nt;F\nchannel A;channel B\n0;1,5\n1;2,5\n");
        TableForm table =
                Checkout.engine().module("crs").inputForm().table("readings").orElseThrow();
        var stated = new ImportProfile("", "", "", "semicolon", "", 3, "", "", List.of());

        assertThat(Proposal.of(file, table).headings()).containsExactly("channel A", "channel B");
        assertThat(Proposal.of(file, table, stated).headings()).containsExactly("t", "F");
    }

    @Test
    void findsAColumnsUnitInItsHeadingOrBelowIt(@TempDir Path folder) throws Failure, IOException {
        Path file =
                Files.writeString(folder.resolve("rig.txt"), "Zeit (s);Kraft;Weg;u\n;kN;mm;\n0;1,5;0;0\n1;2,5;1;0\n");
        Proposal start = Proposal.of(
                file,
                Checkout.engine().module("crs").inputForm().table("readings").orElseThrow());

        assertThat(List.of("Zeit", "Kraft", "#3", "u", "other"))
                .map(start::unitOf)
                .containsExactly("s", "kN", "mm", "", "");
    }

    private static Readings gdslab(Part... parts) throws Failure {
        return new Readings(Checkout.engine().module("triaxial-cu"), ImportProfile.find("gdslab"), List.of(parts));
    }
}
