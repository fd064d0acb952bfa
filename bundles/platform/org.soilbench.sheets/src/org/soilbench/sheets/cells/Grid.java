package org.soilbench.sheets.cells;

/** A text file, a worksheet or a clipboard block, which can be read as often as need be. */
public interface Grid {
    /** The worksheet's name; empty for text. */
    String name();

    Rows rows() throws UnreadableException;

    /** No fewer than the grid has rows, so that a long column need not grow step by step; 0 where unknown. */
    int rowsAtMost();

    /** The character between cells; a tab for a worksheet. */
    char separator();
}
