package org.soilbench.installer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.equinox.p2.metadata.Version;
import org.soilbench.engine.text.Text;

/** The features that a user has ticked, and the change that would leave just those installed. */
public final class Basket {
    /** What would become of a feature. */
    public enum Fate {
        ABSENT,
        INSTALL,
        INSTALLED,
        UPDATE,
        REMOVE,
        /** Installed where this user cannot write. */
        FIXED
    }

    /** A suite's features; or, with an empty name, those that are in none. */
    public record Group(Text name, List<Feature> features) {}

    private final Shelf offered;
    private final Shelf installed;
    private final Set<String> fixed;
    private final Set<String> ticked = new HashSet<>();

    Basket(Shelf offered, Shelf installed, Set<String> fixed) {
        this.offered = offered;
        this.installed = installed;
        this.fixed = fixed;
        installed.features().forEach(feature -> ticked.add(feature.id()));
    }

    /** Everything that is offered or installed. A feature is listed in each of its suites. */
    public List<Group> groups() {
        List<Feature> all = all();
        List<Group> groups = new ArrayList<>();
        offered.suites()
                .forEach((id, name) -> groups.add(new Group(
                        name,
                        all.stream().filter(one -> one.suites().contains(id)).toList())));
        groups.add(new Group(
                Text.EMPTY, all.stream().filter(one -> one.suites().isEmpty()).toList()));
        groups.removeIf(group -> group.features().isEmpty());
        return groups;
    }

    public boolean isTicked(Feature feature) {
        return ticked.contains(feature.id());
    }

    public void tick(Feature feature, boolean wanted) {
        if (wanted) {
            ticked.add(feature.id());
        } else if (!fixed.contains(feature.id())) {
            ticked.remove(feature.id());
        }
    }

    public Fate fate(Feature feature) {
        Optional<Feature> there = installed.feature(feature.id());
        if (there.isEmpty()) {
            return isTicked(feature) ? Fate.INSTALL : Fate.ABSENT;
        }
        if (fixed.contains(feature.id())) {
            return Fate.FIXED;
        }
        if (!isTicked(feature)) {
            return Fate.REMOVE;
        }
        return isNewer(feature, there.get()) ? Fate.UPDATE : Fate.INSTALLED;
    }

    /** The version that would be there afterwards, or else the one that is offered or leaves. */
    public String release(Feature feature) {
        return fate(feature) == Fate.UPDATE
                ? feature.release()
                : installed.feature(feature.id()).orElse(feature).release();
    }

    public List<Feature> adding() {
        return offered.features().stream()
                .filter(offer -> fate(offer) == Fate.INSTALL || fate(offer) == Fate.UPDATE)
                .toList();
    }

    public List<Feature> removing() {
        return installed.features().stream()
                .filter(there -> fate(there) == Fate.REMOVE)
                .toList();
    }

    private List<Feature> all() {
        Map<String, Feature> byId = new LinkedHashMap<>();
        offered.features().forEach(offer -> byId.put(offer.id(), offer));
        installed.features().forEach(there -> byId.putIfAbsent(there.id(), there));
        return List.copyOf(byId.values());
    }

    private static boolean isNewer(Feature one, Feature other) {
        return Version.create(one.version()).compareTo(Version.create(other.version())) > 0;
    }
}
