package org.soilbench.engine.plugin;

import java.net.URL;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** Finds the plugins of the running product: the OSGi services that have a {@code type} and a {@code kind}. */
public final class Installation {
    private static final String FILTER = Catalog.KINDS.stream()
            .map(kind -> "(kind=" + kind + ")")
            .collect(Collectors.joining("", "(&(type=*)(|", "))"));

    private Installation() {}

    public static Catalog catalog(BundleContext context) {
        try {
            ServiceReference<?>[] services = context.getAllServiceReferences(null, FILTER);
            return new Catalog(
                    services == null
                            ? List.of()
                            : Arrays.stream(services)
                                    .map(service -> entry(context, service))
                                    .toList());
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Catalog.Entry entry(BundleContext context, ServiceReference<?> service) {
        return new Catalog.Entry(
                service.getProperty("type").toString(),
                service.getProperty("kind").toString(),
                new Installed(service.getBundle()),
                () -> Objects.requireNonNull(context.getService(service), "its component could not be created"));
    }

    private record Installed(Bundle bundle) implements BundleFiles {
        @Override
        public String id() {
            return bundle.getSymbolicName();
        }

        @Override
        public String version() {
            Version version = bundle.getVersion();
            return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
        }

        @Override
        public List<URL> files(String folder) {
            Enumeration<URL> entries = bundle.findEntries("/" + folder, "*", false);
            if (entries == null) {
                return List.of();
            }
            return Collections.list(entries).stream()
                    .filter(entry -> !entry.getPath().endsWith("/"))
                    .sorted(Comparator.comparing(URL::getPath))
                    .toList();
        }

        @Override
        public List<BundleFiles> required() {
            return bundle.adapt(BundleWiring.class).getRequiredWires(BundleRevision.BUNDLE_NAMESPACE).stream()
                    .<BundleFiles>map(
                            wire -> new Installed(wire.getProviderWiring().getBundle()))
                    .toList();
        }
    }
}
