package org.soilbench.tests.plugins;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.BundleFiles;
import org.soilbench.engine.plugin.Catalog;
import org.soilbench.tests.Checkout;

/** The files of a {@link Penetrometer}, outside OSGi. */
record PenetrometerBundle(String version, List<URL> labels) implements BundleFiles {
    /** An engine with the module beside all the others. */
    static Engine installed(int version, Path folder) throws IOException {
        Path english = Files.writeString(folder.resolve("module.properties"), "module = Pocket penetrometer\n");
        Path chinese = Files.writeString(folder.resolve("module_zh_TW.properties"), "module = 袖珍貫入儀\nstrength = 強度\n");
        var labels = new PenetrometerBundle(
                version + ".0.0",
                List.of(english.toUri().toURL(), chinese.toUri().toURL()));
        List<Catalog.Entry> entries = new ArrayList<>(Checkout.entries());
        entries.add(new Catalog.Entry(
                "penetrometer", "lab", labels, () -> new Penetrometer(version, Penetrometer.modelOf(version))));
        return new Engine(new Catalog(entries));
    }

    @Override
    public String id() {
        return "com.example.penetrometer";
    }

    @Override
    public List<URL> files(String folder) {
        return folder.startsWith("OSGI-INF/l10n") ? labels : List.of();
    }

    @Override
    public List<BundleFiles> required() {
        return List.of(Checkout.bundle("org.soilbench.api"));
    }
}
