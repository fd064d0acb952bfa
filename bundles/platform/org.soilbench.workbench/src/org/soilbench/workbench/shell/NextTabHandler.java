package org.soilbench.workbench.shell;

import java.util.List;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.soilbench.workbench.Parts;

/** Goes to the next tab among the editors. */
public final class NextTabHandler {
    @Execute
    void execute(EPartService service, Parts parts) {
        parts.front().ifPresent(front -> {
            List<MUIElement> tabs = front.getParent().getChildren().stream()
                    .filter(MUIElement::isToBeRendered)
                    .toList();
            service.activate((MPart) tabs.get((tabs.indexOf(front) + 1) % tabs.size()));
        });
    }
}
