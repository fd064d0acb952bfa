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
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.grid.SheetGrid;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Words;

/** Undo and redo. They act on the whole project, so each says what it changed, and shows it. */
enum Replay {
    UNDO,
    REDO;

    private static final Words WORDS = Words.of(Replay.class);

    private record Done(String words, List<Node> touched) {}

    /** An entry that is still being typed or stored can be undone too. */
    boolean isPossible(Session session, Tasks tasks) {
        boolean pending =
                this == UNDO && (SheetGrid.isTyping() || !tasks.unfinished().isEmpty());
        return session.isWritable()
                && (pending || session.project().flatMap(this::next).isPresent());
    }

    void start(Session session, Tasks tasks) {
        Project project = session.project().orElseThrow();
        tasks.queue(WORDS.get("task." + this), progress -> replay(project), done -> show(session, project, done));
    }

    private static void show(Session session, Project project, Done done) {
        session.say(done.words());
        if (done.touched().stream().noneMatch(session.selection()::contains)) {
            done.touched().stream()
                    .filter(node -> (node instanceof SoilRecord || node instanceof Holder) && project.contains(node))
                    .findFirst()
                    .ifPresent(session::reveal);
        }
    }

    private Optional<Text> next(Project project) {
        return this == UNDO ? project.undoable() : project.redoable();
    }

    private Done replay(Project project) throws Failure {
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
        touched.sort(Comparator.comparingInt(Node::getNumber));
        String parts = touched.stream()
                .limit(3)
                .map(node -> Words.show(Titles.full(project, node)))
                .collect(Collectors.joining("; "));
        return new Done(
                action.map(done -> WORDS.get("done." + this, done, parts)).orElse(""), touched);
    }
}
