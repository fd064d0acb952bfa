package org.soilbench.workbench.kit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.text.Failure;
import org.soilbench.units.UnitSystem;

/** One user's preferences. A damaged or unwritable file costs only the preferences. */
public final class Settings {
    private static final String LANGUAGE = "language";
    private static final String UNITS = "units";
    private static final String RECENT = "recent";
    private static final int MOST_RECENT = 8;

    private final Path file;
    private final PreferenceStore store;
    private final Listeners<Settings> listeners = new Listeners<>();

    public Settings(Path file) {
        this.file = file;
        store = new PreferenceStore(file.toString());
        try {
            if (Files.exists(file)) {
                store.load();
            }
        } catch (IOException | IllegalArgumentException damaged) {
            ILog.get().warn("The preferences could not be read", damaged);
        }
        applyLanguage();
    }

    /** The user's own folder, which holds the preferences. */
    public Path folder() {
        return file.getParent();
    }

    public UnitSystem units() {
        return Arrays.stream(UnitSystem.values())
                .filter(system -> system.name().equals(get(UNITS)))
                .findFirst()
                .orElse(UnitSystem.SI);
    }

    /** Changes the language and the display units, at once. */
    public void choose(String language, UnitSystem units) {
        store.setValue(LANGUAGE, language);
        set(UNITS, units.name());
        applyLanguage();
        listeners.tell(this);
    }

    /** Hears of a change of language or units. */
    public Listeners<Settings> changes() {
        return listeners;
    }

    /** Fills a part now, and afresh whenever the language or the units change. */
    public void fill(Composite part, Runnable filling) {
        filling.run();
        listeners.add(part, changed -> Widgets.refill(part, filling));
    }

    /** The projects last opened, newest first. */
    public List<Path> recent() {
        try {
            return get(RECENT).lines().map(Path::of).toList();
        } catch (InvalidPathException damaged) {
            return List.of();
        }
    }

    public void remember(Path project) {
        String paths = Stream.concat(Stream.of(project.toAbsolutePath()), recent().stream())
                .distinct()
                .limit(MOST_RECENT)
                .map(Path::toString)
                .collect(Collectors.joining("\n"));
        set(RECENT, paths);
    }

    /** Anything else that is remembered; empty where there is nothing. */
    public String get(String key) {
        return store.getString(key);
    }

    public void set(String key, String value) {
        store.setValue(key, value);
        try {
            Files.createDirectories(file.getParent());
            AtomicFile.write(file, out -> store.save(out, null));
        } catch (IOException | Failure unwritable) {
            ILog.get().warn("The preferences could not be saved", unwritable);
        }
    }

    private void applyLanguage() {
        if (!get(LANGUAGE).isEmpty()) {
            Locale.setDefault(Locale.Category.DISPLAY, Locale.forLanguageTag(get(LANGUAGE)));
        }
    }
}
