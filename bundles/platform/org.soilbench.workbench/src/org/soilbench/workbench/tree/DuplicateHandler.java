package org.soilbench.workbench.tree;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Site;
import org.soilbench.workbench.Session;

/** Copies the selected parts as drafts. */
public final class DuplicateHandler {
    @CanExecute
    boolean canExecute(Session session) {
        return session.isWritable() && session.selection().stream().noneMatch(Site.class::isInstance);
    }

    @Execute
    void execute(Session session) {
        List<Node> originals = DeleteHandler.outermost(session.selection());
        session.edit(
                "duplicate",
                (edit, progress) -> {
                    List<Node> copies = new ArrayList<>();
                    for (Node original : originals) {
                        progress.accept((double) copies.size() / originals.size());
                        copies.add(edit.duplicate(original));
                    }
                    return copies.getFirst();
                },
                session::reveal);
    }
}
