package org.soilbench.tests.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Project;
import org.soilbench.tests.Checkout;
import org.soilbench.tests.Product;

/** What earlier versions made, and what plugins were promised, still holds. */
class CompatibilityTest {
    private static final int MODULES_OF_THE_FIRST_RELEASE = 45;

    @Test
    void aProjectOfTheFirstReleaseOpensAndEachModuleTakesItsInput(@TempDir Path folder) throws IOException, Failure {
        Path old = Product.root().resolve("releng/tests/fixtures/0.1/every-module.soilbench");

        try (Project project = Project.read(Files.copy(old, folder.resolve("old.soilbench")), Checkout.engine())) {
            List<SoilRecord> records = project.all(SoilRecord.class).stream()
                    .filter(record -> record.getStatus() == Status.APPROVED)
                    .toList();
            assertThat(records.stream().map(SoilRecord::getModuleType).distinct())
                    .hasSize(MODULES_OF_THE_FIRST_RELEASE);
            for (SoilRecord record : records) {
                String type = record.getModuleType();
                assertThat(project.outcome(record).orElseThrow().results().isEmpty())
                        .as(type)
                        .isFalse();
                // A model that changed with no migration refuses the stored input here.
                var now = Checkout.engine()
                        .module(type)
                        .calculate(project.content(record).input());
                assertThat(now.results().isEmpty()).as(type).isFalse();
            }
        }
    }

    /** An export with no {@code x-internal} is a promise, so it is not to be made by accident. */
    @Test
    void onlyTheDocumentedPackagesAreApi() throws IOException {
        List<String> exports = new ArrayList<>();
        try (Stream<Path> manifests = Files.find(
                Product.root().resolve("bundles"), 4, (file, about) -> file.endsWith("META-INF/MANIFEST.MF"))) {
            for (Path manifest : manifests.toList()) {
                found("Export-Package: .*", Files.readString(manifest).replace("\n ", ""))
                        .forEach(header -> exports.addAll(found("(?<=org\\.soilbench\\.)[^,]+", header)));
            }
        }

        assertThat(exports.stream()
                        .filter(export -> !export.contains("x-internal"))
                        .map(export -> export.split(";version=")[0]))
                .containsExactlyInAnyOrder(
                        "api",
                        "model",
                        "mechanics.calibration",
                        "mechanics.input",
                        "mechanics.numerics",
                        "mechanics.specimen",
                        "mechanics.uncertainty",
                        "mechanics.water",
                        "report.feed",
                        "report.part");
    }

    /** Code from another generator might not fit the shared models, or the EMF that is installed. */
    @Test
    void aNewPluginIsBuiltWithTheToolsThatBuildTheProduct() throws IOException {
        String pinned = "<artifactId>[^<]+</artifactId><version>[^<]+|<(tycho|xtext)\\.version>[^<]+";
        List<String> starter = found(pinned, Files.readString(Product.root().resolve("releng/starter/common/pom.xml")));

        assertThat(starter)
                .filteredOn(pin -> !pin.contains("jspecify"))
                .isNotEmpty()
                .isSubsetOf(found(pinned, Files.readString(Product.root().resolve("pom.xml"))));
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
