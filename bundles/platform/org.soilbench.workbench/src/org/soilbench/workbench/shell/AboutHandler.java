package org.soilbench.workbench.shell;

import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.soilbench.engine.Engine;
import org.soilbench.workbench.kit.Icons;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Prompt;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Shows the About box. */
public final class AboutHandler {
    private static final Words WORDS = Words.of(AboutHandler.class);

    @Execute
    void execute(Engine engine) {
        new Prompt(WORDS.get("about.title"), "") {
            @Override
            protected void fill(Composite area) {
                GridLayoutFactory.swtDefaults()
                        .numColumns(2)
                        .margins(18, 18)
                        .spacing(18, 8)
                        .applyTo(area);
                var logo = new Label(area, SWT.NONE);
                logo.setImage(Icons.get("soilbench"));
                GridDataFactory.swtDefaults()
                        .align(SWT.CENTER, SWT.BEGINNING)
                        .span(1, 2)
                        .applyTo(logo);
                Widgets.label(area, "Soilbench " + Engine.VERSION, Palette.figure());
                String text = WORDS.get("about.text", engine.catalog().modules().size(), Runtime.version());
                GridDataFactory.fillDefaults().hint(420, SWT.DEFAULT).applyTo(Widgets.paragraph(area, text));
            }
        }.open();
    }
}
