package org.soilbench.workbench.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Node;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.grid.SheetGrid;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Words;

/** Undo and redo. They act on the whole project, so each says what it changed, which may be out of view. */
enum Replay {
    UNDO,
    REDO;

    private static final Words WORDS = Words.of(Replay.class);

    /** An entry that is still being typed or stored can be undone too. */
    boolean isPossible(Session session, Tasks tasks) {
        boolean pending =
                this == UNDO && (SheetGrid.isTyping() || !tasks.unfinished().isEmpty());
        return session.isWritable()
                && (pending || session.project().flatMap(this::next).isPresent());
    }

    void start(Session session, Tasks tasks) {
        Project project = session.project().orElseThrow();
        tasks.queue(WORDS.get("task." + this), progress -> replay(project), session::say);
    }

    private Optional<Text> next(Project project) {
        return this == UNDO ? project.undoable() : project.redoable();
    }

    private String replay(Project project) throws Failure {
        Optional<Text> action = next(project);
        List<Node> touched = new ArrayList<>();
        Consumer<Set<Node>> listener = touched::addAll;
        project.addListener(listener);
        try {
            if (this == UNDO) {
                project.undo();
            } else {
                project.redo();
            }
        } finally {
            project.removeListener(listener);
        }
        String parts = touched.stream()
                .sorted(Comparator.comparingInt(Node::getNumber))
                .limit(3)
                .map(node -> Words.show(Titles.full(project, node)))
                .collect(Collectors.joining("; "));
        return action.map(done -> WORDS.get("done." + this, done, parts)).orElse("");
    }
}
