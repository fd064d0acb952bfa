package org.soilbench.sheets.cells;

import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import org.jspecify.annotations.Nullable;

/** The rows of separated text. FastCSV hands each cell over in its own buffer, so no string is made of it. */
final class TextRows extends CsvCallbackHandler<Row> implements Rows {
    /**
     * A non-character, read as a last line. A quotation mark that is never closed would swallow the rest of the file
     * unnoticed; now it swallows this too, and is found out.
     */
    private static final char END = '\uFFFF';

    private final Row row = new Row();
    private final CloseableIterator<Row> records;
    private final boolean spaced;
    private @Nullable UnreadableException fault;

    TextRows(Reader text, char separator, boolean paddedQuotes) {
        spaced = separator == ' ';
        records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(paddedQuotes)
                .maxBufferSize(4 * Limits.CELL_LENGTH)
                .build(this, new Marked(text))
                .iterator();
    }

    @Override
    public @Nullable Row next() throws UnreadableException {
        try {
            return records.hasNext() ? records.next() : null;
        } catch (UncheckedIOException failure) {
            throw failure.getCause() instanceof CharacterCodingException
                    ? new UnreadableException("file.encoding")
                    : Source.unreadable(failure.getCause());
        } catch (CsvParseException failure) {
            throw (fault != null ? fault : explain(failure)).inRow(row.number());
        }
    }

    private static UnreadableException explain(CsvParseException failure) {
        String cause = String.valueOf(failure.getCause()) + failure.getMessage();
        return cause.contains("maximum buffer size")
                ? new UnreadableException("limit.cellOrQuote", Limits.CELL_LENGTH)
                : new UnreadableException("file.quote");
    }

    @Override
    public void close() {
        try {
            records.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    protected void beginRecord(long line) {
        row.clear((int) line);
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        boolean last = length > 0 && buffer[offset + length - 1] == END;
        try {
            if (last && quoted) {
                throw new UnreadableException("file.quote");
            }
            if (!last && (length > 0 || quoted || !spaced)) {
                row.add(buffer, offset, length, Row.Kind.TEXT);
            }
        } catch (UnreadableException unreadable) {
            fault = unreadable;
            throw new CsvParseException(unreadable.key());
        }
    }

    @Override
    protected @Nullable Row buildRecord() {
        return row.size() == 0 ? null : row;
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return row.size();
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        throw new IllegalStateException("Comments are not enabled");
    }

    @Override
    protected void setEmpty() {
        row.clear(row.number());
    }

    /** The text without its byte order mark, and followed by the end mark. */
    private static final class Marked extends Reader {
        private final Reader text;
        private final Reader ending = new StringReader("\n" + END);
        private boolean started;

        Marked(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = text.read(buffer, offset, length);
            if (!started && count > 1 && buffer[offset] == '\uFEFF') {
                System.arraycopy(buffer, offset + 1, buffer, offset, --count);
            }
            started = true;
            return count < 0 ? ending.read(buffer, offset, length) : count;
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
