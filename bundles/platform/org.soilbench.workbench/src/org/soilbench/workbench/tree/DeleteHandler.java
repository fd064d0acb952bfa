package org.soilbench.workbench.tree;

import java.util.List;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Site;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Titles;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Words;

/** Deletes the selected parts, once the user has seen how much that is. */
public final class DeleteHandler {
    private static final Words WORDS = Words.of(DeleteHandler.class);

    @CanExecute
    boolean canExecute(Session session) {
        return session.isWritable() && session.selection().stream().noneMatch(Site.class::isInstance);
    }

    @Execute
    void execute(Session session) {
        List<Node> nodes = outermost(session.selection());
        Text first = Titles.full(session.project().orElseThrow(), nodes.getFirst());
        int records = session.selectedRecords().size();
        String question = nodes.size() == 1 && (nodes.getFirst() instanceof SoilRecord || records == 0)
                ? WORDS.get("delete.one", first)
                : WORDS.get(nodes.size() == 1 ? "delete.holder" : "delete.several", first, records, nodes.size());
        if (Notices.confirm(question, WORDS.get("delete.action"))) {
            List<Node> holder = List.of((Node) nodes.getFirst().eContainer());
            session.edit(
                    "delete",
                    (edit, progress) -> {
                        edit.delete(nodes);
                        return holder;
                    },
                    session::select);
        }
    }

    /** The parts that are not inside another of them. */
    static List<Node> outermost(List<Node> nodes) {
        return nodes.stream()
                .filter(node -> !EcoreUtil.isAncestor(nodes, node.eContainer()))
                .toList();
    }
}
