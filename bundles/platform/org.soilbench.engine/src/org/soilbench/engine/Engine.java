package org.soilbench.engine;

import java.util.HashMap;
import java.util.Map;
import org.soilbench.engine.data.Form;
import org.soilbench.engine.plugin.Catalog;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.soilbench.model.CorePackage;

/** The installed modules, each loaded when it is first used. Safe for any thread. */
public final class Engine {
    static final Messages MESSAGES = Messages.of(Engine.class);

    /** The version of Soilbench. */
    public static final String VERSION = "0.1.0";

    /** The fields that every sheet may have: location, sample, depth and so on. */
    public static final Form HEADER = new Layout(CorePackage.Literals.HEADER, MESSAGES, false).form();

    private final Catalog catalog;
    private final Map<String, SoilModule> loaded = new HashMap<>();

    public Engine(Catalog catalog) {
        this.catalog = catalog;
    }

    public Catalog catalog() {
        return catalog;
    }

    public boolean isInstalled(String type) {
        return catalog.modules().stream().anyMatch(plugin -> plugin.type().equals(type));
    }

    /** The module of a type; a failure where it is not installed or cannot be loaded. */
    public synchronized SoilModule module(String type) throws Failure {
        SoilModule module = loaded.get(type);
        if (module == null) {
            Plugin plugin = catalog.module(type).orElseThrow(() -> new Failure(MESSAGES.text("module.missing", type)));
            try {
                module = new SoilModule(plugin);
            } catch (RuntimeException | LinkageError e) {
                throw plugin.failedToLoad(e);
            }
            loaded.put(type, module);
        }
        return module;
    }
}
