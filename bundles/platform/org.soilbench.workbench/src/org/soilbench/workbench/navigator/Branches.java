package org.soilbench.workbench.navigator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.Site;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.workbench.kit.Badges;
import org.soilbench.workbench.kit.Search;
import org.soilbench.workbench.kit.Words;
import org.soilbench.workbench.tree.Order;

/** The project's tree as the navigator lists it: sorted, filtered, and worked out only as far as it is opened. */
final class Branches {
    private final Project project;
    private final Search search;
    private final Map<Object, List<Node>> listed = new HashMap<>();

    Branches(Project project, Search search) {
        this.project = project;
        this.search = search;
    }

    /** Under the project itself stand the site, which holds only its own records, and then the locations. */
    List<Node> children(Object parent) {
        return parent instanceof SoilRecord ? List.of() : listed.computeIfAbsent(parent, this::list);
    }

    /** From the top down to a part. */
    static List<Node> path(Node node) {
        List<Node> path = new ArrayList<>();
        if (node.eContainer() instanceof Node holder && !(node instanceof Location)) {
            path.addAll(path(holder));
        }
        path.add(node);
        return path;
    }

    /** Whether a change to these parts has altered a list that was given out. */
    boolean isAlteredBy(Set<Node> touched) {
        Set<Object> parents = new HashSet<>();
        touched.forEach(node -> parents.add(node instanceof Location ? project : node.eContainer()));
        return listed.entrySet().stream()
                .filter(entry -> parents.contains(entry.getKey())
                        || entry.getValue().stream().anyMatch(touched::contains))
                .anyMatch(entry -> !entry.getValue().equals(list(entry.getKey())));
    }

    boolean matches(Node node) {
        return search.words().isEmpty() || search.finds(words(node));
    }

    private List<Node> list(Object parent) {
        return all(parent).stream().filter(this::isFound).toList();
    }

    private List<Node> all(Object parent) {
        List<Node> children = new ArrayList<>();
        if (parent == project) {
            children.add(project.site());
            children.addAll(Order.locations(project));
        } else if (parent instanceof Location location) {
            children.addAll(Order.samples(project, location));
        }
        if (parent instanceof Holder holder) {
            children.addAll(project.children(holder.getRecords()));
        }
        return children;
    }

    private boolean isFound(Node node) {
        return matches(node) || all(node).stream().anyMatch(this::isFound);
    }

    private String words(Node node) {
        String title = node instanceof Site ? "" : Words.show(Titles.full(project, node));
        return switch (node) {
            case SoilRecord record ->
                String.join(
                        " ",
                        title,
                        record.getModuleType(),
                        Words.show(Titles.of(record.getStatus())),
                        Badges.attention(record),
                        keys(record.eContainer()));
            default -> title + " " + keys(node);
        };
    }

    private static String keys(@Nullable EObject holder) {
        return holder instanceof Sample sample
                ? "#" + sample.getLabNumber() + " " + sample.getIdentifier() + " " + sample.getDescription()
                : "";
    }
}
