package org.soilbench.tests;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.soilbench.engine.Engine;
import org.soilbench.report.Reports;

/** Reports outside OSGi, where the files beside a bundle's classes must be files on the classpath to be found. */
public final class Unbundled {
    private static final Path PLATFORM = Product.root().resolve("bundles/platform");

    static {
        try (Stream<Path> fonts = Files.list(PLATFORM.resolve("org.soilbench.charts/fonts"))) {
            for (Path font : fonts.toList()) {
                copy("org.soilbench.charts", "fonts/" + font.getFileName());
            }
            copy("org.soilbench.report", "META-INF/MANIFEST.MF");
            copy("org.soilbench.report", "plugin.xml");
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private Unbundled() {}

    public static Reports reports() {
        return reports(Checkout.engine());
    }

    public static Reports reports(Engine engine) {
        return new Reports(engine);
    }

    private static void copy(String bundle, String file) throws IOException, URISyntaxException {
        Path copy = Path.of(Unbundled.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .resolve(file);
        Files.createDirectories(copy.getParent());
        Files.copy(PLATFORM.resolve(bundle).resolve(file), copy, StandardCopyOption.REPLACE_EXISTING);
    }
}
