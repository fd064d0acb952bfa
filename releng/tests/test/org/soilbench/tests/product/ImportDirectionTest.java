package org.soilbench.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.soilbench.tests.Product;

/** Imports run one way, and each large library is seen by one part of the platform. */
class ImportDirectionTest {
    private static final Set<String> MODULE_GROUPS = Set.of("lab", "constitutive", "analysis");

    private static final String OF_A_MODULE =
            "java\\.(util|time|math|text)\\..*|org\\.jspecify\\..*|org\\.osgi\\.(service\\.component\\.annotations|annotation)\\..*|org\\.eclipse\\.emf\\..*|org\\.apache\\.commons\\.math3\\..*";

    /** For each library, the bundles that may see it. */
    private static final Map<String, String> OWNERS = Map.of(
            "org\\.eclipse\\.(swt|jface|e4|nebula)\\..*", "workbench.*",
            "org\\.eclipse\\.birt\\..*", "report",
            "(java\\.sql|org\\.sqlite)\\..*", "store",
            "org\\.jfree\\..*", "charts",
            "picocli\\..*", "cli");

    static Stream<Path> bundles() throws IOException {
        try (Stream<Path> folders =
                Files.find(Product.root().resolve("bundles"), 3, (path, found) -> path.endsWith("src"))) {
            return folders.map(Path::getParent).toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void importsOnlyWhatItsLayerMay(Path bundle) throws IOException {
        String group = bundle.getParent().getFileName().toString();
        String name = bundle.getFileName().toString().replace("org.soilbench.", "");

        assertThat(imports(bundle)).isNotEmpty().allMatch(imported -> isAllowed(group, name, imported));
    }

    private static boolean isAllowed(String group, String name, String imported) {
        if (imported.startsWith("org.soilbench." + name + ".")) {
            return true;
        }
        if (MODULE_GROUPS.contains(group) || group.equals("mechanics") || name.equals("api")) {
            String below = name.equals("api") ? "model" : "model|api|mechanics";
            return imported.matches(OF_A_MODULE) || imported.matches("org\\.soilbench\\.(" + below + ")\\..*");
        }
        return !imported.matches("org\\.soilbench\\.(lab|constitutive|analysis|mechanics|templates?|exchange)\\..*")
                && OWNERS.entrySet().stream()
                        .allMatch(owned -> !imported.matches(owned.getKey()) || name.matches(owned.getValue()));
    }

    private static Set<String> imports(Path bundle) throws IOException {
        Set<String> imports = new TreeSet<>();
        try (Stream<Path> files = Files.find(
                bundle.resolve("src"), 20, (path, found) -> path.toString().endsWith(".java"))) {
            for (Path file : files.toList()) {
                Files.readAllLines(file).stream()
                        .filter(line -> line.startsWith("import "))
                        .forEach(line -> imports.add(line.replaceAll("import (static )?|;", "")));
            }
        }
        return imports;
    }
}
