package org.soilbench.tests.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Attachment;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.tests.Checkout;
import org.soilbench.tests.Product;
import org.soilbench.tests.SyntheticSpecimen;
import org.soilbench.tests.UndrainedCamClay;

/** A machine's synthetic files of three CU specimens become Cam-clay parameters in a PDF, with nothing retyped. */
class LoggerToReportTest {
    private static final String PROJECT = "site.soilbench";
    private static final UndrainedCamClay CLAY = new UndrainedCamClay(0.19, 0.045, 1.12, 0.24);
    private static final List<SyntheticSpecimen> SPECIMENS = List.of(
            new SyntheticSpecimen(CLAY, 1, 100, 3),
            new SyntheticSpecimen(CLAY, 2, 200, 1.5),
            new SyntheticSpecimen(CLAY, 3, 400, 1));

    @Test
    void recoversTheParametersThatTheFilesWereMadeFrom(@TempDir Path folder) throws IOException, Failure {
        importFiles(folder);
        Outcome model = calibrate(folder);

        Data fitted = model.results();
        assertThat(fitted.number("lambda")).isCloseTo(CLAY.lambda(), withinPercentage(1));
        assertThat(fitted.number("kappa")).isCloseTo(CLAY.kappa(), withinPercentage(1));
        assertThat(fitted.number("criticalStateRatio")).isCloseTo(CLAY.m(), withinPercentage(0.2));
        assertThat(fitted.number("poissonRatio")).isCloseTo(CLAY.poissonRatio(), within(0.004));
        assertThat(model.findings()).isEmpty();

        String headline = Stream.of("lambda", "kappa", "criticalStateRatio", "poissonRatio")
                .map(name -> model.reported(Place.field(name)).orElseThrow().english())
                .collect(Collectors.joining(" "));
        assertThat(report(folder))
                .containsSubsequence(
                        "Consolidated undrained triaxial", "Modified Cam-clay", "Lambda (fitted)", headline);
    }

    private static void importFiles(Path folder) throws IOException {
        Files.writeString(folder.resolve("cu.csv"), SyntheticSpecimen.sheet(SPECIMENS));
        List<String> command = new ArrayList<>(List.of("import", "--profile", "gdslab", PROJECT, "cu.csv"));
        for (SyntheticSpecimen specimen : SPECIMENS) {
            command.add(specimen.export(folder).toString());
        }
        run(folder, command.toArray(String[]::new));
    }

    private static Outcome calibrate(Path folder) throws Failure {
        try (Project project = Project.open(folder.resolve(PROJECT), Checkout.engine(), Duration.ZERO)) {
            SoilRecord test = project.all(SoilRecord.class).getFirst();
            assertThat(project.children(test.getAttachments()))
                    .extracting(Attachment::getName)
                    .containsExactly("specimen-1.gds", "specimen-2.gds", "specimen-3.gds");
            return project.outcome(Calibrations.add(project, "modified-cam-clay", test))
                    .orElseThrow();
        }
    }

    private static String report(Path folder) throws IOException {
        run(folder, "report", "-o", "report.pdf", PROJECT);
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
            var stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            return stripper.getText(pdf).replaceAll("\\h+", " ");
        }
    }

    private static void run(Path folder, String... command) {
        Product.Result result = Product.run(folder, command);
        assertThat(result.status()).as(result.err()).isZero();
    }
}
