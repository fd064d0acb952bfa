package org.soilbench.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.tests.Bench;
import org.soilbench.tests.Product;

class ManualTest {
    private static final Path DOCS = Product.root().resolve("docs");
    private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]+)(#[\\w-]+)?\\)");

    @Test
    void theModuleReferenceIsCurrent(@TempDir Path folder) throws IOException {
        assertThat(Bench.run("reference", "-o", folder.toString()).status()).isZero();

        assertThat(pages(DOCS.resolve("modules"))).hasSameSizeAs(pages(folder));
        for (Path page : pages(folder)) {
            assertThat(DOCS.resolve("modules").resolve(page.getFileName()))
                    .as("to renew it, see docs/building.md")
                    .hasSameTextualContentAs(page);
        }
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        for (Path page : Stream.concat(Stream.of(Product.root().resolve("README.md")), pages(DOCS).stream())
                .toList()) {
            LINK.matcher(Files.readString(page))
                    .results()
                    .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                            .as("a link in " + page)
                            .exists());
        }
    }

    private static List<Path> pages(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }
}
