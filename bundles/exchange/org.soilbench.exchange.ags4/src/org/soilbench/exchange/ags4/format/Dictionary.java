package org.soilbench.exchange.ags4.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/** The part of the standard dictionary that a soil laboratory uses. */
public final class Dictionary {
    /** The edition that is written. */
    public static final String EDITION = "4.1.1";

    /** The headings that identify a sample. */
    public static final List<String> SAMPLE_KEYS = List.of("LOCA_ID", "SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID");

    private static final Properties GROUPS = load("dictionary.properties");
    private static final Properties TERMS = load("terms.properties");
    private static final Map<String, Definition> DEFINED = new HashMap<>();

    private Dictionary() {}

    public static synchronized Optional<Definition> standard(String group) {
        String line = GROUPS.getProperty(group);
        if (line != null && !group.matches("SPEC|END") && !DEFINED.containsKey(group)) {
            List<String> words = List.of(line.split(" +"));
            DEFINED.put(group, define(group, standard(words.getFirst()), words.subList(1, words.size())));
        }
        return Optional.ofNullable(DEFINED.get(group));
    }

    /** The standard group of this name, or else a test group in the standard's pattern under SAMP or LOCA. */
    public static Definition testGroup(String group, String parent) {
        return standard(group).orElseGet(() -> define(group, standard(parent), List.of("SPEC", "SPEC_DESC:X", "END")));
    }

    /** The standard group of this name, or else a group of numbered rows under a test group. */
    public static Definition detailGroup(String group, Definition parent) {
        return standard(group).orElseGet(() -> define(group, Optional.of(parent), List.of("TESN*:X")));
    }

    /** What a unit or a code means, as {@code unit.kPa} or {@code SAMP_TYPE.U}. */
    public static Optional<String> term(String key) {
        return Optional.ofNullable(TERMS.getProperty(key.replace(' ', '-')));
    }

    private static Definition define(String group, Optional<Definition> parent, List<String> words) {
        List<String> keys = new ArrayList<>(parent.map(Definition::keys).orElse(List.of()));
        List<Heading> headings = new ArrayList<>();
        parent.ifPresent(
                above -> keys.forEach(key -> headings.add(above.heading(key).orElseThrow())));
        List<String> required = new ArrayList<>();
        for (String word : words) {
            for (String entry : (word.matches("SPEC|END") ? GROUPS.getProperty(word) : word).split(" +")) {
                String[] parts = (entry + "::").split(":", -1);
                String bare = parts[0].replace("*", "").replace("!", "");
                String name = bare.contains("_") ? bare : group + "_" + bare;
                headings.add(new Heading(name, parts[2], parts[1]));
                if (parts[0].contains("*")) {
                    keys.add(name);
                }
                if (parts[0].contains("!")) {
                    required.add(name);
                }
            }
        }
        return new Definition(group, parent.map(Definition::name).orElse(""), headings, keys, required);
    }

    private static Properties load(String name) {
        var properties = new Properties();
        try (InputStream in = Dictionary.class.getResourceAsStream(name)) {
            properties.load(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties;
    }
}
