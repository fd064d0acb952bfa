package org.soilbench.sheets.cells;

import java.util.List;
import org.soilbench.engine.text.Text;

/** Why a file or a cell cannot be read: a message key with its arguments and, where known, the row and column. */
public final class UnreadableException extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTATION = 60;

    private final transient List<Object> arguments;
    private int row;
    private transient Text column = Text.EMPTY;

    public UnreadableException(String key, Object... arguments) {
        super(key, null, false, false);
        this.arguments = List.of(arguments);
    }

    /** A cell's text, cut to the length and the single line that suit a message. */
    public static String quote(String text) {
        String start = text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "…" : text;
        return start.replaceAll("[\\p{Cc}\\p{Cs}]+", " ");
    }

    /** Names the row, unless it is named already. */
    public UnreadableException inRow(int number) {
        row = row == 0 ? number : row;
        return this;
    }

    /** Names the column or field, unless it is named already. */
    public UnreadableException inColumn(Text label) {
        column = column.isEmpty() ? label : column;
        return this;
    }

    public String key() {
        return getMessage();
    }

    public List<Object> arguments() {
        return arguments;
    }

    /** Counted from 1; 0 where the fault is the whole file's. */
    public int row() {
        return row;
    }

    public Text column() {
        return column;
    }
}
