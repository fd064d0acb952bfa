package org.soilbench.tests.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.api.Place;
import org.soilbench.charts.ModelOverlay;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Titles;
import org.soilbench.project.design.Candidate;
import org.soilbench.project.design.Comparison;
import org.soilbench.project.design.Parameter;
import org.soilbench.tests.Bench;

/** From chosen tests to fitted models, held parameters and a comparison. */
class CalibrateTest {
    private static final String CAM_CLAY = "modified-cam-clay";

    @Test
    void takesWhatAModelCanRepresentAndSaysWhyNotTheRest(@TempDir Path folder) throws Failure {
        try (var bench = new Bench(folder, "site")) {
            SoilRecord isotropic = bench.addCase("triaxial-cu", "example");
            SoilRecord anisotropic = bench.addCase("triaxial-cu", "k0-consolidated");
            SoilRecord broken = bench.addCase("triaxial-cd", "example");
            bench.set(broken, Place.cell("specimens", 0, "cellPressure"), -1.0);
            SoilRecord water = bench.addCase("water-content", "example");
            List<SoilRecord> tests = List.of(isotropic, anisotropic, broken, water);

            Candidate clay = candidate(bench, CAM_CLAY, tests);

            assertThat(clay.taken()).containsExactly(isotropic);
            assertThat(clay.refused()).containsOnlyKeys(anisotropic, broken);
            assertThat(String.valueOf(clay.refused().get(anisotropic))).contains("consolidated anisotropically");
            assertThat(String.valueOf(clay.refused().get(broken))).contains("no results");
            assertThat(calibrate(bench, clay).getFirst().getSources()).containsExactly(isotropic.getNumber());
            assertThatThrownBy(() -> calibrate(bench, candidate(bench, CAM_CLAY, List.of(anisotropic))))
                    .hasMessageContaining("none of these tests");
        }
    }

    @Test
    void doesNotGuessWhichGradingIsTheFilter(@TempDir Path folder) throws Failure {
        try (var bench = new Bench(folder, "site")) {
            assertThat(Candidate.of(bench.project, List.of(bench.addCase("particle-size", "example"))))
                    .isEmpty();
        }
    }

    @Test
    void anExcludedPointStaysExcludedWhenItsTestIsCorrected(@TempDir Path folder) throws Failure {
        try (var bench = new Bench(folder, "site")) {
            SoilRecord test = bench.addCase("oedometer", "example");
            SoilRecord model = calibrate(bench, candidate(bench, "compression-index", List.of(test)))
                    .getFirst();
            Place mark = Place.cell("measurements", 5, "excluded");
            Place voidRatio = Place.cell("measurements", 5, "voidRatio");
            bench.set(model, mark, true);
            Object before = bench.input(model).get(voidRatio);

            bench.set(test, Place.field("specificGravity"), 2.72);
            assertThat(bench.input(model).get(voidRatio)).isNotNull().isNotEqualTo(before);
            assertThat(bench.input(model).get(mark)).isEqualTo(true);

            bench.set(test, Place.field("specificGravity"), "2.7O");
            assertThat(bench.input(model).get(voidRatio)).isNull();
            assertThat(bench.project.outcome(model)).isEmpty();

            bench.set(test, Place.field("specificGravity"), 2.7);
            assertThat(bench.input(model).get(voidRatio)).isEqualTo(before);
            assertThat(bench.input(model).get(mark)).isEqualTo(true);

            var other = (SoilRecord) bench.project.editAndGet("duplicate", edit -> edit.duplicate(test));
            bench.link(model, Place.table("measurements"), other);
            assertThat(bench.input(model).get(mark)).isNull();
        }
    }

    @Test
    void anExclusionFromAnUnnamedCurveOutlastsAMistypedSource(@TempDir Path folder) throws Failure {
        try (var bench = new Bench(folder, "site")) {
            SoilRecord test = bench.addCase("particle-size", "example");
            SoilRecord filter = bench.addCase("filter", "example");
            Place mark = Place.cell("soilGrading", 3, "excluded");
            bench.link(filter, Place.table("soilGrading"), test);
            bench.set(filter, mark, true);
            var linked = bench.input(filter);
            double mass = bench.input(test).number("totalDryMass");

            bench.set(test, Place.field("totalDryMass"), -1.0);
            assertThat(bench.project.outcome(filter)).isEmpty();
            bench.set(test, Place.field("totalDryMass"), mass);

            assertThat(bench.input(filter)).isEqualTo(linked);
        }
    }

    @Test
    void twoFitsOfOneModelHaveDifferentTitles(@TempDir Path folder) throws Failure {
        try (var bench = new Bench(folder, "site")) {
            Candidate candidate = candidate(bench, "compression-index", List.of(bench.addCase("oedometer", "example")));
            SoilRecord first = calibrate(bench, candidate).getFirst();
            SoilRecord second = calibrate(bench, candidate).getFirst();

            assertThat(Titles.of(bench.project, second).english())
                    .isEqualTo(Titles.of(bench.project, first).english() + " #" + second.getNumber());
        }
    }

    @Test
    void aCancelledFitLeavesNothing(@TempDir Path folder) throws Failure {
        try (var bench = new Bench(folder, "site")) {
            SoilRecord test = bench.addCase("triaxial-cu", "example");
            Candidate clay = candidate(bench, CAM_CLAY, List.of(test));
            var calls = new AtomicInteger();

            assertThatThrownBy(() -> bench.project.edit(
                            "calibrate",
                            edit -> clay.calibrate(edit, done -> {
                                if (calls.incrementAndGet() > 10) {
                                    throw new CancellationException();
                                }
                            })))
                    .isInstanceOf(CancellationException.class);

            assertThat(bench.project.all(SoilRecord.class)).containsExactly(test);
        }
    }

    @Test
    void holdingAllKeepsTheFitAndFreeingAllFindsItAgain(@TempDir Path folder) throws Failure {
        try (var bench = new Bench(folder, "site")) {
            List<SoilRecord> tests = List.of(bench.addCase("oedometer", "example"));
            Candidate candidate = candidate(bench, "compression-index", tests);
            Outcome fitted = bench.outcome(calibrate(bench, candidate).getFirst());

            Outcome held = candidate.model().calculate(Parameter.holdAll(fitted));

            assertThat(Parameter.of(fitted)).hasSize(3).allMatch(Parameter::fitted);
            assertThat(Parameter.of(held)).hasSize(3).noneMatch(Parameter::fitted);
            assertThat(held.results().number("rmse")).isCloseTo(fitted.results().number("rmse"), within(1e-12));
            assertThat(Parameter.freeAll(held.inputForm(), held.input())).isEqualTo(fitted.input());
        }
    }

    @Test
    void aModelOfOneHistoryGetsARecordForEachTest(@TempDir Path folder) throws Failure {
        try (var bench = new Bench(folder, "site")) {
            SoilRecord first = bench.addCase("cyclic-triaxial", "example");
            var second = (SoilRecord) bench.project.editAndGet("duplicate", edit -> edit.duplicate(first));

            List<SoilRecord> models = calibrate(bench, candidate(bench, "pore-pressure-ad", List.of(first, second)));

            assertThat(models)
                    .extracting(model -> List.copyOf(model.getSources()))
                    .containsExactly(List.of(first.getNumber()), List.of(second.getNumber()));
            assertThat(bench.input(models.getFirst()).number("effectiveConfiningStress"))
                    .isEqualTo(100);
            assertThat(Comparison.of(bench.project, models).isOnSameTests()).isFalse();
            assertThatThrownBy(() -> bench.link(models.getFirst(), Place.table("measurements"), first, second))
                    .hasMessageContaining("one test only");
        }
    }

    @Test
    void comparesThreePorePressureModelsOnOneTest(@TempDir Path folder) throws Failure {
        try (var bench = new Bench(folder, "site")) {
            List<SoilRecord> tests = List.of(bench.addCase("cyclic-triaxial", "example"));
            List<SoilRecord> models = new ArrayList<>();
            for (String type : List.of("pore-pressure-seed", "pore-pressure-chang", "pore-pressure-ad")) {
                models.addAll(calibrate(bench, candidate(bench, type, tests)));
            }
            Comparison.Model unfinished =
                    Comparison.of(bench.project, models).models().get(1);
            assertThat(unfinished.lines()).isEmpty();
            assertThat(unfinished.remarks().toString()).contains("friction angle");
            bench.set(models.get(1), Place.field("frictionAngle"), 33.0);
            bench.set(models.get(1), Place.field("resistanceExponent"), -0.2);
            bench.set(models.get(1), Place.field("alphaSlope"), 6.1);

            Comparison comparison = Comparison.of(bench.project, models);
            var overlay = new ModelOverlay();
            comparison
                    .models()
                    .forEach(model -> overlay.add(
                            model.name(), model.outcome().orElseThrow().charts()));

            assertThat(comparison.isOnSameTests()).isTrue();
            assertThat(comparison.models().getFirst().lines())
                    .extracting(line -> line.place().name())
                    .containsExactly("alpha", "cyclesToLiquefaction", "rmse");
            assertThat(comparison.models().get(1).lines())
                    .filteredOn(line -> line.error().isPresent())
                    .extracting(line -> line.place().name())
                    .containsExactly("resistanceCoefficient", "alphaIntercept");
            assertThat(overlay.figures().getFirst().marks())
                    .filteredOn(mark -> mark.role() == Figure.Role.FITTED)
                    .extracting(Figure.Mark::name)
                    .containsExactlyElementsOf(comparison.models().stream()
                            .map(Comparison.Model::name)
                            .toList());
        }
    }

    private static Candidate candidate(Bench bench, String type, List<SoilRecord> tests) throws Failure {
        return Candidate.of(bench.project, tests).stream()
                .filter(candidate -> candidate.model().type().equals(type))
                .findFirst()
                .orElseThrow();
    }

    private static List<SoilRecord> calibrate(Bench bench, Candidate candidate) throws Failure {
        return bench.project.editAndGet("calibrate", edit -> candidate.calibrate(edit, done -> {}));
    }
}
