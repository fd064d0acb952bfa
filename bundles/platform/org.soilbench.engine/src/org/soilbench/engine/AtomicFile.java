package org.soilbench.engine;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;

/** Replaces a file whole or not at all. */
public final class AtomicFile {
    /** Writes what the file is to hold. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException, Failure;
    }

    private AtomicFile() {}

    public static void write(Path file, Content content) throws Failure {
        if (Files.isDirectory(file)) {
            throw cannotWrite(file, Engine.MESSAGES.text("file.is-folder"));
        }
        Path draft = file.resolveSibling(
                ".soilbench-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft, CREATE_NEW))) {
                content.writeTo(out);
            }
            try (FileChannel written = FileChannel.open(draft, WRITE)) {
                written.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw cannotWrite(file, e);
        } catch (UncheckedIOException e) {
            throw cannotWrite(file, e.getCause());
        } finally {
            draft.toFile().delete();
        }
    }

    /** Says why a file could not be written, in the user's terms. */
    public static Failure cannotWrite(Path file, IOException cause) {
        return cannotWrite(
                file,
                switch (cause) {
                    case NoSuchFileException missing -> Engine.MESSAGES.text("file.no-folder");
                    case AccessDeniedException denied -> Engine.MESSAGES.text("file.denied");
                    case FileSystemException other when other.getReason() != null -> Text.of(other.getReason());
                    default -> Text.of(String.valueOf(cause.getMessage()));
                });
    }

    private static Failure cannotWrite(Path file, Text cause) {
        return new Failure(Engine.MESSAGES.text("file.cannot-write", file, cause));
    }
}
