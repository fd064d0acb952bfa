package org.soilbench.workbench.shell;

import java.util.function.Consumer;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.engine.text.Text;
import org.soilbench.units.UnitSystem;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Prompt;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Lets the user choose the language and the display units. */
public final class PreferencesHandler {
    private static final Words WORDS = Words.of(PreferencesHandler.class);

    @Execute
    void execute(Settings settings) {
        var dialog = new PreferencesDialog(Words.language(), settings.units());
        if (dialog.ask()) {
            settings.choose(dialog.language, dialog.units);
        }
    }

    private static final class PreferencesDialog extends Prompt {
        private String language;
        private UnitSystem units;

        PreferencesDialog(String language, UnitSystem units) {
            super(WORDS.get("preferences.title"), WORDS.get("preferences.apply"));
            this.language = language;
            this.units = units;
        }

        @Override
        protected void fill(Composite area) {
            Composite languages = group(area, "preferences.language");
            option(languages, "English", Text.ENGLISH, language, chosen -> language = chosen);
            option(languages, "繁體中文", Text.CHINESE, language, chosen -> language = chosen);
            Composite systems = group(area, "preferences.units");
            for (UnitSystem system : UnitSystem.values()) {
                option(systems, WORDS.get("units." + system), system, units, chosen -> units = chosen);
            }
            Widgets.paragraph(area, WORDS.get("preferences.note"));
        }

        private static Composite group(Composite area, String title) {
            Widgets.label(area, WORDS.get(title), Palette.bold());
            var group = new Composite(area, SWT.NONE);
            GridLayoutFactory.fillDefaults().extendedMargins(8, 0, 0, 8).applyTo(group);
            return group;
        }

        private static <T> void option(Composite group, String label, T value, T current, Consumer<T> choose) {
            var button = new Button(group, SWT.RADIO);
            button.setText(label);
            button.setSelection(value.equals(current));
            button.addListener(SWT.Selection, event -> {
                if (button.getSelection()) {
                    choose.accept(value);
                }
            });
        }
    }
}
