package org.soilbench.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Prints rows in aligned columns for a terminal, where a Chinese character is two columns wide. */
final class TextTable {
    /** The widths are taken from this many rows, so that a long series is not formatted twice. */
    private static final int MEASURED_ROWS = 1000;

    private TextTable() {}

    static void print(PrintWriter out, int rows, IntFunction<List<String>> cells, IntPredicate alignsRight) {
        int[] widths = new int[0];
        for (int row = 0; row < Math.min(rows, MEASURED_ROWS); row++) {
            List<String> texts = cells.apply(row);
            widths = Arrays.copyOf(widths, Math.max(widths.length, texts.size()));
            for (int column = 0; column < texts.size(); column++) {
                widths[column] = Math.max(widths[column], width(texts.get(column)));
            }
        }
        for (int row = 0; row < rows; row++) {
            out.println(line(cells.apply(row), widths, alignsRight));
        }
    }

    /** Without the control characters by which a text could steer the terminal. */
    static String printable(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}+", " ") : text;
    }

    private static String line(List<String> texts, int[] widths, IntPredicate alignsRight) {
        var line = new StringBuilder();
        for (int column = 0; column < texts.size(); column++) {
            String text = printable(texts.get(column));
            String padding = " ".repeat(column < widths.length ? Math.max(0, widths[column] - width(text)) : 0);
            line.append("  ").append(alignsRight.test(column) ? padding + text : text + padding);
        }
        return line.toString().stripTrailing();
    }

    private static int width(String text) {
        return text.codePoints().map(c -> c >= 0x2E80 ? 2 : 1).sum();
    }
}
