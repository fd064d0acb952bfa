package org.soilbench.workbench.attachments;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.FileChooser;

/** Shows the files that are kept with what is selected. */
public final class AttachmentsHandler {
    @CanExecute
    boolean canExecute(Session session) {
        return session.selection().size() == 1;
    }

    @Execute
    void execute(Session session, FileChooser files) {
        new AttachmentsDialog(session, files, session.selected().orElseThrow()).open();
    }
}
