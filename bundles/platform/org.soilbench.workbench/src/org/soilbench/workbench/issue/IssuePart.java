package org.soilbench.workbench.issue;

import jakarta.inject.Inject;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Rebuilt;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Widgets;

/** The next issue, above those that have gone out. */
public final class IssuePart {
    private final Rebuilt<NextIssue> next;

    @Inject
    IssuePart(Composite parent, Session session, Settings settings, FileChooser files) {
        next = new Rebuilt<>(parent, settings, panel -> {
            var issue = new NextIssue(panel, session, settings, files);
            new PastIssues(Widgets.widen(Widgets.panel(panel, 1, 10)), session, files);
            return issue;
        });
    }

    @Focus
    void focus() {
        next.get().focus();
    }
}
