package org.soilbench.workbench.project;

import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.project.Project;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Words;

/** Opens a project file. */
public final class OpenProjectHandler {
    @Execute
    void execute(Session session, FileChooser files) {
        files.open(Words.of(OpenProjectHandler.class).get("open.title"), Project.EXTENSION.substring(1))
                .ifPresent(session::open);
    }
}
