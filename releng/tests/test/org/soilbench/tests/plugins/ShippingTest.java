package org.soilbench.tests.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.tests.Product;

/** The life of one installation, from the archive. Each step leaves it as the next one needs it. */
@EnabledIfSystemProperty(named = "soilbench.shipping", matches = "true")
@DisabledOnOs(OS.WINDOWS)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ShippingTest {
    private static final String PROJECT = "專案.soilbench";
    private static final List<String> PROJECTS = List.of("test", "model", "template", "cbr");

    private Unpacked soilbench;
    private Path work;

    @BeforeAll
    void unpack(@TempDir Path folder) throws IOException {
        soilbench = Unpacked.into(folder);
        work = soilbench.work();
    }

    @Test
    @Order(1)
    void isStrippedToOneTestAndOneTemplate() throws IOException {
        List<String> kept = List.of("water-content", "certificate");
        Stream<String> others = soilbench.installed().stream().filter(type -> !kept.contains(type));
        soilbench.run(Stream.concat(Stream.of("modules", "remove"), others).toArray(String[]::new));

        assertThat(soilbench.installed()).containsExactly("water-content", "certificate");
        assertThat(soilbench.home().resolve("plugins")).isDirectoryNotContaining("glob:**.lab.oedometer_*");
        Path sheet = Product.root().resolve("bundles/lab/org.soilbench.lab.watercontent/cases/example.csv");
        soilbench.run("report", "-o", "one.pdf", sheet.toString());
        assertThat(soilbench.textOf("one.pdf")).contains("Water content", "31.2");
    }

    @Test
    @Order(2)
    void buildsNewPluginsAgainstItselfAlone() throws IOException {
        soilbench.run("new", "test", "Clod density", "-o", "test");
        soilbench.run("new", "model", "strength-ratio", "-o", "model");
        soilbench.run("new", "template", "house-style", "-o", "template");
        followTheGuide();

        // One Maven run for the four, to save its start-up.
        copy(work.resolve("test/.mvn"), work.resolve(".mvn"));
        Files.copy(work.resolve("test/soilbench.target"), work.resolve("soilbench.target"));
        Files.writeString(work.resolve("pom.xml"), """
                <project><modelVersion>4.0.0</modelVersion><groupId>com.example</groupId><artifactId>all</artifactId>
                <version>1</version><packaging>pom</packaging><modules>%s</modules></project>
                """.formatted(
                        PROJECTS.stream().map("<module>%s</module>"::formatted).collect(Collectors.joining())));
        String log = Unpacked.succeed(work, work.resolve("test/mvnw").toString(), "--batch-mode", "-T2", "verify");

        assertThat(log)
                .containsPattern("clod-density +1.0.0 +passed +7 known answers")
                .containsPattern("strength-ratio +1.0.0 +passed")
                .containsPattern("house-style +1.0.0 +passed +prints")
                .containsPattern("cbr +1.0.0 +passed")
                .containsPattern("first-release +1.0.0 +passed");
    }

    /** The worked example as docs/plugins.md builds it, and beside it the plugin that was written for version 0.1. */
    private void followTheGuide() throws IOException {
        soilbench.run("new", "test", "cbr", "--package", "org.soilbench.lab", "-o", "cbr");
        copy(soilbench.home().resolve("kit/cbr"), work.resolve("cbr/bundle"));
        copy(Product.root().resolve("releng/tests/fixtures/0.1/plugin"), work.resolve("cbr/first"));
        insert("cbr/pom.xml", "<module>feature", "<module>first</module>");
        insert("cbr/feature/feature.xml", "</feature>", "<plugin id='com.example.firstrelease' version='0.0.0'/>");
    }

    @Test
    @Order(3)
    void installsAndUsesThem() throws IOException {
        soilbench.run("modules", "install", "clod-density", "--from", "test");
        soilbench.run("modules", "install", "strength-ratio", "--from", "model/site/target/repository");
        soilbench.run(
                "modules",
                "install",
                "house-style",
                "--from",
                "template/site/target/house-style-repository-1.0.0-SNAPSHOT.zip");
        soilbench.run("modules", "install", "ags4", "earthworks");

        soilbench.run(
                "import",
                PROJECT,
                "test/bundle/cases/example.csv",
                "model/bundle/cases/example.csv",
                "cbr/bundle/cases/example.csv");
        soilbench.run("approve", PROJECT, "--all");
        soilbench.run("export", PROJECT, "-o", "out.ags");
        assertThat(work.resolve("out.ags"))
                .content()
                .contains("\"LDEN\"", "\"2.00\",\"1.60\"", "\"CBRG\"", "\"CBRT_SWEL\"");
    }

    @Test
    @Order(4)
    void losesNothingOfARemovedModulesRecord() throws IOException {
        byte[] stored = Files.readAllBytes(work.resolve(PROJECT));
        String listed = soilbench.run("list", "--json", PROJECT);

        soilbench.run("modules", "remove", "cbr");
        assertThat(soilbench.attempt("calc", "cbr/bundle/cases/example.csv").err())
                .contains("not installed");
        soilbench.run("report", "--template", "house-style", "-o", "without.pdf", PROJECT);
        assertThat(soilbench.textOf("without.pdf"))
                .contains(
                        "Tests in this report", "Clod density", "Strength ratio", "California bearing ratio", "Top CBR")
                .doesNotContain("DRAFT");

        soilbench.run("modules", "install", "cbr");
        assertThat(soilbench.run("list", "--json", PROJECT)).isEqualTo(listed);
        assertThat(work.resolve(PROJECT)).hasBinaryContent(stored);
    }

    @Test
    @Order(5)
    void namesAPluginThatCannotStartAndVerifiesTheRest() throws IOException {
        makeItNeedAMissingBundle("com.example.strengthratio");

        Product.Result result = soilbench.attempt("verify", PROJECT, "-o", "evidence.pdf");

        assertThat(result.status()).isOne();
        assertThat(result.out())
                .containsPattern("strength-ratio .* FAILED")
                .containsPattern("cbr .* passed")
                .contains("com.example.missing", "2 of 3 approved records give the same results");
        assertThat(soilbench.textOf("evidence.pdf")).contains("FAILED", "com.example.missing", "The same");
    }

    /** As an upgrade that drops a library would. */
    private void makeItNeedAMissingBundle(String bundle) throws IOException {
        try (var jars = Files.newDirectoryStream(soilbench.home().resolve("plugins"), bundle + "_*.jar");
                FileSystem jar = FileSystems.newFileSystem(jars.iterator().next())) {
            Path manifest = jar.getPath("META-INF/MANIFEST.MF");
            String text = Files.readString(manifest);
            Files.writeString(manifest, text.replace("Require-Bundle: ", "Require-Bundle: com.example.missing,"));
        }
        // The framework remembers each manifest.
        Unpacked.succeed(soilbench.home(), "rm", "-r", "configuration/org.eclipse.osgi");
    }

    private void insert(String file, String before, String text) throws IOException {
        Files.writeString(
                work.resolve(file), Files.readString(work.resolve(file)).replace(before, text + before));
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(file));
                Files.createDirectories(target.getParent());
                Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}
