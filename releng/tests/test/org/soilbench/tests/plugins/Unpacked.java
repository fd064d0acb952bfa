package org.soilbench.tests.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.soilbench.tests.Product;

/** The archive for this machine, unpacked away from the checkout and run by its own launcher. */
record Unpacked(Path home, Path work) {
    static Unpacked into(Path folder) throws IOException {
        Path work = Files.createDirectories(folder.resolve("工作 folder"));
        Path place = Files.createDirectories(folder.resolve("土壤 lab"));
        String archive = succeed(work, Product.root().resolve("releng/archive").toString(), folder.toString());
        succeed(place, "tar", "-xzf", archive.strip());
        try (Stream<Path> plugins = Files.find(place, 4, (path, attributes) -> path.endsWith("plugins"))) {
            Path home = plugins.map(Path::getParent)
                    .filter(parent -> Files.exists(parent.resolve("soilbench")))
                    .findFirst()
                    .orElseThrow();
            return new Unpacked(home, work);
        }
    }

    /** Runs a program, and gives its output. */
    static String succeed(Path cwd, String... command) {
        Product.Result result = execute(cwd, command);
        assertThat(result.status())
                .as("%s%n%s%s", List.of(command), result.out(), result.err())
                .isZero();
        return result.out();
    }

    String run(String... arguments) {
        return succeed(work, launch(arguments));
    }

    Product.Result attempt(String... arguments) {
        return execute(work, launch(arguments));
    }

    /** The ids that {@code modules --json} lists. */
    List<String> installed() {
        return JsonParser.parseString(run("modules", "--json")).getAsJsonArray().asList().stream()
                .map(module -> module.getAsJsonObject().get("id").getAsString())
                .toList();
    }

    String textOf(String pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(work.resolve(pdf).toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }

    private String[] launch(String... arguments) {
        List<String> command = new ArrayList<>(List.of(home.resolve("soilbench").toString()));
        command.addAll(List.of(arguments));
        return command.toArray(String[]::new);
    }

    private static Product.Result execute(Path cwd, String... command) {
        var process = new ProcessBuilder(command).directory(cwd.toFile());
        process.environment().put("SOILBENCH_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        process.environment().put("XDG_CACHE_HOME", cwd.resolveSibling("cache").toString());
        process.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        return Product.run(process);
    }
}
