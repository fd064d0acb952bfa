package org.soilbench.sheets.write;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.data.Field;

/** Takes a sheet from top to bottom. Closing it completes the file, and leaves the stream open. */
public interface Lines extends Closeable {
    /** A line that only a printed form needs. */
    void title(String text) throws IOException;

    void field(String label, Field field, @Nullable Object value) throws IOException;

    /** An empty line, the table's name and its headings. */
    void table(String name, List<String> headings, List<Field> columns) throws IOException;

    /** A row of the last table, with null for a gap. */
    void row(@Nullable Object[] values) throws IOException;
}
