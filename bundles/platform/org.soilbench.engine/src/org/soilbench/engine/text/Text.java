package org.soilbench.engine.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The same words in several languages, so that a stored outcome prints in any of them without its module.
 *
 * @param byLanguage the words under each language tag; the empty tag holds words that need no translation
 */
public record Text(Map<String, String> byLanguage) {
    public static final String ENGLISH = "en";
    public static final String CHINESE = "zh-TW";
    private static final String ANY = "";
    public static final Text EMPTY = of("");

    /** Words that are the same in every language. */
    public static Text of(String words) {
        return new Text(Map.of(ANY, words));
    }

    /** The parts one after another, with a separator between them. */
    public static Text join(String separator, List<Text> parts) {
        Set<String> languages = new LinkedHashSet<>();
        parts.forEach(part -> languages.addAll(part.byLanguage.keySet()));
        Map<String, String> joined = new TreeMap<>();
        for (String language : languages) {
            joined.put(language, parts.stream().map(part -> part.in(language)).collect(Collectors.joining(separator)));
        }
        if (joined.size() > 1) {
            joined.remove(ANY);
        }
        return joined.isEmpty() ? EMPTY : new Text(joined);
    }

    /** The words in a language, or in English where there is no translation. */
    public String in(String language) {
        String words = byLanguage.get(language);
        return words != null ? words : byLanguage.getOrDefault(ENGLISH, byLanguage.getOrDefault(ANY, ""));
    }

    public String english() {
        return in(ENGLISH);
    }

    /** Whether the words need no fallback in this language. */
    public boolean isIn(String language) {
        return byLanguage.containsKey(language) || byLanguage.containsKey(ANY);
    }

    public boolean isEmpty() {
        return english().isEmpty();
    }

    /** The same, with other words for one language. */
    public Text with(String language, String words) {
        Map<String, String> changed = new TreeMap<>(byLanguage);
        changed.put(language, words);
        return new Text(changed);
    }

    @Override
    public String toString() {
        return english();
    }
}
