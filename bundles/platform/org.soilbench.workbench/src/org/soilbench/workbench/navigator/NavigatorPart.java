package org.soilbench.workbench.navigator;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.services.EMenuService;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** The project's locations, samples and records, with a filter. Selecting one shows it. */
public final class NavigatorPart {
    private static final Words WORDS = Words.of(NavigatorPart.class);
    /** Arrowing through the tree, or typing a word, does not stop at each step. */
    private static final int PAUSE_MILLISECONDS = 120;

    private final Session session;
    private final Parts parts;
    private final Composite page;
    private final Text filter;
    private final Composite area;
    private Optional<ProjectTree> tree = Optional.empty();

    @Inject
    NavigatorPart(Composite parent, Session session, Parts parts) {
        this.session = session;
        this.parts = parts;
        page = Widgets.panel(parent, 1, 0);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(0, 0, 4, 0)
                .spacing(0, 4)
                .applyTo(page);
        Composite margin = Widgets.widen(new Composite(page, SWT.NONE));
        GridLayoutFactory.fillDefaults().margins(4, 0).applyTo(margin);
        filter = Widgets.widen(new Text(margin, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
        area = Widgets.stretch(new Composite(page, SWT.NONE));
        area.setLayout(new FillLayout());
    }

    @PostConstruct
    void create(Settings settings, EMenuService menus) {
        menus.registerContextMenu(area, "popup.navigator");
        settings.fill(area, this::plant);
        session.openings().add(page, any -> Widgets.refill(area, this::plant));
        session.selections().add(page, nodes -> tree.ifPresent(shown -> shown.show(nodes)));
        session.changes()
                .add(
                        page,
                        touched -> tree.ifPresent(shown -> {
                            shown.update(touched);
                            shown.show(session.selection());
                        }));
        Runnable narrow = () -> tree.filter(any -> !page.isDisposed()).ifPresent(shown -> {
            shown.filter(filter.getText());
            shown.show(session.selection());
        });
        filter.addModifyListener(event -> page.getDisplay().timerExec(PAUSE_MILLISECONDS, narrow));
        filter.addListener(SWT.KeyDown, key -> {
            if (key.keyCode == SWT.CR || key.keyCode == SWT.KEYPAD_CR) {
                key.doit = false;
                page.getDisplay().timerExec(-1, narrow);
                narrow.run();
                tree.flatMap(ProjectTree::firstFound).ifPresent(session::reveal);
            } else if (key.keyCode == SWT.ARROW_DOWN) {
                key.doit = false;
                tree.ifPresent(shown -> shown.viewer().getControl().setFocus());
            } else if (key.keyCode == SWT.ESC) {
                filter.setText("");
            }
        });
    }

    @Focus
    void focus() {
        if (!filter.isFocusControl()) {
            area.setFocus();
        }
    }

    void find() {
        filter.setFocus();
        filter.selectAll();
    }

    private void plant() {
        tree = Optional.empty();
        filter.setMessage(WORDS.get("filter.hint"));
        filter.setText("");
        tree = session.project().map(project -> new ProjectTree(area, project));
        tree.ifPresent(this::wire);
    }

    private void wire(ProjectTree planted) {
        TreeViewer viewer = planted.viewer();
        viewer.getControl().setMenu(area.getMenu());
        // A control disposes of its menu, and the next tree needs it.
        viewer.getControl().addListener(SWT.Dispose, event -> ((Control) event.widget).setMenu(null));
        Runnable glance = () -> session.selected()
                .filter(any -> session.selection().size() == 1 && !page.isDisposed())
                .ifPresent(parts::glance);
        planted.onSelection(nodes -> {
            session.select(nodes);
            page.getDisplay().timerExec(PAUSE_MILLISECONDS, glance);
        });
        viewer.addDoubleClickListener(event -> planted.selection().stream()
                .findFirst()
                .ifPresent(node -> {
                    if (node instanceof SoilRecord) {
                        session.reveal(node);
                    } else {
                        viewer.setExpandedState(node, !viewer.getExpandedState(node));
                    }
                }));
        viewer.getControl().addListener(SWT.KeyDown, key -> {
            if (key.keyCode == SWT.DEL || key.keyCode == SWT.F2) {
                parts.run(key.keyCode == SWT.DEL ? "delete" : "properties");
            }
        });
        Moves.allow(viewer, session);
        planted.show(session.selection());
    }
}
