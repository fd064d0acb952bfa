package org.soilbench.verification;

import static org.soilbench.verification.Verification.MESSAGES;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleRevision;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.BundleFiles;
import org.soilbench.engine.plugin.BundleJar;
import org.soilbench.engine.plugin.Catalog;
import org.soilbench.engine.plugin.Component;
import org.soilbench.engine.plugin.Installation;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;

/**
 * Plugins that are built but not installed, loaded beside the framework so that the installation stays as it is.
 *
 * @param engine with them in place of any installed plugins of their types
 */
public record Trial(Engine engine, List<Plugin> plugins) {
    /** The plugins in a jar, or in a folder of jars. */
    public static Trial of(Path jars, BundleContext context) throws Failure {
        List<Catalog.Entry> tried;
        try {
            tried = entries(jars, context);
        } catch (IOException e) {
            throw new Failure(MESSAGES.text("trial.unreadable", jars, e), e);
        }
        if (tried.isEmpty()) {
            throw new Failure(MESSAGES.text("trial.empty", jars));
        }
        List<String> types = tried.stream().map(Catalog.Entry::type).toList();
        var catalog = new Catalog(Stream.concat(
                        tried.stream(),
                        Installation.entries(context).stream().filter(entry -> !types.contains(entry.type())))
                .toList());
        return new Trial(
                new Engine(catalog),
                catalog.plugins().stream()
                        .filter(plugin -> types.contains(plugin.type()))
                        .toList());
    }

    private static List<Catalog.Entry> entries(Path jars, BundleContext context) throws IOException {
        List<BundleFiles> installed = Installation.bundles(context);
        List<BundleFiles> bundles = new ArrayList<>();
        List<URL> urls = new ArrayList<>();
        try (Stream<Path> files = Files.isDirectory(jars) ? Files.list(jars) : Stream.of(jars)) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                bundles.add(new BundleJar(jar, installed));
                urls.add(jar.toUri().toURL());
            }
        }
        var exports = new Exports(context, bundles.stream().map(BundleFiles::id).toList());
        var classes = new URLClassLoader(urls.toArray(URL[]::new), exports);
        List<Catalog.Entry> entries = new ArrayList<>();
        for (BundleFiles bundle : bundles) {
            for (Component component : Component.of(bundle)) {
                entries.add(new Catalog.Entry(
                        component.type(),
                        component.kind(),
                        bundle,
                        () -> classes.loadClass(component.implementation())
                                .getConstructor()
                                .newInstance()));
            }
        }
        return entries;
    }

    /** The packages that the installed bundles export, but for those of the bundles on trial. */
    private static final class Exports extends ClassLoader {
        private final Map<Object, Bundle> exporters = new HashMap<>();

        Exports(BundleContext context, List<String> replaced) {
            super(getPlatformClassLoader());
            for (Bundle bundle : context.getBundles()) {
                if (!replaced.contains(bundle.getSymbolicName())) {
                    bundle.adapt(BundleRevision.class)
                            .getCapabilities(BundleRevision.PACKAGE_NAMESPACE)
                            .forEach(export -> exporters.putIfAbsent(
                                    export.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE), bundle));
                }
            }
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            Bundle exporter = exporters.get(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
            if (exporter == null) {
                throw new ClassNotFoundException(name);
            }
            return exporter.loadClass(name);
        }
    }
}
