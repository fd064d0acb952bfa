package org.soilbench.workbench.kit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Words that were typed into a filter. A text must have them all, in any order and case. */
public record Search(List<String> words) {
    public Search(String typed) {
        this(Arrays.stream(typed.toLowerCase(Locale.ROOT).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .toList());
    }

    public boolean finds(String text) {
        return words.isEmpty() || words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
    }
}
