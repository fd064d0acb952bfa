package org.soilbench.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** Who may read and write a file. */
public final class FileRights {
    private FileRights() {}

    /** Gives a file another's permissions and group, as far as the system has them and the user may. */
    public static void copy(Path from, Path to) {
        try {
            PosixFileAttributes rights = Files.readAttributes(from, PosixFileAttributes.class);
            PosixFileAttributeView target = Files.getFileAttributeView(to, PosixFileAttributeView.class);
            if (target != null) {
                target.setPermissions(rights.permissions());
                target.setGroup(rights.group());
            }
        } catch (IOException | UnsupportedOperationException e) {
            // The file keeps the rights that its folder gave it.
        }
    }
}
