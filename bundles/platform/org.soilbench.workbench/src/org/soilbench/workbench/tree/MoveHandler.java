package org.soilbench.workbench.tree;

import java.util.List;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Badges;
import org.soilbench.workbench.kit.Picker;
import org.soilbench.workbench.kit.Words;

/** Moves the selected records or samples to another holder. */
public final class MoveHandler {
    private static final Words WORDS = Words.of(MoveHandler.class);

    /** Whether these parts can go under a holder, and are not all there already. */
    public static boolean fits(List<Node> nodes, Holder target) {
        return nodes.stream().anyMatch(node -> node.eContainer() != target)
                && nodes.stream()
                        .allMatch(node ->
                                node instanceof SoilRecord || node instanceof Sample && target instanceof Location);
    }

    public static void move(Session session, List<Node> nodes, Holder target) {
        session.edit("move", edit -> {
            for (Node node : nodes) {
                edit.move(node, target);
            }
        });
    }

    @CanExecute
    boolean canExecute(Session session) {
        return session.isWritable()
                && session.selection().stream().allMatch(node -> node instanceof SoilRecord || node instanceof Sample);
    }

    @Execute
    void execute(Session session) {
        Project project = session.project().orElseThrow();
        List<Node> nodes = DeleteHandler.outermost(session.selection());
        List<Holder> targets = Order.holders(project, project.site()).stream()
                .filter(target -> fits(nodes, target))
                .toList();
        new Picker<>(
                        WORDS.get("move.title"),
                        WORDS.get("move.action"),
                        targets,
                        target -> Words.show(Titles.full(project, target)))
                .withIcons(Badges::icon)
                .one()
                .ifPresent(target -> move(session, nodes, target));
    }
}
