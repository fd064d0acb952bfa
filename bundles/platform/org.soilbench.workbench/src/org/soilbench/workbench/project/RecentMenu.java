package org.soilbench.workbench.project;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuItem;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Words;

/** Lists the recent projects in the File menu, and opens the one that is chosen. */
public final class RecentMenu {
    private static final String FILE = "file";

    @AboutToShow
    void fill(List<MMenuElement> items, Settings settings, EModelService model) {
        for (Path file : settings.recent()) {
            MDirectMenuItem item = model.createModelElement(MDirectMenuItem.class);
            item.setLabel(Words.literal(file.toString()));
            item.getTransientData().put(FILE, file);
            item.setObject(this);
            items.add(item);
        }
    }

    @Execute
    void execute(MMenuItem item, Session session) {
        session.open((Path) item.getTransientData().get(FILE));
    }
}
