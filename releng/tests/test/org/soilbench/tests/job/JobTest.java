package org.soilbench.tests.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.cli.Cli;
import org.soilbench.tests.Checkout;
import org.soilbench.tests.Product;

/** A synthetic job by its commands: schedule, readings, approval, an issue, and an amendment. */
class JobTest {
    @TempDir
    Path folder;

    @Test
    void runsFromScheduleToAmendment() throws IOException {
        String job = at("job.soilbench");
        String lab = Files.writeString(folder.resolve("lab.ini"), "[laboratory]\nname = Example laboratory\n")
                .toString();
        run(0, "import", job, Product.root().resolve("examples/schedule.ags").toString(), "--lab", lab);
        Path worksheet = Path.of(run(0, "schedule", job, "--worksheets", at("sheets"), "--lab", lab)
                .lines()
                .filter(file -> file.contains("2-water-content"))
                .findFirst()
                .orElseThrow());
        String blank = Files.readString(worksheet);
        Files.writeString(worksheet, blank + "A1,20,144.64,120\n");
        run(0, "import", job, worksheet.toString(), "--lab", lab);
        run(1, "issue", job, "-o", at("out"), "--lab", lab);
        String record = run(0, "approve", job, "--all").split(" ")[0];
        run(0, "not-testable", job, "--all", "--reason", "Lost in transit");
        issue("--lab", lab);

        assertThat(pdf("out/EX-100-1.pdf"))
                .contains("EX-100-1", "24.6", "Lost in transit")
                .doesNotContain("DRAFT");
        assertThat(ags("out/EX-100-1.ags").get("LNMC"))
                .singleElement()
                .satisfies(
                        row -> assertThat(row).containsEntry("LNMC_MC", "24.6").containsEntry("SAMP_TOP", "3.00"));

        run(0, "reopen", job, record, "--reason", "Misread balance");
        Files.writeString(worksheet, blank + "A1,20,146.64,120\n");
        run(0, "import", job, worksheet.toString(), "--lab", lab);
        run(0, "approve", job, record);
        run(1, "issue", job, "-o", at("out"), "--lab", lab);
        issue("--lab", lab, "--reason", "Wet mass corrected");

        assertThat(pdf("out/EX-100-2.pdf")).contains("EX-100-1", "Wet mass corrected", "24.6 % 26.6 %");
        assertThat(ags("out/EX-100-2.ags").get("TRAN").getFirst()).containsEntry("TRAN_ISNO", "2");
        assertThat(ags("out/EX-100-2.ags").get("LNMC").getFirst()).containsEntry("LNMC_MC", "26.6");
        run(0, "issue", job, "--copy", "1", "-o", at("copy"));
        for (String name : List.of("EX-100-1.pdf", "EX-100-1.ags")) {
            assertThat(folder.resolve("copy").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("out").resolve(name));
        }
    }

    /** Only printing needs the product itself. */
    private void issue(String... options) {
        Product.Result result = Product.run(
                folder,
                Stream.concat(Stream.of("issue", "job.soilbench", "-o", "out"), Stream.of(options))
                        .toArray(String[]::new));
        assertThat(result.status()).as(result.err()).isZero();
    }

    private static String run(int status, String... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int actual = new Cli(Checkout.engine(), new PrintWriter(out, true), new PrintWriter(err, true)).run(arguments);
        assertThat(actual).as(err.toString()).isEqualTo(status);
        return out.toString();
    }

    private String at(String name) {
        return folder.resolve(name).toString();
    }

    private Map<String, List<Map<String, String>>> ags(String name) throws IOException {
        return AgsText.read(Files.readString(folder.resolve(name)));
    }

    private String pdf(String name) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(folder.resolve(name).toFile())) {
            var stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            return stripper.getText(pdf).replaceAll("\\h+", " ");
        }
    }
}
