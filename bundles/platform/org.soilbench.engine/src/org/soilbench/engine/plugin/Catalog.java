package org.soilbench.engine.plugin;

import java.net.URL;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;

/** The plugins of an installation. */
public final class Catalog {
    /** The kinds that calculate. */
    static final List<String> MODULE_KINDS = List.of("lab", "constitutive", "analysis");
    /** Every kind, in the order in which they are listed. */
    public static final List<String> KINDS = List.of("lab", "constitutive", "analysis", "template", "exchange");

    static final Messages MESSAGES = Messages.of(Catalog.class);

    private final List<Plugin> plugins = new ArrayList<>();
    private final Map<String, Messages> messagesByBundle = new HashMap<>();
    private final Supplier<List<Text>> lost;

    /** A plugin as its service is registered. */
    public record Entry(String type, String kind, BundleFiles bundle, Callable<?> service) {}

    public Catalog(List<Entry> entries) {
        this(entries, List::of);
    }

    Catalog(List<Entry> entries, Supplier<List<Text>> lost) {
        this.lost = lost;
        for (Entry entry : entries) {
            plugins.add(new Plugin(entry.type, entry.kind, entry.bundle, () -> messages(entry.bundle), entry.service));
        }
        plugins.sort(Comparator.comparing((Plugin plugin) -> KINDS.indexOf(plugin.kind()))
                .thenComparing(Plugin::type));
    }

    /** Every plugin, by kind and type. */
    public List<Plugin> plugins() {
        return List.copyOf(plugins);
    }

    /** Names each installed bundle whose file is missing or damaged, so that not even its type is known. */
    public List<Text> lostBundles() {
        return lost.get();
    }

    /** What is known to be broken without loading anything. */
    public List<Text> faults() {
        return Stream.concat(lostBundles().stream(), plugins.stream().flatMap(plugin -> plugin.fault().stream()))
                .toList();
    }

    /** The tests, models and analyses. */
    public List<Plugin> modules() {
        return plugins.stream().filter(Plugin::isModule).toList();
    }

    public List<Plugin> ofKind(String kind) {
        return plugins.stream().filter(plugin -> plugin.kind().equals(kind)).toList();
    }

    /** The module of a type, where it is installed. Two that claim one type are refused: they may not agree. */
    public Optional<Plugin> module(String type) throws Failure {
        List<Plugin> found =
                modules().stream().filter(plugin -> plugin.type().equals(type)).toList();
        if (found.size() > 1) {
            throw new Failure(MESSAGES.text(
                    "plugin.ambiguous",
                    type,
                    found.get(0).bundle().id(),
                    found.get(1).bundle().id()));
        }
        return found.stream().findFirst();
    }

    /** The labels of a bundle, then those of the bundles that it requires. */
    public synchronized Messages messages(BundleFiles bundle) {
        Messages known = messagesByBundle.get(bundle.id());
        if (known == null) {
            List<URL> files = bundle.files("OSGI-INF/l10n").stream()
                    .filter(file -> file.getPath().endsWith(".properties"))
                    .toList();
            List<Messages> inherited = bundle.required().stream()
                    .filter(required -> !required.id().matches("org\\.(eclipse|apache)\\..*"))
                    .map(this::messages)
                    .toList();
            known = new Messages(files, inherited);
            messagesByBundle.put(bundle.id(), known);
        }
        return known;
    }
}
