package org.soilbench.workbench.project;

import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.engine.Engine;
import org.soilbench.project.Project;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Words;

/** Makes a project file, and opens it. */
public final class NewProjectHandler {
    private static final Words WORDS = Words.of(NewProjectHandler.class);

    @Execute
    void execute(Session session, Engine engine, FileChooser files) {
        files.create(WORDS.get("new.title"), WORDS.get("new.name"), Project.EXTENSION.substring(1))
                .ifPresent(file -> session.load(progress -> Project.create(file, engine), project -> {}));
    }
}
