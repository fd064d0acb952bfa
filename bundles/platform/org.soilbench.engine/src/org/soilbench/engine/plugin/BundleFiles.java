package org.soilbench.engine.plugin;

import java.net.URL;
import java.util.List;
import java.util.Optional;
import org.soilbench.engine.text.Text;

/** The files of a bundle, which can be read without loading any of its classes. */
public interface BundleFiles {
    /** The symbolic name. */
    String id();

    /** The version, without its build qualifier. */
    String version();

    /** The files directly in a folder ({@code ""} for the root), with those of fragments, sorted by name. */
    List<URL> files(String folder);

    /** The Soilbench and third-party bundles that this one requires by name. */
    List<BundleFiles> required();

    /** Why the framework cannot run it, where that is known without loading it. */
    default Optional<Text> fault() {
        return Optional.empty();
    }
}
