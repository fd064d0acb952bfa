package org.soilbench.exchange.ags4.mapping;

import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;

/** The mappings of the installed modules. A module is loaded only when its mapping is wanted. */
public final class Mappings {
    private static final String FILE = "ags4.properties";

    private final Engine engine;
    private final Map<String, Map<String, String>> lines = new LinkedHashMap<>();
    private final Map<String, Mapping> loaded = new HashMap<>();

    public Mappings(Engine engine) throws Failure {
        this.engine = engine;
        for (Plugin plugin : engine.catalog().modules()) {
            Optional<URL> file = plugin.file(FILE);
            if (file.isPresent()) {
                lines.put(plugin.type(), inOrder(plugin, plugin.read(file.get())));
            }
        }
    }

    /** The types of the modules whose mappings have one of these groups. */
    public List<String> typesWith(Collection<String> groups) {
        return lines.keySet().stream()
                .filter(type ->
                        Stream.of(line(type, "groups").split("[\\s,>]+")).anyMatch(groups::contains))
                .toList();
    }

    public Optional<Mapping> of(String type) throws Failure {
        if (lines.containsKey(type) && !loaded.containsKey(type)) {
            loaded.put(type, new MappingReader(engine.module(type), lines.get(type)).read());
        }
        return Optional.ofNullable(loaded.get(type));
    }

    /** The module that a client's name for a test means, where the words fit one module alone. */
    public Optional<String> scheduledAs(String test) {
        String words = words(test);
        List<String> types = lines.keySet().stream()
                .filter(type -> MappingReader.list(line(type, "scheduled-as")).stream()
                        .anyMatch(phrase -> words.contains(words(phrase))))
                .toList();
        return types.size() == 1 ? Optional.of(types.getFirst()) : Optional.empty();
    }

    private static String words(String text) {
        return " "
                + text.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}]+", " ")
                        .strip() + " ";
    }

    private String line(String type, String key) {
        return lines.get(type).getOrDefault(key, "");
    }

    /** The order of the lines is that of the headings which DICT defines. */
    private static Map<String, String> inOrder(Plugin plugin, String text) throws Failure {
        Map<String, String> lines = new LinkedHashMap<>();
        var properties = new Properties() {
            private static final long serialVersionUID = 1L;

            @Override
            public synchronized @Nullable Object put(Object key, Object value) {
                return lines.put(key.toString(), value.toString().strip());
            }
        };
        try {
            properties.load(new StringReader(text));
        } catch (IOException | IllegalArgumentException e) {
            throw plugin.failedToLoad(e);
        }
        return lines;
    }
}
