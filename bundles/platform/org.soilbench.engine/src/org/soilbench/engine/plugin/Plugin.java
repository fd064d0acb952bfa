package org.soilbench.engine.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;

/** An installed module, template or exchange format. Its classes load only when {@link #service} is called. */
public final class Plugin {
    private final String type;
    private final String kind;
    private final BundleFiles bundle;
    private final Supplier<Messages> messages;
    private final Callable<?> service;

    Plugin(String type, String kind, BundleFiles bundle, Supplier<Messages> messages, Callable<?> service) {
        this.type = type;
        this.kind = kind;
        this.bundle = bundle;
        this.messages = messages;
        this.service = service;
    }

    /** Its name on sheets and in commands. */
    public String type() {
        return type;
    }

    /** One of {@link Catalog#KINDS}. */
    public String kind() {
        return kind;
    }

    /** Whether it calculates, as a test, a model or an analysis does. */
    public boolean isModule() {
        return Catalog.MODULE_KINDS.contains(kind);
    }

    public BundleFiles bundle() {
        return bundle;
    }

    public Text name() {
        try {
            return messages().first(type, "module." + type, "module");
        } catch (RuntimeException unreadable) {
            // Lists carry on. The fault is named when the plugin is loaded.
            return Text.of(type);
        }
    }

    /** Its labels, and those of the bundles that it requires. */
    public Messages messages() {
        return messages.get();
    }

    /** A file of its bundle, such as {@code cases/example.csv}. */
    public Optional<URL> file(String path) {
        String folder = path.substring(0, Math.max(0, path.lastIndexOf('/')));
        return bundle.files(folder).stream()
                .filter(url -> url.getPath().endsWith("/" + path))
                .findFirst();
    }

    /** The text of one of its files. */
    public String read(URL file) throws Failure {
        try (InputStream in = file.openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw failedToLoad(e);
        }
    }

    /** Its help page, in English where it has none in this language. */
    public Optional<URL> help(String language) {
        return file("OSGI-INF/help/method_" + language.replace('-', '_') + ".md")
                .or(() -> file("OSGI-INF/help/method.md"));
    }

    /** Why it cannot be loaded, where that is known without trying. */
    public Optional<Text> fault() {
        return bundle.fault().map(cause -> Catalog.MESSAGES.text("plugin.failed", type, bundle.id(), cause));
    }

    /** Loads it. */
    public <T> T service(Class<T> contract) throws Failure {
        Optional<Text> fault = fault();
        if (fault.isPresent()) {
            throw new Failure(fault.get());
        }
        try {
            messages();
            return contract.cast(service.call());
        } catch (Exception | LinkageError e) {
            throw failedToLoad(e);
        }
    }

    /** Names this plugin as the cause of a fault while it was loaded. */
    public Failure failedToLoad(Throwable cause) {
        Throwable root = cause;
        while (root.getMessage() == null && root.getCause() != null) {
            root = root.getCause();
        }
        return new Failure(Catalog.MESSAGES.text("plugin.failed", type, bundle.id(), root), cause);
    }
}
