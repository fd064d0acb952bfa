package org.soilbench.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.soilbench.tests.Product;

class LaunchTest {
    /** The guide's worked example is in the shipped repository, to be installed from there. */
    private static final String ONLY_OFFERED = "org.soilbench.lab.cbr";

    @Test
    void startsInAnyFolderAndLeavesNothingThere(@TempDir Path folder) {
        Product.Result result = Product.run(folder, "modules");

        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("water-content");
        assertThat(folder).isEmptyDirectory();
    }

    /** A bundle that no feature lists builds and passes its tests, and is then silently left out. */
    @Test
    void everyBundleIsInstalled() throws IOException {
        Path list = Product.folder().resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
        List<String> installed = Files.readAllLines(list).stream()
                .map(line -> line.split(",")[0])
                .toList();

        assertThat(bundlesOfTheCheckout())
                .filteredOn(bundle -> !bundle.equals(ONLY_OFFERED))
                .isNotEmpty()
                .isSubsetOf(installed);
    }

    private static List<String> bundlesOfTheCheckout() throws IOException {
        List<String> bundles = new ArrayList<>();
        try (DirectoryStream<Path> groups =
                Files.newDirectoryStream(Product.root().resolve("bundles"), Files::isDirectory)) {
            for (Path group : groups) {
                try (DirectoryStream<Path> folders = Files.newDirectoryStream(
                        group, folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))) {
                    folders.forEach(folder -> bundles.add(folder.getFileName().toString()));
                }
            }
        }
        return bundles;
    }
}
