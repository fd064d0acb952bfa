package org.soilbench.tests.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.soilbench.tests.Product;

class SuitesTest {
    @Test
    void everyModuleIsInASuite() throws IOException {
        String site = Files.readString(Product.root().resolve("releng/product/category.xml"));
        List<String> placed = Pattern.compile("<feature id=\"([^\"]+)\">\\s*<category ")
                .matcher(site)
                .results()
                .map(found -> found.group(1))
                .toList();

        try (Stream<Path> folders = Files.list(Product.root().resolve("features"))) {
            assertThat(folders.filter(folder -> Files.exists(folder.resolve("feature.xml")))
                            .map(folder -> folder.getFileName().toString())
                            .filter(feature -> !placed.contains(feature)))
                    .as("Features that releng/product/category.xml puts in no category")
                    .containsExactly("org.soilbench.platform.feature");
        }
    }
}
