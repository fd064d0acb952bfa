package org.soilbench.sheets.cells;

import org.jspecify.annotations.Nullable;

/** One pass through the rows of a grid. */
public interface Rows extends AutoCloseable {
    /** The next row that holds something, or null at the end. It is valid until the next call. */
    @Nullable
    Row next() throws UnreadableException;

    @Override
    void close();
}
