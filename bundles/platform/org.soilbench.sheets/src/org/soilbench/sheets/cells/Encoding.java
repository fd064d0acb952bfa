package org.soilbench.sheets.cells;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One quick pass over a text file's bytes, which counts its lines and gathers what tells its encoding. */
final class Encoding {
    private static final int SAMPLE_BYTES = 1 << 16;

    private final Source source;

    /** Each run of bytes beyond ASCII, with the byte before and after it. */
    private final ByteArrayOutputStream sample = new ByteArrayOutputStream();

    private int lineFeeds;
    private int returns;
    private byte previous = ' ';

    private Encoding(Source source) {
        this.source = source;
    }

    static Encoding survey(Source source) throws UnreadableException {
        Encoding survey = new Encoding(source);
        try (InputStream in = source.open()) {
            byte[] buffer = new byte[source.head().length];
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                survey.take(buffer, count);
                if (survey.lines() > Limits.LINES + 1) {
                    throw new UnreadableException("limit.lines", Limits.LINES);
                }
            }
        } catch (IOException failure) {
            throw Source.unreadable(failure);
        }
        return survey;
    }

    int lines() {
        return Math.max(lineFeeds, returns) + 1;
    }

    Charset charset() throws UnreadableException {
        if (source.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw new UnreadableException("file.oldWorkbook");
        }
        if (source.startsWith(0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (source.startsWith('%', 'P', 'D', 'F')) {
            throw new UnreadableException("file.binary");
        }
        Charset wide = utf16();
        if (wide != null) {
            return wide;
        }
        if (sample.size() == 0 || decoded(StandardCharsets.UTF_8).isPresent()) {
            return StandardCharsets.UTF_8;
        }
        return legacy();
    }

    private void take(byte[] buffer, int count) {
        for (int i = 0; i < count; i++) {
            byte b = buffer[i];
            if (b == '\n') {
                lineFeeds++;
            } else if (b == '\r') {
                returns++;
            }
            if ((b | previous) < 0) {
                keep(b);
            }
            previous = b;
        }
    }

    private void keep(byte b) {
        if (sample.size() < SAMPLE_BYTES) {
            if (previous >= 0) {
                sample.write(previous);
            }
            sample.write(b);
            if (b >= 0) {
                sample.write(' ');
            }
        }
    }

    /** By its byte order mark, or else by the zero byte that every ASCII character has in UTF-16. */
    private @Nullable Charset utf16() throws UnreadableException {
        if (source.startsWith(0xFF, 0xFE) || source.startsWith(0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        byte[] head = source.head();
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (zeros[0] + zeros[1] == 0) {
            return null;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most < head.length / 8 || most < 4 * Math.min(zeros[0], zeros[1])) {
            throw new UnreadableException("file.binary");
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    /** Big5 or Windows-1252. The bytes of °C and µs are valid in both, so what reads as Western text is Western. */
    private Charset legacy() throws UnreadableException {
        Charset western = Charset.forName("windows-1252");
        Charset big5 = Charset.forName("x-windows-950");
        Optional<String> asWestern = decoded(western);
        boolean plainlyWestern = asWestern
                .filter(text ->
                        Western.USUAL.matcher(text).replaceAll("").chars().allMatch(c -> c < 0x80))
                .isPresent();
        if (!plainlyWestern
                && decoded(big5).filter(Encoding::hasNoPrivateCharacter).isPresent()) {
            return big5;
        }
        if (asWestern.filter(text -> !Western.GARBLED.matcher(text).find()).isPresent()) {
            return western;
        }
        throw new UnreadableException("file.encoding");
    }

    private static boolean hasNoPrivateCharacter(String text) {
        return text.chars().noneMatch(c -> Character.getType(c) == Character.PRIVATE_USE);
    }

    private Optional<String> decoded(Charset charset) {
        byte[] bytes = sample.toByteArray();
        int end = bytes.length;
        // A full sample may stop in the middle of a character.
        while (bytes.length >= SAMPLE_BYTES && end > 0 && bytes[end - 1] != ' ') {
            end--;
        }
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes, 0, end)).toString());
        } catch (CharacterCodingException invalid) {
            return Optional.empty();
        }
    }

    /** What Windows-1252 text looks like. A class of its own, as few files need these patterns compiled. */
    private static final class Western {
        static final Pattern USUAL = Pattern.compile(
                "[°º][CFcf]|(?<=[\\d(\\[ ])[°º](?![A-Za-z])|µ[msgVLlSM]|(?<=[A-Za-z])[²³·](?![^\\x00-\\x7F])"
                        + "|(?<=[A-Za-z])[À-ÿ]{1,2}(?![^\\x00-\\x7F])|(?<![^\\x00-\\x7F])[À-ÿ](?=[a-z])"
                        + "|[\u00A0‘’“”–—…€‰]");
        static final Pattern GARBLED = Pattern.compile("[^\\x00-\\x7F\u00A0]{4}|[ÂÃ][\u00A0-¿]");

        private Western() {}
    }
}
