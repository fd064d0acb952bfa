package org.soilbench.workbench.lab;

import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.engine.Engine;
import org.soilbench.profile.LabProfile;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Words;

/** Edits the lab profile as its file now has it. */
public final class LabHandler {
    private static final Words WORDS = Words.of(LabHandler.class);

    @Execute
    void execute(Session session, FileChooser files, Engine engine) {
        session.tasks()
                .queue(
                        WORDS.get("lab.title"),
                        progress -> LabProfile.find(null),
                        profile -> new LabDialog(
                                        profile,
                                        session,
                                        files,
                                        engine.catalog().modules())
                                .open());
    }
}
