package org.soilbench.tests.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.soilbench.tests.Product;
import org.soilbench.tests.plugins.Penetrometer;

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

    /** Adds a module that is only a model, a calculation and a label, for every later start. */
    void addPenetrometer() throws IOException {
        String manifest = """
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: com.example.penetrometer
                Bundle-Version: 1.0.0
                Bundle-ActivationPolicy: lazy
                Require-Bundle: org.soilbench.api
                Service-Component: OSGI-INF/module.xml
                """;
        String component = """
                <component xmlns="http://www.osgi.org/xmlns/scr/v1.5.0" name="penetrometer">
                  <implementation xmlns="" class="%s"/>
                  <property xmlns="" name="type" value="penetrometer"/>
                  <property xmlns="" name="kind" value="lab"/>
                  <service xmlns=""><provide interface="org.soilbench.api.Calculation"/></service>
                </component>
                """.formatted(Penetrometer.class.getName());
        String code = Penetrometer.class.getName().replace('.', '/') + ".class";
        try (InputStream compiled = Penetrometer.class.getResourceAsStream("/" + code)) {
            Map<String, byte[]> files = Map.of(
                    code,
                    compiled.readAllBytes(),
                    "OSGI-INF/module.xml",
                    component.getBytes(StandardCharsets.UTF_8),
                    "OSGI-INF/l10n/module.properties",
                    "module = Pocket penetrometer".getBytes(StandardCharsets.UTF_8));
            bundles.add("com.example.penetrometer,1.0.0,"
                    + jar("penetrometer.jar", manifest, files).toUri() + ",4,false");
        }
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
        return jar(
                "probe.jar", MANIFEST, Map.of(CLASS + ".class", Files.readAllBytes(folder.resolve(CLASS + ".class"))));
    }

    private Path jar(String name, String manifest, Map<String, byte[]> files) throws IOException {
        Path jar = folder.resolve(name);
        var headers = new Manifest(new ByteArrayInputStream(manifest.getBytes(StandardCharsets.UTF_8)));
        try (var out = new JarOutputStream(Files.newOutputStream(jar), headers)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new JarEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return jar;
    }
}
