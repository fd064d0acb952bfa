package org.soilbench.workbench.schedule;

import jakarta.inject.Inject;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Rebuilt;
import org.soilbench.workbench.kit.Settings;

/** The project's samples against its tests. */
public final class SchedulePart {
    private final Rebuilt<SchedulePane> pane;

    @Inject
    SchedulePart(Composite parent, Session session, Settings settings, Parts parts) {
        pane = new Rebuilt<>(parent, settings, panel -> new SchedulePane(panel, session, parts));
    }

    @Focus
    void focus() {
        pane.get().focus();
    }
}
