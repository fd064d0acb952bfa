package org.soilbench.tests.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilbench.api.Place;
import org.soilbench.engine.Engine;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.RecordView;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Checkout;

/** What becomes of a record when its module is upgraded, is older than the record, or is missing. */
class ModuleVersionsTest {
    @TempDir
    Path folder;

    @Test
    void aDraftIsMigratedAndFollowsTheNewVersion() throws Failure, IOException {
        Path file = savedBy(1, Penetrometer.SHEET, false);

        try (Bench bench = opened(file, PenetrometerBundle.installed(2, folder))) {
            assertThat(bench.input(only(bench)).fields())
                    .containsOnly(Map.entry("resistance", 250.0), Map.entry("push", 6.0));
            assertThat(bench.results(only(bench)).number("strength")).isEqualTo(125);
        }
    }

    @Test
    void anApprovedResultIsKeptAndMarked() throws Failure, IOException {
        Path file = savedBy(1, Penetrometer.SHEET, true);

        try (Bench bench = opened(file, PenetrometerBundle.installed(2, folder))) {
            SoilRecord record = only(bench);
            assertThat(bench.results(record).number("strength")).isEqualTo(100);
            assertThat(bench.project.view(record).outdated()).isTrue();

            bench.project.edit("reopen", edit -> edit.status(record).reopen("Corrected factor"));

            assertThat(bench.results(record).number("strength")).isEqualTo(125);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRecordThatNoInstalledModuleCanReadLosesNothing(boolean missing) throws Failure, IOException {
        Path file = savedBy(2, "type,penetrometer\nlocation,TP-1\nresistance (kPa),250\n", false);
        Engine poorer = missing ? Checkout.engine() : PenetrometerBundle.installed(1, folder);

        try (Bench bench = opened(file, poorer)) {
            SoilRecord record = only(bench);
            RecordView view = bench.project.view(record);
            assertThat(view.outcome()
                            .orElseThrow()
                            .reported(Place.field("strength"))
                            .orElseThrow()
                            .english())
                    .isEqualTo("125.0");
            assertThat(view.locked().orElseThrow().english()).contains("install", "penetrometer");
            assertThatThrownBy(() -> bench.set(record, Place.field("resistance"), 1.0))
                    .hasMessageContaining("read-only");
            bench.add("w.csv", Bench.waterContent("A", 20));
        }

        try (Bench bench = opened(file, PenetrometerBundle.installed(2, folder))) {
            bench.set(only(bench), Place.field("push"), 6.0);
            assertThat(bench.results(only(bench)).number("strength")).isEqualTo(125);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCorrectedResultReachesWhatLinksToIt(boolean approved) throws Failure, IOException {
        Path file = savedBy(1, Penetrometer.SHEET, false);
        int number;
        try (Bench bench = opened(file, PenetrometerBundle.installed(1, folder))) {
            SoilRecord source = only(bench);
            SoilRecord taker = bench.add("m.csv", "type,mohr-coulomb\ncohesion (kPa),1\nfriction angle (deg),30\n");
            bench.link(taker, Place.field("cohesion"), source);
            if (approved) {
                bench.approve(taker);
            }
            number = taker.getNumber();
        }

        try (Bench bench = opened(file, PenetrometerBundle.installed(2, folder))) {
            RecordView view = bench.project.view(bench.project.record(String.valueOf(number)));
            assertThat(view.content().input().number("cohesion")).isEqualTo(approved ? 100 : 125);
            assertThat(view.outcome().orElseThrow().results().number("cohesion"))
                    .isEqualTo(approved ? 100 : 125);
            assertThat(view.outdated()).isEqualTo(approved);
        }
    }

    private Path savedBy(int version, String sheet, boolean approved) throws Failure, IOException {
        try (Bench bench = new Bench(
                Project.create(folder.resolve("job.soilbench"), PenetrometerBundle.installed(version, folder)))) {
            SoilRecord record = bench.add("p.csv", sheet);
            if (approved) {
                bench.approve(record);
            }
            return bench.project.path();
        }
    }

    private static Bench opened(Path file, Engine engine) throws Failure {
        return new Bench(Project.open(file, engine, Duration.ZERO));
    }

    private static SoilRecord only(Bench bench) {
        return bench.project.all(SoilRecord.class).getFirst();
    }
}
