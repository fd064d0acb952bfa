package org.soilbench.engine.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** A bundle on disk, as a jar or a folder, that need not be installed. */
public final class BundleJar implements BundleFiles {
    private final Path file;
    private final Attributes headers;
    private final List<BundleFiles> installed;

    private interface Reading<T> {
        T from(Path root) throws IOException;
    }

    /** @param installed the bundles among which to find those that it requires */
    public BundleJar(Path file, List<BundleFiles> installed) throws IOException {
        this.file = file.toAbsolutePath();
        this.installed = installed;
        headers = read(root -> {
            try (InputStream in = Files.newInputStream(root.resolve("META-INF/MANIFEST.MF"))) {
                return new Manifest(in).getMainAttributes();
            }
        });
    }

    @Override
    public String id() {
        return names("Bundle-SymbolicName").getFirst();
    }

    @Override
    public String version() {
        return names("Bundle-Version").getFirst().replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1");
    }

    @Override
    public List<URL> files(String folder) {
        try {
            return read(root -> list(root.resolve(folder)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public List<BundleFiles> required() {
        return names("Require-Bundle").stream()
                .flatMap(id -> installed.stream().filter(bundle -> bundle.id().equals(id)))
                .toList();
    }

    private List<String> names(String header) {
        String clauses = Objects.requireNonNullElse(headers.getValue(header), "");
        return Arrays.stream(clauses.replaceAll("\"[^\"]*\"", "").split(","))
                .map(clause -> clause.replaceFirst(";.*", "").strip())
                .toList();
    }

    private <T> T read(Reading<T> reading) throws IOException {
        if (Files.isDirectory(file)) {
            return reading.from(file);
        }
        try (FileSystem jar = FileSystems.newFileSystem(file)) {
            return reading.from(jar.getPath("/"));
        } catch (ProviderNotFoundException e) {
            throw new IOException("it is not a jar", e);
        }
    }

    private static List<URL> list(Path folder) throws IOException {
        List<URL> urls = new ArrayList<>();
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            for (Path entry : files.filter(Files::isRegularFile).sorted().toList()) {
                urls.add(entry.toUri().toURL());
            }
        }
        return urls;
    }
}
