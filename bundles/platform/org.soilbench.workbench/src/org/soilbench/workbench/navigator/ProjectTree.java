package org.soilbench.workbench.navigator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ILazyTreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Site;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.workbench.kit.Badges;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Search;
import org.soilbench.workbench.kit.Words;

/** A virtual tree of a project, which makes a row only when it comes into view. */
final class ProjectTree {
    /** A filter opens no more holders than this, so that a short word stays quick in a large project. */
    private static final int MOST_OPENED = 40;

    private static final int MOST_OPENED_AT_FIRST = 4;

    private final Project project;
    private final TreeViewer viewer;
    private Search search = new Search("");
    private Branches branches;
    private boolean quiet;

    ProjectTree(Composite parent, Project project) {
        this.project = project;
        branches = new Branches(project, search);
        viewer = new TreeViewer(parent, SWT.VIRTUAL | SWT.MULTI);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Rows());
        viewer.setLabelProvider(new Labels());
        ColumnViewerToolTipSupport.enableFor(viewer);
        List<Location> locations = project.children(project.site().getLocations());
        rebuild(locations.size() <= MOST_OPENED_AT_FIRST ? locations : List.of());
    }

    TreeViewer viewer() {
        return viewer;
    }

    /** Hears what the user selects, but not what {@link #show} does. */
    void onSelection(Consumer<List<Node>> listener) {
        viewer.addSelectionChangedListener(event -> {
            if (!quiet && !event.getSelection().isEmpty()) {
                listener.accept(selection());
            }
        });
    }

    List<Node> selection() {
        return nodes(viewer.getStructuredSelection().toArray());
    }

    void filter(String typed) {
        search = new Search(typed);
        branches = new Branches(project, search);
        List<Node> opened = new ArrayList<>();
        if (!search.words().isEmpty()) {
            branches.children(project).forEach(top -> collect(top, opened));
        }
        rebuild(opened);
    }

    /** The first part that the filter finds for its own sake, and not for what it holds. */
    Optional<Node> firstFound() {
        Optional<Node> found = branches.children(project).stream().findFirst();
        while (found.isPresent() && !branches.matches(found.get())) {
            found = branches.children(found.get()).stream().findFirst();
        }
        return found;
    }

    void update(Set<Node> touched) {
        if (branches.isAlteredBy(touched)) {
            int top = viewer.getTree().getVerticalBar().getSelection();
            Optional<Object> first =
                    Optional.ofNullable(viewer.getTree().getTopItem()).map(TreeItem::getData);
            branches = new Branches(project, search);
            rebuild(nodes(viewer.getExpandedElements()));
            if (top > 0
                    && first.orElse(null) instanceof Node node
                    && materialise(node)
                    && viewer.testFindItem(node) instanceof TreeItem item) {
                viewer.getTree().setTopItem(item);
            }
        } else {
            viewer.update(
                    touched.stream()
                            .flatMap(node -> Branches.path(node).stream())
                            .distinct()
                            .toArray(),
                    null);
        }
    }

    /** Selects parts, opening what holds them. */
    void show(List<Node> nodes) {
        if (!nodes.equals(selection())) {
            quiet = true;
            viewer.setSelection(
                    new StructuredSelection(
                            nodes.stream().filter(this::materialise).toList()),
                    true);
            quiet = false;
        }
    }

    private void rebuild(List<? extends Node> opened) {
        quiet = true;
        viewer.setSelection(StructuredSelection.EMPTY);
        viewer.setInput(null);
        viewer.setInput(project);
        opened.stream().filter(this::materialise).forEach(this::open);
        quiet = false;
    }

    /** Makes the rows down to a part, and says whether it is listed. */
    private boolean materialise(Node node) {
        Object parent = project;
        for (Node step : Branches.path(node)) {
            int index = branches.children(parent).indexOf(step);
            if (index < 0) {
                return false;
            }
            if (parent instanceof Node holder) {
                open(holder);
            }
            if (viewer.testFindItem(step) == null) {
                fill(parent, index);
            }
            parent = step;
        }
        return true;
    }

    private void open(Node holder) {
        if (!viewer.getExpandedState(holder)) {
            viewer.setChildCount(holder, branches.children(holder).size());
            viewer.setExpandedState(holder, true);
        }
    }

    private void fill(Object parent, int index) {
        List<Node> children = branches.children(parent);
        if (index < children.size()) {
            viewer.replace(parent, index, children.get(index));
            viewer.setChildCount(
                    children.get(index), branches.children(children.get(index)).size());
        }
    }

    private void collect(Node node, List<Node> opened) {
        if (node instanceof Holder && opened.size() < MOST_OPENED) {
            opened.add(node);
            branches.children(node).forEach(child -> collect(child, opened));
        }
    }

    private static List<Node> nodes(Object[] elements) {
        return Arrays.stream(elements)
                .filter(Node.class::isInstance)
                .map(Node.class::cast)
                .toList();
    }

    private final class Rows implements ILazyTreeContentProvider {
        @Override
        public void updateElement(Object parent, int index) {
            fill(parent, index);
        }

        @Override
        public void updateChildCount(Object parent, int count) {
            if (count != branches.children(parent).size()) {
                viewer.setChildCount(parent, branches.children(parent).size());
            }
        }

        @Override
        public @Nullable Object getParent(Object element) {
            if (element instanceof Site || element instanceof Location) {
                return project;
            }
            return element instanceof Node node ? node.eContainer() : null;
        }
    }

    private final class Labels extends ColumnLabelProvider {
        @Override
        public String getText(Object element) {
            return Words.show(Titles.of(project, (Node) element));
        }

        @Override
        public Image getImage(Object element) {
            var node = (Node) element;
            return Badges.image(
                    node,
                    node instanceof Site site
                            ? project.children(site.getRecords())
                            : project.all(node, SoilRecord.class));
        }

        @Override
        public @Nullable Font getFont(Object element) {
            return element instanceof Site ? Palette.bold() : null;
        }

        @Override
        public @Nullable String getToolTipText(Object element) {
            return element instanceof SoilRecord record
                    ? String.join("\n", getText(record), Badges.describe(record), Badges.attention(record))
                            .strip()
                    : null;
        }
    }
}
