package org.soilbench.workbench.welcome;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.soilbench.engine.Engine;
import org.soilbench.engine.text.Text;
import org.soilbench.project.Project;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Icons;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** The first page: a new project, an old one, or the example. */
public final class WelcomePart {
    private static final Words WORDS = Words.of(WelcomePart.class);
    private static final int COLUMN_WIDTH = 380;

    private final Session session;
    private final Settings settings;
    private final Parts parts;
    private final Composite page;

    @Inject
    WelcomePart(Composite parent, Session session, Settings settings, Parts parts) {
        this.session = session;
        this.settings = settings;
        this.parts = parts;
        page = Widgets.panel(parent, 1, 16);
    }

    @PostConstruct
    void create(Engine engine) {
        settings.fill(page, () -> fill(engine));
    }

    @Focus
    void focus() {
        page.forceFocus();
    }

    private void fill(Engine engine) {
        Composite centre = Widgets.panel(page, 2, 0);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(40, 36).applyTo(centre);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(centre);
        masthead(centre);
        Composite start = column(centre, "start.title");
        action(start, "new", "newProject", WORDS.get("start.newProject.text"));
        action(start, "open", "openProject", WORDS.get("start.openProject.text"));
        action(
                start,
                "test",
                "example",
                WORDS.get("start.example.text", engine.catalog().modules().size()));
        recent(column(centre, "recent.title"));
        boolean chinese = Words.language().equals(Text.CHINESE);
        Widgets.link(
                centre,
                chinese ? "English" : "繁體中文",
                () -> page.getDisplay()
                        .asyncExec(() -> settings.choose(chinese ? Text.ENGLISH : Text.CHINESE, settings.units())));
    }

    private static void masthead(Composite centre) {
        Composite head = Widgets.panel(centre, 2, 0);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 2).applyTo(head);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(head);
        var logo = new Label(head, SWT.NONE);
        logo.setImage(Icons.get("soilbench"));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        Widgets.label(head, "Soilbench", Palette.title());
        Widgets.label(head, WORDS.get("welcome.line"), Palette.plain()).setForeground(Palette.FAINT);
    }

    private static Composite column(Composite centre, String title) {
        Composite column = Widgets.panel(centre, 2, 0);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 2).applyTo(column);
        GridDataFactory.fillDefaults().hint(COLUMN_WIDTH, SWT.DEFAULT).applyTo(column);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(Widgets.label(column, WORDS.get(title), Palette.heading()));
        return column;
    }

    private void action(Composite column, String icon, String command, String text) {
        entry(column, icon, WORDS.get("start." + command), text, () -> parts.run(command));
    }

    private void recent(Composite column) {
        List<Path> files = settings.recent().stream().limit(5).toList();
        for (Path file : files) {
            String name = file.getFileName().toString().replace(Project.EXTENSION, "");
            entry(column, "project", name, String.valueOf(file.getParent()), () -> session.open(file));
        }
        if (files.isEmpty()) {
            Label none = Widgets.paragraph(column, WORDS.get("recent.none"));
            none.setForeground(Palette.FAINT);
            ((GridData) none.getLayoutData()).verticalIndent = 10;
        }
    }

    private static void entry(Composite column, String icon, String title, String text, Runnable action) {
        var picture = new Label(column, SWT.NONE);
        picture.setImage(Icons.get(icon));
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, 10)
                .span(1, 2)
                .applyTo(picture);
        GridDataFactory.swtDefaults().indent(0, 10).applyTo(Widgets.link(column, title, action));
        Widgets.paragraph(column, text).setForeground(Palette.FAINT);
    }
}
