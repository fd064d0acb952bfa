package org.soilbench.tests.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.soilbench.tests.Product;

/** The built product with {@code releng/tests/probe} added, in a configuration of its own. */
final class ProbedProduct {
    private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";
    private static final String CLASS = "org/soilbench/probe/Probe";
    private static final String MANIFEST = """
            Manifest-Version: 1.0
            Bundle-ManifestVersion: 2
            Bundle-SymbolicName: org.soilbench.probe
            Bundle-Version: 1.0.0
            Bundle-Activator: org.soilbench.probe.Probe
            Require-Bundle: org.eclipse.core.runtime,org.eclipse.swt,
             org.eclipse.nebula.widgets.nattable.core,
             org.soilbench.api,org.soilbench.engine,org.soilbench.workbench
            """;

    private final Path folder;
    private final List<String> bundles;

    ProbedProduct(Path folder) throws IOException {
        this.folder = folder;
        bundles = new ArrayList<>(
                Files.readAllLines(Product.folder().resolve("configuration").resolve(BUNDLES)));
        bundles.removeIf(line -> line.startsWith("#"));
        bundles.add("org.soilbench.probe,1.0.0," + buildProbe().toUri() + ",4,true");
        Files.createDirectories(configuration().resolve(BUNDLES).getParent());
        Files.copy(
                Product.folder().resolve("configuration/config.ini"),
                configuration().resolve("config.ini"));
        Files.write(configuration().resolve(BUNDLES), bundles);
    }

    /** Takes a bundle out for every later start. */
    void remove(String bundle) throws IOException {
        assertThat(bundles.removeIf(line -> line.startsWith(bundle + ","))).isTrue();
        Files.write(configuration().resolve(BUNDLES), bundles);
    }

    /** What starts the workbench, with the folder as the user's home. */
    List<String> command(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(Product.java("-Duser.home=" + folder, "-Duser.name=Technician"));
        command.addAll(List.of("-configuration", configuration().toString(), "-data", "@none", "-consoleLog"));
        command.addAll(List.of(arguments));
        return command;
    }

    private Path configuration() {
        return folder.resolve("configuration");
    }

    private Path buildProbe() throws IOException {
        String classPath = bundles.stream()
                .map(line -> Product.folder()
                        .resolve(line.split(",")[2].replaceFirst("^file:", ""))
                        .toString())
                .filter(jar -> jar.matches(
                        ".*org\\.(soilbench|eclipse\\.(swt|osgi|core|equinox\\.common|nebula)).*|.*nattable.*"))
                .collect(Collectors.joining(File.pathSeparator));
        String source =
                Product.root().resolve("releng/tests/probe/" + CLASS + ".java").toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-nowarn",
                                "-cp",
                                classPath,
                                "-d",
                                folder.toString(),
                                source))
                .as("the probe compiles")
                .isZero();
        Path jar = folder.resolve("probe.jar");
        var manifest = new Manifest(new ByteArrayInputStream(MANIFEST.getBytes(StandardCharsets.UTF_8)));
        try (var out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            out.putNextEntry(new JarEntry(CLASS + ".class"));
            Files.copy(folder.resolve(CLASS + ".class"), out);
        }
        return jar;
    }
}
