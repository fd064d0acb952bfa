package org.soilbench.tests;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.BundleFiles;
import org.soilbench.engine.plugin.Catalog;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.sheets.Sheet;
import org.soilbench.sheets.SheetReader;

/** The plugins of this checkout, loaded from their build folders without OSGi, so that tests can call them directly. */
public final class Checkout {
    private static final List<Folder> BUNDLES = children(Product.root().resolve("bundles")).stream()
            .flatMap(group -> children(group).stream())
            .filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
            .map(Folder::new)
            .toList();
    private static final ClassLoader CLASSES = new URLClassLoader(
            BUNDLES.stream()
                    .map(bundle -> url(bundle.path.resolve("target/classes")))
                    .toArray(URL[]::new),
            Checkout.class.getClassLoader());
    private static final Engine ENGINE = engineOf(type -> true);

    private Checkout() {}

    /** An engine with every plugin. */
    public static Engine engine() {
        return ENGINE;
    }

    /** An engine with only the plugins whose types pass a test. */
    public static Engine engineOf(Predicate<String> installed) {
        return new Engine(new Catalog(
                entries().stream().filter(entry -> installed.test(entry.type())).toList()));
    }

    /** The types of every module, for parameterised tests. */
    public static Stream<String> moduleTypes() {
        return ENGINE.catalog().modules().stream().map(Plugin::type);
    }

    /** A module's {@code cases/example.csv}. */
    public static Sheet example(String type) throws Failure {
        Plugin plugin = ENGINE.module(type).plugin();
        return sheet(plugin.read(plugin.file("cases/example.csv").orElseThrow()));
    }

    /** A sheet from its text. */
    public static Sheet sheet(String text) throws Failure {
        return new SheetReader(ENGINE, note -> {}).read("sheet.csv", text);
    }

    /** The files of one bundle. */
    public static BundleFiles bundle(String id) {
        return BUNDLES.stream()
                .filter(bundle -> bundle.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Every plugin as its service would be registered. */
    public static List<Catalog.Entry> entries() {
        List<Catalog.Entry> entries = new ArrayList<>();
        for (Folder bundle : BUNDLES) {
            for (Path component : children(bundle.path.resolve("target/classes/OSGI-INF"))) {
                String xml = component.toString().endsWith(".xml") ? read(component) : "";
                String type = find(xml, "name=\"type\"[^>]*?value=\"([^\"]+)");
                String name = find(xml, "implementation class=\"([^\"]+)");
                if (!type.isEmpty()) {
                    String kind = find(xml, "name=\"kind\"[^>]*?value=\"([^\"]+)");
                    entries.add(new Catalog.Entry(
                            type,
                            kind,
                            bundle,
                            () -> CLASSES.loadClass(name).getConstructor().newInstance()));
                }
            }
        }
        return entries;
    }

    private static String find(String text, String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        return found.find() ? found.group(1) : "";
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> children(Path folder) {
        try (Stream<Path> children = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return children.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static URL url(Path path) {
        try {
            return path.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Folder(Path path) implements BundleFiles {
        @Override
        public String id() {
            return path.getFileName().toString();
        }

        @Override
        public String version() {
            return header("Bundle-Version").replace(".qualifier", "");
        }

        @Override
        public List<URL> files(String folder) {
            return children(path.resolve(folder)).stream()
                    .filter(Files::isRegularFile)
                    .map(Checkout::url)
                    .toList();
        }

        @Override
        public List<BundleFiles> required() {
            return Arrays.stream(header("Require-Bundle").split(","))
                    .map(clause -> clause.split(";")[0].strip())
                    .<BundleFiles>flatMap(
                            id -> BUNDLES.stream().filter(bundle -> bundle.id().equals(id)))
                    .toList();
        }

        private String header(String name) {
            try (InputStream in = Files.newInputStream(path.resolve("META-INF/MANIFEST.MF"))) {
                return Objects.requireNonNullElse(
                        new Manifest(in).getMainAttributes().getValue(name), "");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
