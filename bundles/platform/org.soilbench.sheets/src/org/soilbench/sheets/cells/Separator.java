package org.soilbench.sheets.cells;

import java.util.List;
import java.util.function.Predicate;

/** Tells from the start of a text which character stands between its cells. */
final class Separator {
    /** In order of precedence: a comma may be a decimal mark and a semicolon part of a remark, but a tab is neither. */
    private static final char[] CANDIDATES = {'\t', ';', ','};

    private Separator() {}

    /** The separator that follows a known first cell, or else the one that most lines have. */
    static char of(String head, Predicate<String> isKnownFirstCell) {
        for (String line : (Iterable<String>) head.lines()::iterator) {
            char found = after(line, isKnownFirstCell);
            if (found != 0) {
                return found;
            }
        }
        List<String> lines = head.replaceAll("\"[^\"]*\"", "").lines().toList();
        char best = ' ';
        long most = 0;
        for (char candidate : CANDIDATES) {
            long count =
                    lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
            // A title may hold a comma, so a later candidate has to be well ahead.
            if (count > 2 * most) {
                best = candidate;
                most = count;
            }
        }
        return most == 0 ? ',' : best;
    }

    private static char after(String line, Predicate<String> isKnownFirstCell) {
        int start = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '\t' || c == ';' || c == ',') {
                String cell = line.substring(start, i).replace("\"", "").strip();
                if (!cell.isEmpty()) {
                    return isKnownFirstCell.test(cell) ? c : 0;
                }
                start = i + 1;
            }
        }
        return 0;
    }
}
