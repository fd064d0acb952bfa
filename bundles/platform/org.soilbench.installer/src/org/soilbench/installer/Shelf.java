package org.soilbench.installer;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.soilbench.engine.plugin.Catalog;
import org.soilbench.engine.text.Text;

/** The features of a repository or of the installation, and the suites that group them. */
public final class Shelf {
    /** Marks a suite where a module has the same name. */
    public static final String SUITE = "suite:";

    static final Shelf EMPTY = new Shelf(Map.of(), Map.of());

    private final Map<Feature, IInstallableUnit> units;
    private final Map<String, Text> suites;

    Shelf(Map<Feature, IInstallableUnit> units, Map<String, Text> suites) {
        this.units = units;
        this.suites = suites;
    }

    /** Every feature, by kind and type. */
    public List<Feature> features() {
        return units.keySet().stream()
                .sorted(Comparator.comparing((Feature feature) -> Catalog.KINDS.indexOf(feature.kind()))
                        .thenComparing(Feature::handle))
                .toList();
    }

    /** The name of each suite, by its id. */
    public Map<String, Text> suites() {
        return new LinkedHashMap<>(suites);
    }

    /** The feature with a p2 identifier, in whichever version is here. */
    public Optional<Feature> feature(String id) {
        return units.keySet().stream()
                .filter(feature -> feature.id().equals(id))
                .findFirst();
    }

    /** What a user means by a type, a feature's identifier or, failing those, a suite. */
    List<Feature> find(String word) {
        List<Feature> named =
                features().stream().filter(feature -> feature.isCalled(word)).toList();
        String suite = word.startsWith(SUITE) ? word.substring(SUITE.length()) : word;
        return named.isEmpty()
                ? features().stream()
                        .filter(feature -> feature.suites().contains(suite))
                        .toList()
                : named;
    }

    IInstallableUnit unit(Feature feature) {
        return units.get(feature);
    }

    List<IInstallableUnit> units(Collection<Feature> features) {
        return features.stream().map(this::unit).toList();
    }
}
