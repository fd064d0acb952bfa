package org.soilbench.exchange.ags4.format;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns a file's bytes into text, whatever they were saved as. */
public final class Decoding {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private Decoding() {}

    public static String text(byte[] bytes, Notes notes) {
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        String text;
        if (raw.startsWith("\u00ff\u00fe") || raw.startsWith("\u00fe\u00ff")) {
            notes.at(1, "read.utf16");
            text = new String(bytes, StandardCharsets.UTF_16);
        } else {
            text = isAscii(bytes, 0, bytes.length) ? raw : lineByLine(bytes, raw, notes);
        }
        if (text.startsWith(BYTE_ORDER_MARK)) {
            notes.at(1, "read.byte-order-mark");
            text = text.substring(1);
        }
        if (text.contains("\n") && !text.contains("\r\n")) {
            notes.at(1, "read.line-ends");
        }
        return text;
    }

    /** One byte from another editor must not garble the UTF-8 of the other lines. */
    private static String lineByLine(byte[] bytes, String raw, Notes notes) {
        var text = new StringBuilder(bytes.length);
        int start = raw.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0;
        text.append(start > 0 ? BYTE_ORDER_MARK : "");
        for (int line = 1; start < bytes.length; line++) {
            int lineFeed = raw.indexOf('\n', start);
            int end = lineFeed < 0 ? bytes.length : lineFeed + 1;
            text.append(
                    isAscii(bytes, start, end)
                            ? raw.substring(start, end)
                            : beyondAscii(ByteBuffer.wrap(bytes, start, end - start), line, notes));
            start = end;
        }
        return text.toString();
    }

    private static CharSequence beyondAscii(ByteBuffer bytes, int line, Notes notes) {
        try {
            CharSequence text = StandardCharsets.UTF_8.newDecoder().decode(bytes.duplicate());
            notes.at(line, "read.utf8");
            return text;
        } catch (CharacterCodingException e) {
            notes.at(line, "read.windows-1252");
            return Charset.forName("windows-1252").decode(bytes);
        }
    }

    private static boolean isAscii(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if (bytes[i] < 0) {
                return false;
            }
        }
        return true;
    }
}
