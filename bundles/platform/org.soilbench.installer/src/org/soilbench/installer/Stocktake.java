package org.soilbench.installer;

import static org.soilbench.installer.Installer.MESSAGES;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.equinox.internal.p2.metadata.ArtifactKey;
import org.eclipse.equinox.internal.p2.metadata.IRequiredCapability;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.query.IQueryable;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.IArtifactDescriptor;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IFileArtifactRepository;
import org.soilbench.engine.plugin.BundleJar;
import org.soilbench.engine.plugin.Catalog;
import org.soilbench.engine.plugin.Component;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Text;

/** Finds out what features hold. p2 knows no types or translated names, so these are read from the bundles. */
final class Stocktake {
    private static final String GROUP = ".feature.group";
    private static final String PLATFORM = "org.soilbench.platform.feature" + GROUP;
    /** A category's place in lists. Those without one follow, by name. */
    private static final List<String> SUITE_ORDER = List.of(
            "classification",
            "earthworks",
            "permeability",
            "consolidation",
            "strength",
            "research",
            "dynamics",
            "design",
            "reporting");

    private final IQueryable<IInstallableUnit> metadata;
    private final List<? extends IArtifactRepository> artifacts;

    Stocktake(IQueryable<IInstallableUnit> metadata, List<? extends IArtifactRepository> artifacts) {
        this.metadata = metadata;
        this.artifacts = artifacts;
    }

    /** The shelf of those units that are features, other than the platform. */
    Shelf of(Collection<IInstallableUnit> groups) {
        List<IInstallableUnit> categories = metadata.query(QueryUtil.createIUCategoryQuery(), null).toSet().stream()
                .sorted(Comparator.comparing(Stocktake::rank).thenComparing(Stocktake::suite))
                .toList();
        Map<String, Text> suites = new LinkedHashMap<>();
        categories.forEach(
                category -> suites.put(suite(category), MESSAGES.first(label(category), "suite." + suite(category))));
        Map<Feature, IInstallableUnit> units = new HashMap<>();
        for (IInstallableUnit group : groups) {
            if (group.getId().endsWith(GROUP) && !group.getId().equals(PLATFORM)) {
                units.put(feature(group, categories), group);
            }
        }
        return new Shelf(units, suites);
    }

    private Feature feature(IInstallableUnit group, List<IInstallableUnit> categories) {
        Set<String> suites = new TreeSet<>();
        categories.stream()
                .filter(category -> category.getRequirements().stream().anyMatch(group::satisfies))
                .forEach(category -> suites.add(suite(category)));
        List<Plugin> plugins = group.getRequirements().stream()
                .flatMap(this::bundles)
                .flatMap(key -> plugins(key).stream())
                .toList();
        return new Feature(
                group.getId().substring(0, group.getId().length() - GROUP.length()),
                plugins.stream().map(Plugin::type).distinct().toList(),
                plugins.isEmpty() ? "" : plugins.getFirst().kind(),
                plugins.size() == 1 ? named(plugins.getFirst(), group) : Text.of(label(group)),
                group.getVersion().toString(),
                suites);
    }

    private Stream<IArtifactKey> bundles(IRequirement included) {
        Set<IInstallableUnit> parts = metadata.query(QueryUtil.createMatchQuery(included.getMatches()), null)
                .toSet();
        // Beside a read-only installation, the user's profile starts with its features and none of their bundles.
        if (parts.isEmpty() && included instanceof IRequiredCapability bundle) {
            return Stream.of(new ArtifactKey(
                    "osgi.bundle", bundle.getName(), bundle.getRange().getMinimum()));
        }
        return parts.stream().filter(Stocktake::buildsOnSoilbench).flatMap(part -> part.getArtifacts().stream());
    }

    private static Text named(Plugin plugin, IInstallableUnit group) {
        return plugin.name().english().equals(plugin.type()) ? Text.of(label(group)) : plugin.name();
    }

    /** Spares the download of libraries that a feature brings along. */
    private static boolean buildsOnSoilbench(IInstallableUnit unit) {
        return unit.getRequirements().stream().anyMatch(need -> need.toString().contains("org.soilbench."));
    }

    /** A damaged bundle has no plugins, but its feature can still be removed by its identifier. */
    private List<Plugin> plugins(IArtifactKey key) {
        try {
            Optional<Path> file = file(key);
            if (file.isEmpty()) {
                return List.of();
            }
            var bundle = new BundleJar(file.get(), List.of());
            return new Catalog(Component.of(bundle).stream()
                            .map(component -> new Catalog.Entry(component.type(), component.kind(), bundle, () -> ""))
                            .toList())
                    .plugins();
        } catch (IOException | UncheckedIOException damaged) {
            return List.of();
        }
    }

    private Optional<Path> file(IArtifactKey key) throws IOException {
        for (IArtifactRepository repository : artifacts) {
            for (IArtifactDescriptor descriptor : repository.getArtifactDescriptors(key)) {
                File local = repository instanceof IFileArtifactRepository files ? files.getArtifactFile(key) : null;
                if (local != null && local.exists()) {
                    return Optional.of(local.toPath());
                }
                Path copy = Files.createTempFile("soilbench", ".jar");
                copy.toFile().deleteOnExit();
                try (OutputStream out = Files.newOutputStream(copy)) {
                    if (!repository
                            .getArtifact(descriptor, out, new NullProgressMonitor())
                            .matches(IStatus.ERROR)) {
                        return Optional.of(copy);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** p2 puts a qualifier and a dot before the name that category.xml gives. */
    private static String suite(IInstallableUnit category) {
        return category.getId().substring(category.getId().lastIndexOf('.') + 1);
    }

    private static int rank(IInstallableUnit category) {
        int rank = SUITE_ORDER.indexOf(suite(category));
        return rank < 0 ? SUITE_ORDER.size() : rank;
    }

    private static String label(IInstallableUnit unit) {
        return Objects.requireNonNullElse(unit.getProperty(IInstallableUnit.PROP_NAME, null), unit.getId());
    }
}
