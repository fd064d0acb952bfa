package org.soilbench.sheets.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;

/** A file that can be read more than once. A small one is fetched from the disk once only. */
public final class Source {
    private static final int HEAD_BYTES = 1 << 16;

    private final Path path;
    private final byte[] head;

    private Source(Path path, byte[] head) {
        this.path = path;
        this.head = head;
    }

    /** Opens a file that is neither empty nor too large. */
    public static Source of(Path path) throws UnreadableException {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            if (!file.isRegularFile()) {
                throw new UnreadableException("file.notAFile");
            }
            if (file.size() > Limits.FILE_BYTES) {
                throw new UnreadableException("limit.file", Limits.FILE_BYTES / Limits.MEGABYTE);
            }
            if (file.size() == 0) {
                throw new UnreadableException("file.empty");
            }
            try (InputStream in = Files.newInputStream(path)) {
                return new Source(path, in.readNBytes((int) Math.min(file.size(), HEAD_BYTES)));
            }
        } catch (IOException failure) {
            throw unreadable(failure);
        }
    }

    /** Why a file or a folder could not be read, in the user's terms. */
    public static UnreadableException unreadable(IOException failure) {
        return switch (failure) {
            case NoSuchFileException missing -> new UnreadableException("file.missing");
            case AccessDeniedException denied -> new UnreadableException("file.denied");
            default -> new UnreadableException("file.unreadable", String.valueOf(failure.getMessage()));
        };
    }

    /** Whether the file is a zip archive, as a workbook is. Its name is no guide: people rename files. */
    public boolean isWorkbook() {
        return startsWith('P', 'K', 3, 4);
    }

    Path path() {
        return path;
    }

    byte[] head() {
        return head;
    }

    InputStream open() throws IOException {
        return head.length < HEAD_BYTES ? new ByteArrayInputStream(head) : Files.newInputStream(path);
    }

    boolean startsWith(int... signature) {
        return head.length >= signature.length && Arrays.equals(signature, firstBytes(signature.length));
    }

    private int[] firstBytes(int count) {
        int[] bytes = new int[count];
        Arrays.setAll(bytes, i -> head[i] & 0xFF);
        return bytes;
    }
}
