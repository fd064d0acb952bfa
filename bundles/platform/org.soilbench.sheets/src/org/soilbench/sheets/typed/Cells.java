package org.soilbench.sheets.typed;

import java.util.Locale;
import org.soilbench.sheets.cells.Row;
import org.soilbench.sheets.cells.UnreadableException;

/** Reads texts and yes-or-no answers from cells. */
public final class Cells {
    private static final char GUARD = '\'';
    private static final String FORMULA_STARTS = "=+-@";

    private Cells() {}

    /** A cell's text, unless a spreadsheet failed to work it out. */
    public static String text(Row row, int column) throws UnreadableException {
        String text = row.text(column);
        return switch (row.kind(column)) {
            case ERROR -> throw new UnreadableException("cell.error", UnreadableException.quote(text));
            case UNCALCULATED -> throw new UnreadableException("cell.uncalculated", UnreadableException.quote(text));
            default ->
                text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
        };
    }

    /** The text with an apostrophe before it, where a spreadsheet would run it as a formula or it looks like a table. */
    public static String guarded(String text) {
        return needsGuard(text, 0) ? GUARD + text : text;
    }

    /** The reverse of {@link #guarded}. */
    public static String unguarded(String text) {
        return !text.isEmpty() && text.charAt(0) == GUARD && needsGuard(text, 1) ? text.substring(1) : text;
    }

    private static boolean needsGuard(String text, int from) {
        int first = from;
        while (first < text.length() && text.charAt(first) == GUARD) {
            first++;
        }
        if (first == text.length()) {
            return false;
        }
        String start = Plain.of(text.substring(first, first + 1));
        return start.isBlank() || FORMULA_STARTS.contains(start) || start.equals("[");
    }

    public static boolean yesOrNo(String text) throws UnreadableException {
        return switch (Plain.of(text).toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "是" -> true;
            case "no", "n", "false", "否" -> false;
            default -> throw new UnreadableException("yesOrNo.not", UnreadableException.quote(text));
        };
    }
}
