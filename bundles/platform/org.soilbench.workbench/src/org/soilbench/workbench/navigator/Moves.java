package org.soilbench.workbench.navigator;

import java.util.List;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerDropAdapter;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.dnd.TransferData;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Node;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.project.Drops;
import org.soilbench.workbench.tree.MoveHandler;

/** Dragging in the navigator: a record or a sample to another holder, and files from outside to import them. */
final class Moves extends ViewerDropAdapter {
    private final Session session;

    private Moves(TreeViewer viewer, Session session) {
        super(viewer);
        this.session = session;
        setFeedbackEnabled(false);
    }

    static void allow(TreeViewer viewer, Session session) {
        LocalSelectionTransfer local = LocalSelectionTransfer.getTransfer();
        viewer.addDragSupport(DND.DROP_MOVE, new Transfer[] {local}, new DragSourceAdapter() {
            @Override
            public void dragStart(DragSourceEvent event) {
                event.doit = session.isWritable();
                local.setSelection(viewer.getSelection());
            }
        });
        viewer.addDropSupport(
                DND.DROP_MOVE | DND.DROP_COPY,
                new Transfer[] {local, FileTransfer.getInstance()},
                new Moves(viewer, session));
    }

    @Override
    public boolean validateDrop(Object target, int operation, TransferData type) {
        if (FileTransfer.getInstance().isSupportedType(type)) {
            // A file manager would delete a file that it was told had been moved.
            overrideOperation(DND.DROP_COPY);
            return true;
        }
        return target instanceof Holder holder && MoveHandler.fits(dragged(), holder);
    }

    @Override
    public boolean performDrop(Object data) {
        if (data instanceof String[] files) {
            Drops.take(files, session);
        } else {
            MoveHandler.move(session, dragged(), (Holder) getCurrentTarget());
        }
        return true;
    }

    private static List<Node> dragged() {
        return LocalSelectionTransfer.getTransfer().getSelection() instanceof IStructuredSelection selection
                ? selection.stream().map(Node.class::cast).toList()
                : List.of();
    }
}
