package org.soilbench.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.SheetImport;
import org.soilbench.sheets.Sheet;
import org.soilbench.tests.Checkout;

/** Shear tests feed the models that can represent them, and tell the others why not. */
class LinkedCalibrationTest {
    @ParameterizedTest
    @CsvSource({
        "direct-shear, peakCohesion, peakFrictionAngle",
        "triaxial-cu, effectiveCohesion, effectiveFrictionAngle"
    })
    void failuresGiveTheTestsOwnEnvelope(String type, String cohesion, String angle, @TempDir Path folder)
            throws Failure {
        try (Project project = create(folder)) {
            SoilRecord test = add(project, type, "example");
            Data model = results(project, Calibrations.add(project, "mohr-coulomb", test));

            assertThat(model.number("cohesion"))
                    .isCloseTo(results(project, test).number(cohesion), within(1e-4));
            assertThat(model.number("frictionAngle"))
                    .isCloseTo(results(project, test).number(angle), within(1e-4));
        }
    }

    @Test
    void eachCurveBringsItsOwnInitialState(@TempDir Path folder) throws Failure {
        try (Project project = create(folder)) {
            SoilRecord undrained = add(project, "triaxial-cu", "example");
            SoilRecord drained = add(project, "triaxial-cd", "example");
            SoilRecord model = Calibrations.add(project, "modified-cam-clay", undrained, drained);
            Table rows = project.content(model).input().table("measurements");
            Table starts = rows.select(IntStream.range(0, rows.size())
                    .filter(row -> row == 0 || !Objects.equals(rows.get(row, "curve"), rows.get(row - 1, "curve")))
                    .toArray());

            assertThat(starts.column("effectiveConfiningStress").numbers())
                    .containsExactly(new double[] {100, 200, 400, 50, 100, 200}, within(0.5));
            assertThat(starts.column("initialVoidRatio").numbers())
                    .containsExactly(
                            DoubleStream.concat(voidRatios(project, undrained), voidRatios(project, drained))
                                    .toArray(),
                            within(1e-12));
            assertThat(IntStream.range(0, starts.size()).mapToObj(row -> starts.get(row, "drainage")))
                    .containsExactly("undrained", "undrained", "undrained", "drained", "drained", "drained");
        }
    }

    @Test
    void drainedCurvesGiveTheHyperbolicModelTheSandsStrength(@TempDir Path folder) throws Failure {
        try (Project project = create(folder)) {
            Data model =
                    results(project, Calibrations.add(project, "hyperbolic", add(project, "triaxial-cd", "example")));

            assertThat(model.table("curves").size()).isEqualTo(3);
            assertThat(model.number("frictionAngle")).isCloseTo(39, within(0.3));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "triaxial-cu, k0-consolidated, modified-cam-clay, consolidated anisotropically",
        "triaxial-cu, low-b, modified-cam-clay, no readings",
        "triaxial-cu, total-only-kgf, mohr-coulomb, total stresses only"
    })
    void anUnsuitableTestIsRefusedWithTheReason(
            String type, String sheet, String model, String reason, @TempDir Path folder) throws Failure {
        try (Project project = create(folder)) {
            SoilRecord test = add(project, type, sheet);

            assertThatThrownBy(() -> Calibrations.add(project, model, test)).hasMessageContaining(reason);
            assertThat(project.all(SoilRecord.class)).containsExactly(test);
        }
    }

    @ParameterizedTest
    @CsvSource({"triaxial-cu, modified-cam-clay", "triaxial-cd, hyperbolic"})
    void aTestFoundLaterToBeAnisotropicStopsItsModel(String type, String model, @TempDir Path folder) throws Failure {
        try (Project project = create(folder)) {
            SoilRecord test = add(project, type, "example");
            SoilRecord calibration = Calibrations.add(project, model, test);
            assertThat(project.outcome(calibration)).isPresent();

            project.edit("edit", edit -> edit.record(test).set(Place.cell("readings", 0, "load"), 80.0));

            assertThat(project.outcome(calibration)).isEmpty();
            assertThat(project.view(calibration).problems().getFirst().cause().english())
                    .contains("Specimen 1 was consolidated anisotropically");
        }
    }

    private static Project create(Path folder) throws Failure {
        return Project.create(folder.resolve("site.soilbench"), Checkout.engine());
    }

    private static SoilRecord add(Project project, String type, String name) throws Failure {
        Plugin plugin = project.engine().module(type).plugin();
        Sheet sheet =
                Checkout.sheet(plugin.read(plugin.file("cases/" + name + ".csv").orElseThrow()));
        return project.editAndGet(
                "import",
                edit -> SheetImport.add(edit, sheet, project.path().resolveSibling(name + ".csv"), "")
                        .record());
    }

    private static Data results(Project project, SoilRecord record) throws Failure {
        return project.outcome(record).orElseThrow().results();
    }

    private static DoubleStream voidRatios(Project project, SoilRecord test) throws Failure {
        return Arrays.stream(results(project, test)
                .table("specimens")
                .column("consolidatedVoidRatio")
                .numbers());
    }
}
