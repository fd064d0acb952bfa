package org.soilbench.workbench.help;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Words;

/** The apparatus, procedure and method of the selected record's module; with none selected, the window's keys. */
public final class MethodPart {
    private static final Words WORDS = Words.of(MethodPart.class);

    private final MethodText text;
    private final Session session;
    private final Engine engine;
    private String shown = "";

    @Inject
    MethodPart(Composite parent, Session session, Engine engine, Settings settings) {
        this.session = session;
        this.engine = engine;
        text = new MethodText(parent);
        session.selections().add(parent, any -> show());
        settings.changes().add(parent, any -> show());
        show();
    }

    @Focus
    void focus() {
        text.focus();
    }

    private void show() {
        String type = session.selected().orElse(null) instanceof SoilRecord record ? record.getModuleType() : "";
        Optional<Plugin> module = engine.catalog().modules().stream()
                .filter(plugin -> plugin.type().equals(type))
                .findFirst();
        String title = module.map(plugin -> Words.show(plugin.name())).orElseGet(() -> WORDS.get("keys.title"));
        if (!title.equals(shown)) {
            shown = title;
            text.show(title, module.map(MethodPart::page).orElseGet(() -> WORDS.get("keys.page")));
        }
    }

    private static String page(Plugin module) {
        Optional<URL> file = module.help(Words.language());
        if (file.isEmpty()) {
            return WORDS.get("method.none");
        }
        try (InputStream in = file.get().openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
