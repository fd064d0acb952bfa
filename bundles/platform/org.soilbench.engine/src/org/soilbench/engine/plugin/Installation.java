package org.soilbench.engine.plugin;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.startlevel.FrameworkStartLevel;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Requirement;
import org.soilbench.engine.text.Text;

/**
 * Finds the plugins of the running product: the OSGi services that have a {@code type} and a {@code kind}, and those
 * that would be there if their bundles had started.
 */
public final class Installation {
    private static final String FILTER = Catalog.KINDS.stream()
            .map(kind -> "(kind=" + kind + ")")
            .collect(Collectors.joining("", "(&(type=*)(|", "))"));

    private Installation() {}

    public static Catalog catalog(BundleContext context) {
        return new Catalog(entries(context), () -> lost(context));
    }

    public static List<Catalog.Entry> entries(BundleContext context) {
        List<Catalog.Entry> entries = new ArrayList<>();
        for (ServiceReference<?> service : services(context)) {
            entries.add(new Catalog.Entry(
                    service.getProperty("type").toString(),
                    service.getProperty("kind").toString(),
                    new Installed(service.getBundle(), context),
                    () -> load(context, service)));
        }
        for (Bundle bundle : context.getBundles()) {
            if (hasIdleComponents(bundle) && isDue(bundle, context)) {
                entries.addAll(broken(new Installed(bundle, context)));
            }
        }
        return entries;
    }

    /** Every bundle. */
    public static List<BundleFiles> bundles(BundleContext context) {
        return Arrays.stream(context.getBundles())
                .<BundleFiles>map(bundle -> new Installed(bundle, context))
                .toList();
    }

    /** Equinox skips a listed bundle that it cannot read, and says nothing. */
    private static List<Text> lost(BundleContext context) {
        List<String> running = Arrays.stream(context.getBundles())
                .filter(bundle -> !isUnreadable(bundle))
                .map(Bundle::getSymbolicName)
                .toList();
        String name = "org.eclipse.equinox.simpleconfigurator/bundles.info";
        Path own = Home.configuration().resolve(name);
        Path list =
                Files.exists(own) ? own : Home.folder().resolve("configuration").resolve(name);
        try {
            return Files.readAllLines(list).stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(",")[0])
                    .filter(id -> !running.contains(id))
                    .map(id -> Catalog.MESSAGES.text("plugin.lost", id))
                    .toList();
        } catch (IOException notListed) {
            return List.of();
        }
    }

    private static List<ServiceReference<?>> services(BundleContext context) {
        try {
            ServiceReference<?>[] services = context.getAllServiceReferences(null, FILTER);
            return services == null ? List.of() : List.of(services);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object load(BundleContext context, ServiceReference<?> service) throws Exception {
        Object loaded = context.getService(service);
        if (loaded != null) {
            return loaded;
        }
        // Declarative Services only logs why it made nothing. Trying again by hand brings out the cause.
        for (Component component : Component.of(new Installed(service.getBundle(), context))) {
            if (component.type().equals(service.getProperty("type"))) {
                service.getBundle()
                        .loadClass(component.implementation())
                        .getConstructor()
                        .newInstance();
            }
        }
        throw new IllegalStateException("its component could not be created");
    }

    /** Asks only what the framework has in memory: opening every jar would slow each start. */
    private static boolean hasIdleComponents(Bundle bundle) {
        return bundle.getState() == Bundle.INSTALLED || bundle.getState() == Bundle.RESOLVED && hasComponents(bundle);
    }

    private static boolean hasComponents(Bundle bundle) {
        return !bundle.adapt(BundleRevision.class)
                .getRequirements("osgi.extender")
                .isEmpty();
    }

    /** The framework remembers a bundle whose file was damaged later. */
    private static boolean isUnreadable(Bundle bundle) {
        return hasComponents(bundle)
                && bundle.getRegisteredServices() == null
                && bundle.getEntry("META-INF/MANIFEST.MF") == null;
    }

    /** The command line leaves the bundles of higher start levels unstarted. */
    private static boolean isDue(Bundle bundle, BundleContext context) {
        return bundle.adapt(BundleStartLevel.class).getStartLevel()
                <= context.getBundle(0).adapt(FrameworkStartLevel.class).getStartLevel();
    }

    private static List<Catalog.Entry> broken(Installed bundle) {
        try {
            return Component.of(bundle).stream()
                    .map(component -> new Catalog.Entry(component.type(), component.kind(), bundle, () -> {
                        throw new IllegalStateException("its bundle has not started");
                    }))
                    .toList();
        } catch (IOException nameless) {
            return List.of();
        }
    }

    private record Installed(Bundle bundle, BundleContext context) implements BundleFiles {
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
            if (bundle.getState() == Bundle.INSTALLED) {
                return List.of();
            }
            return bundle.adapt(BundleWiring.class).getRequiredWires(BundleRevision.BUNDLE_NAMESPACE).stream()
                    .<BundleFiles>map(
                            wire -> new Installed(wire.getProviderWiring().getBundle(), context))
                    .toList();
        }

        @Override
        public Optional<Text> fault() {
            return switch (bundle.getState()) {
                case Bundle.INSTALLED -> Optional.of(Catalog.MESSAGES.text("plugin.unresolved", unmet()));
                case Bundle.RESOLVED -> Optional.of(Catalog.MESSAGES.text("plugin.not-started"));
                default -> Optional.empty();
            };
        }

        private String unmet() {
            FrameworkWiring framework = context.getBundle(0).adapt(FrameworkWiring.class);
            return bundle.adapt(BundleRevision.class).getRequirements(null).stream()
                    .filter(need -> !"optional".equals(need.getDirectives().get("resolution")))
                    .filter(need -> framework.findProviders(need).stream()
                            .allMatch(offer -> offer.getRevision().getWiring() == null))
                    .map(Installed::describe)
                    .collect(Collectors.joining(", "));
        }

        private static String describe(Requirement need) {
            String filter = Objects.requireNonNullElse(need.getDirectives().get("filter"), need.getNamespace());
            return filter.replaceAll("\\(!\\([\\w-]+>=", " below ")
                    .replaceAll("\\([\\w-]+>=", " from ")
                    .replaceAll("osgi[\\w.]+=|[(&)]", "")
                    .strip();
        }
    }
}
