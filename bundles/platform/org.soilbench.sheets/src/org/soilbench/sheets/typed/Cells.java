package org.soilbench.sheets.typed;

import java.math.BigDecimal;
import java.util.Locale;
import org.soilbench.sheets.cells.Row;
import org.soilbench.sheets.cells.UnreadableException;

/** Texts and yes-or-no answers in cells, and values as texts that read back unchanged. */
public final class Cells {
    private static final char GUARD = '\'';
    private static final String ACTIVE_STARTS = "=+-@[＝＋－＠［【";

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

    /** The shortest text that reads back as the same number. */
    public static String exact(double number) {
        String text = Double.toString(number);
        if (text.contains("E") && Math.abs(number) > 1e-9 && Math.abs(number) < 1e15) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /**
     * The text after an apostrophe where a spreadsheet would run it as a formula or it looks like a table's name, and
     * between two where it has spaces at an end, which reading would drop.
     */
    public static String guarded(String text) {
        if (needsBoth(text)) {
            return GUARD + text + GUARD;
        }
        return startsActively(text) ? GUARD + text : text;
    }

    /** The reverse of {@link #guarded}. */
    public static String unguarded(String text) {
        if (text.isEmpty() || text.charAt(0) != GUARD) {
            return text;
        }
        if (text.length() > 2 && text.endsWith("'") && needsBoth(text)) {
            return text.substring(1, text.length() - 1);
        }
        return startsActively(text) ? text.substring(1) : text;
    }

    /** Whether the text has a space at an end, apostrophes aside. */
    private static boolean needsBoth(String text) {
        int first = afterGuards(text);
        int last = text.length() - 1;
        while (last > first && text.charAt(last) == GUARD) {
            last--;
        }
        return first <= last && (Row.isBlank(text.charAt(first)) || Row.isBlank(text.charAt(last)));
    }

    private static boolean startsActively(String text) {
        int first = afterGuards(text);
        return first < text.length() && ACTIVE_STARTS.indexOf(text.charAt(first)) >= 0;
    }

    private static int afterGuards(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == GUARD) {
            first++;
        }
        return first;
    }

    public static boolean yesOrNo(String text) throws UnreadableException {
        return switch (Plain.of(text).toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "是" -> true;
            case "no", "n", "false", "否" -> false;
            default -> throw new UnreadableException("yesOrNo.not", UnreadableException.quote(text));
        };
    }
}
