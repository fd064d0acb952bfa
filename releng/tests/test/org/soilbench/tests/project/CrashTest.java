package org.soilbench.tests.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Attachment;
import org.soilbench.model.site.Issue;
import org.soilbench.model.site.Revision;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.History;
import org.soilbench.project.Importer;
import org.soilbench.project.Project;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Checkout;
import org.soilbench.tests.Product;
import org.soilbench.tests.Samples;

/**
 * Kills the product in the middle of its work. The next writer must get the project, with every finished change and no
 * partial one. The environment's {@code SOILBENCH_KILLS} asks for more kills than one of each kind.
 */
class CrashTest {
    private static final int KILLS = Integer.parseInt(System.getenv().getOrDefault("SOILBENCH_KILLS", "1"));
    private static final int SHEETS = 200;

    @TempDir
    Path folder;

    static IntStream kills() {
        return IntStream.range(0, KILLS);
    }

    @ParameterizedTest
    @MethodSource("kills")
    void anImportOfManySheets(int kill) throws Exception {
        Path sheets = Samples.waterSheets(folder.resolve("sheets"), SHEETS);
        killWhen(
                () -> size("err") > 0 && exists("job.soilbench-journal"),
                30 * kill,
                "import",
                "job.soilbench",
                "sheets");
        long reported = Files.readString(folder.resolve("err"))
                .lines()
                .filter(line -> line.contains("added"))
                .count();

        try (Project project = reopen()) {
            List<SoilRecord> records = project.all(SoilRecord.class);
            assertThat((long) records.size()).isGreaterThanOrEqualTo(reported);
            assertThat(project.all(Sample.class)).hasSameSizeAs(records);
            for (int i = 0; i < records.size(); i++) {
                assertThat(project.outcome(records.get(i))
                                .orElseThrow()
                                .results()
                                .number("waterContent"))
                        .isCloseTo(i + 1, within(1e-9));
                assertThat(History.of(project, records.get(i))).isNotEmpty();
            }
            assertThat(new Importer(project, note -> {})
                            .importAll(List.of(sheets))
                            .refusals())
                    .isEmpty();
            assertThat(project.all(SoilRecord.class)).hasSize(SHEETS);
        }
    }

    @ParameterizedTest
    @MethodSource("kills")
    void anImportThatHasWrittenPartOfALongRecord(int kill) throws Exception {
        fill(1);
        byte[] before = Files.readAllBytes(folder.resolve("job.soilbench"));
        Samples.longRecord(folder.resolve("crs.csv"), 60_000);
        killWhen(() -> size("job.soilbench") > before.length, 20 * kill, "import", "job.soilbench", "crs.csv");

        try (Project project = reopen()) {
            List<SoilRecord> records = project.all(SoilRecord.class);
            if (records.size() == 1) {
                assertThat(project.path()).hasBinaryContent(before);
            } else {
                assertThat(project.outcome(records.getFirst())
                                .orElseThrow()
                                .input()
                                .table("readings")
                                .size())
                        .isEqualTo(60_000);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("kills")
    void anEditOfManyRecords(int kill) throws Exception {
        fill(SHEETS);
        killWhen(() -> exists("job.soilbench-journal"), 100 * kill, "approve", "job.soilbench", "--all");

        try (Project project = reopen()) {
            long approved = project.all(SoilRecord.class).stream()
                    .filter(record -> record.getStatus() == Status.APPROVED)
                    .count();
            assertThat(approved)
                    .isIn(0L, (long) SHEETS)
                    .isEqualTo(project.all(Revision.class).size());
        }
    }

    @ParameterizedTest
    @MethodSource("kills")
    void anIssue(int kill) throws Exception {
        fill(1);
        assertThat(Bench.run("approve", folder.resolve("job.soilbench").toString(), "--all")
                        .status())
                .isZero();
        // The folder is made once the report is printed, just before the issue is stored.
        killWhen(() -> exists("issued"), 10 * kill, "issue", "job.soilbench", "-o", "issued");

        try (Project project = reopen()) {
            Map<String, byte[]> kept = new HashMap<>();
            for (Attachment file : project.all(Attachment.class)) {
                kept.put(file.getName(), project.bytes(file));
            }
            assertThat(kept).hasSize(2 * project.all(Issue.class).size());
            for (String name : folder.resolve("issued").toFile().list((parent, file) -> !file.startsWith("."))) {
                assertThat(kept).containsKey(name);
                assertThat(folder.resolve("issued").resolve(name)).hasBinaryContent(kept.get(name));
            }
        }
    }

    private void fill(int records) throws Exception {
        try (var bench = new Bench(folder, "job")) {
            bench.take(Samples.waterSheets(folder.resolve("sheets"), records));
        }
    }

    /** Kills the command so many milliseconds after a moment has come. */
    private void killWhen(BooleanSupplier moment, int delay, String... command) throws Exception {
        Process process = Product.start(folder, folder.resolve("err"), command);
        try {
            while (!moment.getAsBoolean()) {
                assertThat(process.isAlive())
                        .as(() -> "ended too soon: " + List.of(command))
                        .isTrue();
                LockSupport.parkNanos(100_000);
            }
            Thread.sleep(delay);
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    private Project reopen() throws Failure {
        Project project = Project.open(folder.resolve("job.soilbench"), Checkout.engine(), Duration.ZERO);
        assertThat(project.readOnly()).isEmpty();
        return project;
    }

    private boolean exists(String name) {
        return Files.exists(folder.resolve(name));
    }

    private long size(String name) {
        return folder.resolve(name).toFile().length();
    }
}
