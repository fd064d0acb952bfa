package org.soilbench.sheets.cells;

/** How large an input may be. Each limit is checked before the memory that it guards is taken. */
public final class Limits {
    public static final long MEGABYTE = 1 << 20;
    public static final long FILE_BYTES = 1024 * MEGABYTE;
    public static final int LINES = 10_000_000;
    public static final int FOLDER_FILES = 1_000_000;
    public static final int COLUMNS = 1000;

    /** As many characters as a spreadsheet's cell holds. */
    public static final int CELL_LENGTH = 32_767;

    public static final int ROW_LENGTH = 1_000_000;

    /** All parts of a workbook, unpacked. */
    public static final long WORKBOOK_BYTES = 512 * MEGABYTE;

    /** The parts that a workbook's reader keeps in memory: shared texts, styles and the list of worksheets. */
    public static final long WORKBOOK_INDEX_BYTES = 32 * MEGABYTE;

    public static final int MERGED_RANGES = 10_000;

    private Limits() {}
}
