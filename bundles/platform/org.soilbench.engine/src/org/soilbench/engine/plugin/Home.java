package org.soilbench.engine.plugin;

import java.io.File;
import java.nio.file.Path;

/** The folders of the running installation. */
public final class Home {
    private Home() {}

    /** The one that holds {@code plugins}. */
    public static Path folder() {
        return area("osgi.install.area");
    }

    /** The repository that came with the product. */
    public static Path repository() {
        return folder().resolve("repository");
    }

    /** Where the framework writes: inside the installation, or in the user's home where that is read-only. */
    public static Path configuration() {
        return area("osgi.configuration.area");
    }

    /** Equinox writes these as file URLs, but escapes nothing in them. */
    private static Path area(String property) {
        return new File(System.getProperty(property, "").replaceFirst("^file:", "")).toPath();
    }
}
