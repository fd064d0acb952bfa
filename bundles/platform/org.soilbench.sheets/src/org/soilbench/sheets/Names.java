package org.soilbench.sheets;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.cells.UnreadableException;
import org.soilbench.sheets.typed.Heading;
import org.soilbench.sheets.typed.Labels;

/** Fields, columns or tables by their labels, in English and in every installed translation. */
final class Names<T extends Declared> {
    /** What a heading names, and the unit written after it. */
    record Match<D>(D declared, String unit) {}

    private final Map<String, T> byName = new LinkedHashMap<>();
    private final Labels<String> labels = new Labels<>();

    /** Of two with the same name, the first is found. */
    Names(List<T> all) {
        Map<String, Collection<String>> synonyms = new LinkedHashMap<>();
        for (T declared : all) {
            if (byName.putIfAbsent(declared.name(), declared) == null) {
                labels.add(declared.sheetLabel().english(), declared.name());
                synonyms.put(declared.name(), declared.label().byLanguage().values());
            }
        }
        labels.addSynonyms(synonyms);
    }

    @Nullable
    T find(String label) {
        String name = labels.find(label);
        return name == null ? null : byName.get(name);
    }

    @Nullable
    Match<T> match(String text) {
        // A translation may itself end in brackets.
        T whole = find(text);
        if (whole != null) {
            return new Match<>(whole, "");
        }
        Heading heading = Heading.of(text);
        T declared = find(heading.label());
        return declared == null ? null : new Match<>(declared, heading.unit());
    }

    /** The label to write in a language; in English where the translation would not read back. */
    String label(T declared, String language) {
        String translated = declared.sheetLabel().in(language);
        return declared.name().equals(labels.find(translated))
                ? translated
                : declared.sheetLabel().english();
    }

    /** The refusal of a label that is none of these, with the nearest that is, or else all of them. */
    UnreadableException unknown(String key, String text, String type) {
        String label = Heading.of(text).label();
        Text cause = Origin.MESSAGES.text(key, UnreadableException.quote(label), type);
        List<Text> all = byName.values().stream().map(Declared::sheetLabel).toList();
        return labels.nearest(label)
                .map(nearest -> new UnreadableException("label.nearest", cause, nearest))
                .orElseGet(() -> all.isEmpty()
                        ? new UnreadableException(key, UnreadableException.quote(label), type)
                        : new UnreadableException("label.known", cause, Text.join(", ", all)));
    }
}
