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
        Path target = replaceable(file);
        Path draft = target.resolveSibling(draftName());
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft, CREATE_NEW))) {
                content.writeTo(out);
            }
            force(draft);
            FileRights.copy(target, draft);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw cannotWrite(file, e);
        } catch (UncheckedIOException e) {
            throw cannotWrite(file, e.getCause());
        } finally {
            draft.toFile().delete();
        }
    }

    /** Makes a folder for files, and those that hold it, where they are missing. */
    public static void createFolder(Path folder) throws Failure {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    /** A hidden name for what is still being written. */
    public static String draftName() {
        return ".soilbench-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
    }

    /** Waits until a file is on the disk. */
    public static void force(Path file) throws IOException {
        try (FileChannel written = FileChannel.open(file, WRITE)) {
            written.force(true);
        }
    }

    /** The file behind any links. A move would replace a device or a write-protected file too, so those are refused. */
    private static Path replaceable(Path file) throws Failure {
        if (!Files.exists(file)) {
            return file;
        }
        if (!Files.isRegularFile(file)) {
            throw cannotWrite(
                    file, Engine.MESSAGES.text(Files.isDirectory(file) ? "file.is-folder" : "file.is-device"));
        }
        if (!Files.isWritable(file)) {
            throw cannotWrite(file, Engine.MESSAGES.text("file.denied"));
        }
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw cannotWrite(file, e);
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
