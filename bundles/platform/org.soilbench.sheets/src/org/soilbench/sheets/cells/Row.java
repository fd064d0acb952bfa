package org.soilbench.sheets.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One row of cells, trimmed and without the empty ones at its end. The reader fills the same object again for the next
 * row, so that a million readings leave no garbage.
 */
public final class Row {
    /** What a workbook knows of a cell. Every cell of a text file is text. */
    public enum Kind {
        TEXT,
        /** Its point is a decimal point, whatever the rest of the file suggests. */
        NUMBER,
        /** A number shown as a percentage. Its text is the fraction: 0.312 for 31.2 %. */
        PERCENT,
        /** A spreadsheet's error, such as #DIV/0!. */
        ERROR,
        /** A formula that was saved without its result. Its text is the formula. */
        UNCALCULATED
    }

    private char[] characters = new char[256];
    private int[] starts = new int[17];
    private Kind[] kinds = new Kind[16];
    private int stored;
    private int size;
    private int number;

    /** The row's number in its file, from 1. */
    public int number() {
        return number;
    }

    /** The number of cells up to the last that holds something. */
    public int size() {
        return size;
    }

    public boolean isEmpty(int column) {
        return column >= size || starts[column] == starts[column + 1];
    }

    /** The first column from the given one that holds something, or {@link #size}. */
    public int nextFilled(int from) {
        int column = from;
        while (column < size && isEmpty(column)) {
            column++;
        }
        return Math.min(column, size);
    }

    public String text(int column) {
        return isEmpty(column) ? "" : new String(characters, starts[column], starts[column + 1] - starts[column]);
    }

    public List<String> texts() {
        List<String> texts = new ArrayList<>(size);
        for (int column = 0; column < size; column++) {
            texts.add(text(column));
        }
        return texts;
    }

    public Kind kind(int column) {
        return column < size ? kinds[column] : Kind.TEXT;
    }

    public int length(int column) {
        return column < size ? starts[column + 1] - starts[column] : 0;
    }

    public char charAt(int column, int index) {
        return characters[starts[column] + index];
    }

    /** Compares without making a string of the cell. */
    public boolean holds(int column, String text) {
        if (length(column) != text.length()) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (charAt(column, i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** A row of one cell, as typed into a form. */
    public static Row of(String text) throws UnreadableException {
        Row row = new Row();
        row.add(text, Kind.TEXT);
        return row;
    }

    /** A row with no cells. */
    public static Row blank() {
        return new Row();
    }

    void clear(int newNumber) {
        number = newNumber;
        stored = 0;
        size = 0;
    }

    void add(String text, Kind kind) throws UnreadableException {
        add(text.toCharArray(), 0, text.length(), kind);
    }

    void add(char[] buffer, int offset, int length, Kind kind) throws UnreadableException {
        int from = offset;
        int to = offset + length;
        while (from < to && isBlank(buffer[from])) {
            from++;
        }
        while (to > from && isBlank(buffer[to - 1])) {
            to--;
        }
        if (from == to && stored >= Limits.COLUMNS) {
            return;
        }
        makeRoom(to - from);
        System.arraycopy(buffer, from, characters, starts[stored], to - from);
        starts[stored + 1] = starts[stored] + to - from;
        kinds[stored++] = kind;
        size = from == to ? size : stored;
    }

    private void makeRoom(int length) throws UnreadableException {
        if (length > Limits.CELL_LENGTH) {
            throw new UnreadableException("limit.cell", Limits.CELL_LENGTH).inRow(number);
        }
        if (stored >= Limits.COLUMNS) {
            throw new UnreadableException("limit.columns", Limits.COLUMNS).inRow(number);
        }
        if (stored == kinds.length) {
            kinds = Arrays.copyOf(kinds, 2 * stored);
            starts = Arrays.copyOf(starts, 2 * stored + 1);
        }
        int needed = starts[stored] + length;
        if (needed > Limits.ROW_LENGTH) {
            throw new UnreadableException("limit.row", Limits.ROW_LENGTH).inRow(number);
        }
        if (needed > characters.length) {
            characters = Arrays.copyOf(characters, 2 * needed);
        }
    }

    /** Spaces of any width, control characters, and the invisible marks that copying from a web page leaves. */
    public static boolean isBlank(char c) {
        return c <= ' ' || c >= 0xA0 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
    }
}
