package org.soilbench.store;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.text.Failure;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/**
 * Keeps SQLite's native library unpacked. Left alone, the driver copies it to the temporary folder at every start, so
 * that no project could even be read on a full disk, and leaves the copy there after a crash.
 */
final class NativeLibrary {
    private static final String PATH = "org.sqlite.lib.path";

    private static boolean prepared;

    private NativeLibrary() {}

    static synchronized void prepare() {
        if (prepared || System.getProperty(PATH) != null) {
            return;
        }
        prepared = true;
        // The driver would log a stack trace for what is then reported as a message.
        System.setProperty("org.slf4j.simpleLogger.log.org.sqlite", "off");
        Bundle bundle = FrameworkUtil.getBundle(NativeLibrary.class);
        File folder = bundle == null
                ? null
                : bundle.getDataFile("sqlite-" + SQLiteJDBCLoader.getVersion() + "-" + System.getProperty("os.arch"));
        if (folder != null && unpack(folder.toPath().resolve(LibraryLoaderUtil.getNativeLibName()))) {
            System.setProperty(PATH, folder.getPath());
        }
    }

    private static boolean unpack(Path library) {
        if (Files.exists(library)) {
            return true;
        }
        String resource = LibraryLoaderUtil.getNativeLibResourcePath() + "/" + library.getFileName();
        try (InputStream in = SQLiteJDBCLoader.class.getResourceAsStream(resource)) {
            if (in == null) {
                return false;
            }
            Files.createDirectories(library.getParent());
            AtomicFile.write(library, in::transferTo);
            return true;
        } catch (IOException | Failure e) {
            return false; // the driver then tries the temporary folder
        }
    }
}
