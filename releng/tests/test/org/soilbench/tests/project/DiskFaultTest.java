package org.soilbench.tests.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Exporter;
import org.soilbench.project.Importer;
import org.soilbench.project.Project;
import org.soilbench.sheets.cells.Limits;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Checkout;
import org.soilbench.tests.Product;
import org.soilbench.tests.Samples;

/** A full disk, a read-only folder and a small heap each give one line, and harm nothing. */
@EnabledOnOs(OS.LINUX)
class DiskFaultTest {
    /** No file may grow past 2 MB. */
    private static final List<String> FULL_DISK = List.of("prlimit", "--fsize=2000000");

    @TempDir
    Path folder;

    private Path project;
    private Path sheet;

    @BeforeEach
    void makeProject() throws Exception {
        sheet = Samples.longRecord(folder.resolve("crs.csv"), 40_000);
        try (var bench = new Bench(Files.createDirectory(folder.resolve("job")), "job")) {
            bench.take(Samples.waterSheets(folder.resolve("sheets"), 1));
            project = bench.project.path();
        }
    }

    @Test
    void aFullDiskRefusesTheFileThatDoesNotFitAndTakesTheNext() throws Exception {
        Files.writeString(folder.resolve("2.csv"), Samples.water(2));
        Product.Result result = Product.runUnder(FULL_DISK, folder, "import", "job/job.soilbench", "crs.csv", "2.csv");

        assertThat(result.status()).isOne();
        assertThat(result.err())
                .contains("crs.csv: job/job.soilbench cannot be written", "may be full", "2.csv: added")
                .hasLineCount(2);
        try (Project read = Project.read(project, Checkout.engine())) {
            assertThat(read.all(SoilRecord.class))
                    .allSatisfy(record -> assertThat(
                                    read.outcome(record).orElseThrow().type())
                            .isEqualTo("water-content"))
                    .hasSize(2);
        }
        assertThat(project.getParent().toFile().list()).containsExactly("job.soilbench");
    }

    @Test
    void anExportThatDoesNotFitLeavesTheLastOneWhole() throws Exception {
        Path out = folder.resolve("out");
        try (Project open = Project.open(project, Checkout.engine(), Duration.ZERO)) {
            new Importer(open, note -> {}).importAll(List.of(sheet));
            new Exporter(open, Text.ENGLISH, note -> {}).sheets(out);
        }
        for (var file : out.toFile().listFiles()) {
            Files.writeString(file.toPath(), "old");
        }
        Product.Result result = Product.runUnder(FULL_DISK, folder, "export", "job/job.soilbench", "-o", "out");

        assertThat(result.status()).isOne();
        assertThat(result.err()).startsWith("soilbench: out cannot be written").hasLineCount(1);
        assertThat(out.toFile().listFiles())
                .hasSize(2)
                .allSatisfy(file -> assertThat(file).hasContent("old"));
    }

    @Test
    void aProjectInAReadOnlyFolderCanBeReadButNotChanged() throws Exception {
        byte[] before = Files.readAllBytes(project);
        Files.setPosixFilePermissions(project.getParent(), PosixFilePermissions.fromString("r-xr-xr-x"));
        List<String> ordinaryUser = Files.isWritable(project.getParent())
                ? List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
                : List.of();
        Product.Result approve = Product.runUnder(ordinaryUser, folder, "approve", "job/job.soilbench", "--all");
        Product.Result export = Product.runUnder(ordinaryUser, folder, "export", "job/job.soilbench", "-o", "s.csv");

        assertThat(approve.status()).isOne();
        assertThat(approve.err()).contains("read-only").hasLineCount(1);
        assertThat(export.status()).isZero();
        assertThat(folder.resolve("s.csv")).content().contains("S-1");
        assertThat(project).hasBinaryContent(before);
    }

    @Test
    void whatIsPastALimitIsRefusedInASmallHeap() throws IOException {
        String table = "type,crs\n[readings]\ntime,load\n";
        Map<String, String> sheets = Map.of(
                "lines.csv", table + "1,1\n".repeat(Limits.LINES),
                "cell.csv", table + "1".repeat(20_000_000),
                "quote.csv", table + "\"" + "1,1\n".repeat(5_000_000),
                "columns.csv", table + ",1".repeat(Limits.COLUMNS + 1));
        for (Map.Entry<String, String> entry : sheets.entrySet()) {
            Files.writeString(folder.resolve("sheets").resolve(entry.getKey()), entry.getValue());
        }
        try (var sparse =
                new RandomAccessFile(folder.resolve("sheets/large.csv").toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        Product.Result result = Product.runUnder(List.of("env", "JDK_JAVA_OPTIONS=-Xmx256m"), folder, "calc", "sheets");

        assertThat(result.status()).isOne();
        assertThat(result.out()).contains("Water content");
        assertThat(result.err().lines().filter(line -> !line.startsWith("NOTE")))
                .hasSize(5)
                .allMatch(line -> line.contains("the limit of"));
    }
}
