package org.soilbench.workbench.shell;

import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.soilbench.workbench.Parts;

/** Closes the active tab or, from the navigator, the editor in front. */
public final class CloseTabHandler {
    @Execute
    void execute(EPartService service, Parts parts) {
        MPart active = service.getActivePart();
        if (active != null && active.isCloseable()) {
            service.hidePart(active);
        } else {
            parts.front().ifPresent(service::hidePart);
        }
    }
}
