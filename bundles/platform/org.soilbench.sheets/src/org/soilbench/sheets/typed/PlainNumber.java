package org.soilbench.sheets.typed;

import org.soilbench.sheets.cells.Row;

/**
 * Reads a cell such as -12.345 straight from the row's characters. Nearly all of a logger's millions of cells are of
 * this kind. Up to 15 digits and their power of ten are exact as doubles, so one division gives the correctly rounded
 * value (Clinger, 1990).
 */
final class PlainNumber {
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private PlainNumber() {}

    /** The number in a cell that is not empty, or NaN where it needs a closer look. */
    static double read(Row row, int column, Notation notation) {
        int length = row.length(column);
        int start = row.charAt(column, 0) == '-' ? 1 : 0;
        int mark = length;
        long digits = 0;
        for (int i = start; i < length; i++) {
            char c = row.charAt(column, i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + c - '0';
            } else if (isMark(c) && mark == length) {
                mark = i;
            } else {
                return Double.NaN;
            }
        }
        double size = length - start > EXACT_DIGITS ? Double.NaN : scaled(digits, row, column, start, mark, notation);
        return start == 0 ? size : 0 - size;
    }

    private static boolean isMark(char c) {
        return c == '.' || c == ',';
    }

    private static double scaled(long digits, Row row, int column, int start, int mark, Notation notation) {
        int decimals = row.length(column) - mark - 1;
        if (mark == start || decimals == 0) {
            return Double.NaN;
        }
        if (decimals < 0) {
            return digits;
        }
        if (decimals != 3 || mark - start > 3 || row.charAt(column, start) == '0') {
            notation.noteDecimal(row.charAt(column, mark));
        } else if (!notation.takesAsDecimal(row.charAt(column, mark))) {
            return Double.NaN;
        }
        return digits / POWERS_OF_TEN[decimals];
    }
}
