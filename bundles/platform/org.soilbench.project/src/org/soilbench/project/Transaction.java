package org.soilbench.project;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Place;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Sample;
import org.soilbench.store.HistoryRow;
import org.soilbench.store.NodeRow;

/** The parts that one edit has touched, as they were before it, and its lines for the history. */
final class Transaction {
    /** The place of a change to a part as a whole. */
    static final Place WHOLE = Place.field("");

    private final Tree tree;
    private final String who;
    private final String action;
    private final String at = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    private final Map<Node, NodeRow> before = new LinkedHashMap<>();
    private final List<HistoryRow> changes = new ArrayList<>();
    private boolean undoable = true;
    private boolean linked;

    Transaction(Tree tree, String who, String action) {
        this.tree = tree;
        this.who = who;
        this.action = action;
    }

    String who() {
        return who;
    }

    String at() {
        return at;
    }

    String action() {
        return action;
    }

    /** Call before a part is changed. */
    void touch(Node node) {
        before.computeIfAbsent(node, Tree::row);
    }

    <N extends Node> N add(N node, Node parent) {
        tree.register(node);
        before.put(node, Tree.row(node).asDeleted());
        tree.place(node, parent);
        return node;
    }

    boolean isNew(Node node) {
        return before.containsKey(node) && before.get(node).deleted();
    }

    /** Changes a part's attributes, and notes each that the user would know. */
    void change(Node node, Runnable change) {
        touch(node);
        List<EAttribute> noted = node.eClass().getEAllAttributes().stream()
                .filter(attribute ->
                        !isNew(node) && !Tree.isMarked(attribute, "derived") && !Tree.isMarked(attribute, "blob"))
                .toList();
        List<String> old = noted.stream()
                .map(attribute -> String.valueOf(node.eGet(attribute)))
                .toList();
        change.run();
        if (node instanceof Sample) {
            tree.forgetLabNumbers();
        }
        for (int i = 0; i < noted.size(); i++) {
            note(node, Place.field(noted.get(i).getName()), old.get(i), String.valueOf(node.eGet(noted.get(i))));
        }
    }

    void note(Node node, Place place, String old, String now) {
        if (!old.equals(now)) {
            changes.add(new HistoryRow(at, who, action, node.getNumber(), place, old, now));
        }
    }

    void linked() {
        linked = true;
    }

    /** Until a link is made nothing can take from a new record, which saves a large import many searches. */
    boolean hasLinked() {
        return linked;
    }

    void forbidUndo() {
        undoable = false;
    }

    boolean isUndoable() {
        return undoable;
    }

    Set<Node> touched() {
        return before.keySet();
    }

    List<NodeRow> rowsBefore() {
        return List.copyOf(before.values());
    }

    List<NodeRow> rowsNow() {
        return before.keySet().stream().map(Tree::row).toList();
    }

    List<HistoryRow> changes() {
        return changes;
    }
}
