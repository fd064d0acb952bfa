package org.soilbench.sheets.typed;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds things by their labels, whatever the case, spaces, hyphens and underscores, and suggests the nearest. */
public final class Labels<T> {
    private static final int LONGEST_COMPARED = 80;

    private final Map<String, T> byKey = new HashMap<>();
    private final Map<String, String> spellings = new LinkedHashMap<>();

    /** The part of a label that counts. */
    public static String key(String label) {
        String plain = Plain.of(label);
        StringBuilder key = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (c > ' ' && c != '-' && c != '_' && !endsAbbreviation(plain, i)) {
                // Through upper case, so that a Turkish keyboard's İ and ı are i too.
                key.append(Character.toLowerCase(Character.toUpperCase(c)));
            }
        }
        return key.toString();
    }

    private static boolean endsAbbreviation(String text, int at) {
        return text.charAt(at) == '.' && at > 0 && Character.isLetter(text.charAt(at - 1));
    }

    /** Adds the other names of things. One that two of them share would be a guess, and finds neither. */
    public void addSynonyms(Map<T, ? extends Collection<String>> synonyms) {
        Map<String, Set<T>> claims = new HashMap<>();
        synonyms.forEach((thing, labels) -> labels.forEach(label ->
                claims.computeIfAbsent(key(label), key -> new HashSet<>()).add(thing)));
        synonyms.forEach((thing, labels) -> labels.stream()
                .filter(label -> claims.get(key(label)).size() == 1)
                .forEach(label -> add(label, thing)));
    }

    /** Adds a label, unless something else has it already. */
    public void add(String label, T thing) {
        String key = key(label);
        if (!key.isEmpty() && byKey.putIfAbsent(key, thing) == null) {
            spellings.put(key, label);
        }
    }

    public @Nullable T find(String label) {
        return byKey.get(key(label));
    }

    /** The label that a misspelt or shortened one most likely stands for. */
    public Optional<String> nearest(String misspelt) {
        String key = key(misspelt);
        if (key.isEmpty() || key.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        String best = null;
        double least = 0.5;
        for (Map.Entry<String, String> candidate : spellings.entrySet()) {
            double unlikeness = unlikeness(key, candidate.getKey());
            if (unlikeness < least) {
                least = unlikeness;
                best = candidate.getValue();
            }
        }
        return Optional.ofNullable(best);
    }

    private static double unlikeness(String a, String b) {
        double share = (double) edits(a, b) / Math.max(a.length(), b.length());
        boolean part = Math.min(a.length(), b.length()) > 1 && (a.contains(b) || b.contains(a));
        return part ? Math.min(share, 0.4 + share / 20) : share;
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one into the other. */
    private static int edits(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                edits[i][j] = i == 0 || j == 0 ? i + j : step(edits, a, b, i, j);
            }
        }
        return edits[a.length()][b.length()];
    }

    private static int step(int[][] edits, String a, String b, int i, int j) {
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        int fewest = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        boolean swapped = i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
        return swapped ? Math.min(fewest, edits[i - 2][j - 2] + 1) : fewest;
    }
}
