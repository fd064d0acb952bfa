package org.soilbench.sheets.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.data.Field;
import org.soilbench.sheets.typed.Cells;

/** A sheet as separated text in UTF-8. */
public final class CsvLines implements Lines {
    private final CsvWriter csv;

    /** @param marked whether to start with the byte order mark, without which Excel garbles what is not ASCII */
    public CsvLines(OutputStream out, char separator, boolean marked) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        if (marked) {
            text.write('\uFEFF');
        }
        csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(text);
    }

    @Override
    public void title(String text) {
        // A CSV sheet starts with its type, so that a script need look no further.
    }

    @Override
    public void field(String label, Field field, @Nullable Object value) {
        csv.writeRecord(label, text(value));
    }

    @Override
    public void table(String name, List<String> headings, List<Field> columns) {
        csv.writeRecord("");
        csv.writeRecord("[" + name + "]");
        csv.writeRecord(headings);
    }

    @Override
    public void row(@Nullable Object[] values) {
        csv.writeRecord(Arrays.stream(values).map(CsvLines::text).toList());
    }

    @Override
    public void close() throws IOException {
        csv.flush();
    }

    private static String text(@Nullable Object value) {
        return switch (value) {
            case null -> "";
            case Listing.Rounded number -> number.text();
            case Double number -> Cells.exact(number);
            default -> Cells.guarded(value.toString());
        };
    }
}
