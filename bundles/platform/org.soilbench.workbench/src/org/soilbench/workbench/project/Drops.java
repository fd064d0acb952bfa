package org.soilbench.workbench.project;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.soilbench.project.Project;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Words;

/** Files that are dropped on the window: a project is opened, and anything else is imported. */
public final class Drops {
    private Drops() {}

    public static void accept(Control target, Session session) {
        var drop = new DropTarget(target, DND.DROP_COPY | DND.DROP_DEFAULT);
        drop.setTransfer(FileTransfer.getInstance());
        drop.addDropListener(new DropTargetAdapter() {
            @Override
            public void dragOver(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] files) {
                    take(files, session);
                }
            }
        });
    }

    /** It acts after the drop has ended, since the other program waits until then. */
    public static void take(String[] names, Session session) {
        List<Path> files = Arrays.stream(names).map(Path::of).toList();
        Display.getCurrent().asyncExec(() -> {
            if (files.size() == 1 && files.getFirst().toString().endsWith(Project.EXTENSION)) {
                session.open(files.getFirst());
            } else if (session.project().isPresent()) {
                ImportHandler.start(session, files);
            } else {
                Notices.inform(Words.of(Drops.class).get("import.noProject"));
            }
        });
    }
}
