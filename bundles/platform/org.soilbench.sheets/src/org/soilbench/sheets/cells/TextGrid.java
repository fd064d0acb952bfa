package org.soilbench.sheets.cells;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.function.Predicate;

/** Separated text: a CSV or TSV file, or a block from the clipboard. */
public final class TextGrid implements Grid {
    private interface Opener {
        Reader open() throws IOException;
    }

    private final Opener opener;
    private final String head;
    private final int lines;
    private final char separator;

    private TextGrid(Opener opener, String head, int lines, char separator) {
        this.opener = opener;
        this.head = head;
        this.lines = lines;
        this.separator = separator;
    }

    /** A file whose encoding is found from its bytes, and its separator from what follows a known first cell. */
    public static TextGrid of(Source source, Predicate<String> isKnownFirstCell) throws UnreadableException {
        Encoding survey = Encoding.survey(source);
        return of(source, survey.charset(), survey.lines(), isKnownFirstCell);
    }

    /** A file whose encoding is known. */
    public static TextGrid of(Source source, Charset charset, Predicate<String> isKnownFirstCell)
            throws UnreadableException {
        return of(source, charset, Encoding.survey(source).lines(), isKnownFirstCell);
    }

    /** A block of text. Spreadsheets copy cells with tabs between them, so a tab anywhere is the separator. */
    public static TextGrid of(String text, Predicate<String> isKnownFirstCell) {
        char separator = text.indexOf('\t') >= 0 ? '\t' : Separator.of(text, isKnownFirstCell);
        return new TextGrid(() -> new StringReader(text), text, 0, separator);
    }

    private static TextGrid of(Source source, Charset charset, int lines, Predicate<String> isKnownFirstCell) {
        String head = new String(source.head(), charset);
        Opener opener = () -> new InputStreamReader(source.open(), charset.newDecoder());
        return new TextGrid(opener, head, lines, Separator.of(head, isKnownFirstCell));
    }

    /** The same text, split at another character. A space stands for any run of spaces. */
    public TextGrid separatedBy(char other) {
        return new TextGrid(opener, head, lines, other);
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public Rows rows() throws UnreadableException {
        boolean paddedQuotes = separator != ' ' && (head.contains(separator + " \"") || head.contains("\" "));
        try {
            return new TextRows(opener.open(), separator, paddedQuotes);
        } catch (IOException failure) {
            throw Source.unreadable(failure);
        }
    }

    @Override
    public int rowsAtMost() {
        return lines;
    }

    @Override
    public char separator() {
        return separator;
    }
}
