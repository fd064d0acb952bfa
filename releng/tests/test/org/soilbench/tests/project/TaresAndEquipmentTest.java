package org.soilbench.tests.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.profile.LabProfile;
import org.soilbench.project.Project;
import org.soilbench.project.StatusChange;
import org.soilbench.sheets.SheetReader;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Checkout;

class TaresAndEquipmentTest {
    private static final String LAB = """
            [containers]
            A1 = 10 g
            A2 = 20 g
            [equipment Balance 1]
            calibrated until = 2025-06-30
            balance resolution = 1 mg
            [equipment Balance 2]
            calibrated until = 2026-06-30
            balance resolution = 0.1 g
            [equipment Oven]
            calibrated until = 2025-03-31
            """;
    private static final String WATER = """
            type,water-content
            sample,S-1
            %s
            [determinations]
            container,container mass,wet mass,dry mass,water content
            a1,,35,30,
            A1,5,35,30,
            A2,,,,22
            """;
    private static final Place CONTAINER = Place.cell("determinations", 0, "container");
    private static final Place TARE = Place.cell("determinations", 0, "containerMass");

    @TempDir
    Path folder;

    private LabProfile lab;

    @BeforeEach
    void writeProfile() throws Exception {
        lab = LabProfile.load(Files.writeString(folder.resolve("lab.ini"), LAB));
    }

    @Test
    void aContainerFillsOnlyATareThatIsNeededAndNotTyped() throws Failure {
        assertThat(calculate("")
                        .results()
                        .table("determinations")
                        .column("waterContent")
                        .numbers())
                .containsExactly(25, 20, 22);
    }

    @Test
    void anInstrumentGivesItsConstantUnlessOneIsTyped() throws Failure {
        assertThat(calculate("equipment,balance 1").input().number("balanceResolution"))
                .isEqualTo(0.001);
        assertThat(calculate("equipment,Balance 1\nbalance resolution,0.02")
                        .input()
                        .number("balanceResolution"))
                .isEqualTo(0.02);
    }

    @Test
    void warnsFromTheDayAfterTheFirstCalibrationExpires() throws Failure {
        String equipment = "equipment,\"Balance 1, Oven\"\n";
        assertThat(codes(calculate(equipment + "tested on,2025-03-31")))
                .noneMatch(code -> code.startsWith("calibration"));
        assertThat(codes(calculate(equipment + "tested on,2025-04-01"))).contains("calibration-expired");
        assertThat(codes(calculate(equipment))).contains("calibration-expired");
    }

    @Test
    void anInstrumentInDoubtIsNeverPassedOver() throws Failure {
        assertThatThrownBy(() -> calculate("equipment,Balance 3"))
                .hasMessageStartingWith("w.csv, row 3, equipment: 'Balance 3' is not in the lab profile");
        assertThatThrownBy(() -> calculate("equipment,\"Balance 1, Balance 2\""))
                .hasMessageContaining("different values");
        lab = new LabProfile(lab.file(), lab.laboratory(), lab.tares(), List.of(), Map.of());
        assertThat(codes(calculate("equipment,Balance 3"))).contains("calibration-unknown");
    }

    @Test
    void aRecordKeepsTheValuesUsedWhenTheProfileChanges() throws Exception {
        String sheet = WATER.formatted("equipment,Balance 1\ntested on,2025-07-01");
        try (var bench = new Bench(folder, "job")) {
            bench.project.useLab(lab);
            SoilRecord record = bench.take("w.csv", sheet);
            Outcome first = bench.outcome(record);
            String changed = LAB.replace("10 g", "11 g").replace("2025-06-30", "2027-06-30");
            bench.project.useLab(LabProfile.load(Files.writeString(lab.file(), changed)));
            bench.take("w.csv", sheet);
            bench.project.edit("edit", edit -> edit.record(record).set(Place.field("dryingTemperature"), 110.0));
            assertThat(StatusChange.APPROVE
                            .apply(bench.project, List.of(record))
                            .refusals())
                    .isEmpty();

            assertThat(bench.outcome(record).results()).isEqualTo(first.results());
            assertThat(codes(bench.outcome(record))).contains("calibration-expired");
        }
    }

    @Test
    void anEditThatRenamesTakesTheNewValuesAndDropsTheOld() throws Exception {
        try (var bench = new Bench(folder, "job")) {
            Project project = bench.project;
            project.useLab(lab);
            SoilRecord record = bench.take("w.csv", WATER.formatted("equipment,Balance 1\ntested on,2025-07-01"));
            Data header = project.content(record).header().with(Place.field("equipment"), "Balance 2");
            project.edit("edit", edit -> edit.record(record).setHeader(header));
            assertThat(project.content(record).input().number("balanceResolution"))
                    .isEqualTo(0.1);
            assertThat(codes(bench.outcome(record))).doesNotContain("calibration-expired");

            assertThat(tareAfter(project, record, CONTAINER, "A2")).isEqualTo(20.0);
            assertThat(tareAfter(project, record, CONTAINER, "unlisted")).isNull();
            assertThat(tareAfter(project, record, TARE, 12.0)).isEqualTo(12.0);
            assertThat(tareAfter(project, record, CONTAINER, "A1")).isEqualTo(12.0);
        }
    }

    @ParameterizedTest
    @MethodSource("org.soilbench.tests.Checkout#moduleTypes")
    void noModuleAsksForAConstantInATable(String type) throws Failure {
        assertThat(Checkout.engine().module(type).inputForm().tables().stream()
                        .flatMap(table -> table.columns().stream()))
                .noneMatch(column -> column.detail("profile").equals("constant"));
    }

    private static Object tareAfter(Project project, SoilRecord record, Place place, Object value) throws Failure {
        project.edit("edit", edit -> edit.record(record).set(place, value));
        return project.content(record).input().get(TARE);
    }

    private Outcome calculate(String fields) throws Failure {
        return new SheetReader(Checkout.engine(), lab, note -> {})
                .read("w.csv", WATER.formatted(fields))
                .calculate();
    }

    private static List<String> codes(Outcome outcome) {
        return outcome.findings().stream().map(Finding::code).toList();
    }
}
