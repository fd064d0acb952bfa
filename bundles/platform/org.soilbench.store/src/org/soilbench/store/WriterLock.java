package org.soilbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.FileRights;

/**
 * The right to write to a project: a lock, held by the operating system, on a file beside it that names the holder. The
 * system lets go when the holder crashes, so a file that is left behind stops nobody who may write to
 * the project, whose rights it is given.
 */
final class WriterLock {
    /** The locked byte lies past the name, which Windows would otherwise keep others from reading. */
    private static final int NAME_LENGTH = 512;
    /** Closing any channel to a file drops all of this process's locks on it, so those files are never opened twice. */
    private static final Map<Path, String> HELD_HERE = new HashMap<>();

    private final Path file;
    private final FileChannel channel;

    private WriterLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** The lock, unless someone else has it. */
    static synchronized Optional<WriterLock> take(Path project, String holder) throws IOException {
        Path file = lockFile(project);
        if (HELD_HERE.containsKey(file)) {
            return Optional.empty();
        }
        FileChannel channel = FileChannel.open(file, CREATE, WRITE, NOFOLLOW_LINKS);
        boolean taken = false;
        try {
            FileRights.copy(project, file);
            // The last holder deletes the file as it leaves, and a lock on a deleted file locks nothing.
            Object opened = identity(file);
            taken = channel.tryLock(NAME_LENGTH, 1, false) != null && opened != null && opened.equals(identity(file));
            if (taken) {
                sign(channel, holder);
                HELD_HERE.put(file, holder);
            }
        } finally {
            if (!taken) {
                channel.close();
            }
        }
        return taken ? Optional.of(new WriterLock(file, channel)) : Optional.empty();
    }

    /** Who has the lock that could not be taken. */
    static synchronized String holder(Path project) {
        try {
            Path file = lockFile(project);
            if (HELD_HERE.containsKey(file)) {
                return HELD_HERE.get(file);
            }
            try (InputStream in = Files.newInputStream(file, NOFOLLOW_LINKS)) {
                return new String(in.readNBytes(NAME_LENGTH), UTF_8).strip();
            }
        } catch (IOException e) {
            return "?";
        }
    }

    void release() {
        synchronized (WriterLock.class) {
            HELD_HERE.remove(file);
            file.toFile().delete();
            try {
                channel.close();
            } catch (IOException e) {
                // The lock goes with the process in any case.
            }
        }
    }

    private static void sign(FileChannel channel, String holder) {
        try {
            channel.truncate(0).write(ByteBuffer.wrap(holder.getBytes(UTF_8)));
        } catch (IOException e) {
            // On a full disk the lock still holds, without its name; the first edit then reports the disk.
        }
    }

    private static Path lockFile(Path project) throws IOException {
        Path real = project.toRealPath();
        return real.resolveSibling(real.getFileName() + ".lock");
    }

    private static @Nullable Object identity(Path file) throws IOException {
        try {
            return Objects.requireNonNullElse(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file);
        } catch (NoSuchFileException e) {
            return null;
        }
    }
}
