package org.soilbench.workbench;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.commands.ECommandService;
import org.eclipse.e4.core.commands.EHandlerService;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.e4.ui.workbench.modeling.EPartService.PartState;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.SoilRecord;

/** Opens, closes and finds the window's parts, and runs its commands. */
public final class Parts {
    /** The key of a record's editor's {@link SoilRecord}, in its transient data. */
    public static final String RECORD = "record";
    /** The tag of an editor that was only looked at, which the next record to be looked at replaces. */
    public static final String GLANCED = "glanced";

    private static final String USED = "used";
    /** With more, a laptop has no room for their names. */
    private static final int MOST_EDITORS = 6;

    private static final String NAVIGATOR = "part.navigator";
    private static final String OVERVIEW = "part.overview";
    private static final String WELCOME = "part.welcome";

    private final MApplication application;

    Parts(MApplication application) {
        this.application = application;
    }

    /** Makes the parts follow the project from now on. */
    public void follow(Session session) {
        session.openings().add(this::arrange);
        session.reveals().add(node -> show(node, PartState.ACTIVATE));
        session.changes()
                .add(touched -> session.project()
                        .filter(any -> isOpen())
                        .ifPresent(project -> closeEditors(editor -> !project.contains(recordOf(editor)))));
        arrange(session);
    }

    /** Shows a part of the project and leaves the focus where it is. */
    public void glance(Node node) {
        show(node, PartState.VISIBLE);
    }

    /** Notes that an editor is being worked in. The one that has lain longest makes room for a new one. */
    public static void markUsed(MPart editor) {
        editor.getTransientData().put(USED, System.nanoTime());
    }

    /** Shows a part, or hides it where it is in view. */
    public void toggle(String id) {
        MPart part = find(id);
        if (part.isToBeRendered() && part.getWidget() != null && service().isPartVisible(part)) {
            service().hidePart(part);
        } else {
            service().showPart(part, PartState.VISIBLE);
            service().bringToTop(part);
        }
    }

    /** Gives a part the focus, and gives the object that implements it. */
    public Object activate(String id) {
        return service().showPart(find(id), PartState.ACTIVATE).getObject();
    }

    /** The tab in front of the editors. */
    public Optional<MPart> front() {
        return Optional.ofNullable((MPart) editors().getSelectedElement());
    }

    /** Gives the focus to the tab in front, unless the window has closed. */
    public void activateFront() {
        if (isOpen()) {
            front().ifPresent(service()::activate);
        }
    }

    /** Puts the focus back in the active part. */
    public void restoreFocus() {
        Optional.ofNullable(service().getActivePart())
                .or(this::front)
                .ifPresent(window().getContext().get(IPresentationEngine.class)::focusGui);
    }

    /** Runs {@code command.NAME}, if it is enabled. */
    public void run(String name) {
        IEclipseContext context = window().getContext();
        ParameterizedCommand command = context.get(ECommandService.class).createCommand("command." + name, Map.of());
        EHandlerService handlers = context.get(EHandlerService.class);
        if (handlers.canExecute(command)) {
            handlers.executeHandler(command);
        }
    }

    private boolean isOpen() {
        return window().getWidget() != null && window().getContext() != null;
    }

    private void arrange(Session session) {
        closeEditors(editor -> true);
        List<String> shown = session.project().isPresent() ? List.of(OVERVIEW, NAVIGATOR) : List.of(WELCOME);
        for (String id : shown) {
            service().showPart(find(id), PartState.ACTIVATE);
        }
        EModelService model = window().getContext().get(EModelService.class);
        // What a part showed was of the project before.
        model.findElements(window(), null, MPart.class).stream()
                .filter(part -> !shown.contains(part.getElementId()))
                .forEach(part -> part.setToBeRendered(false));
    }

    private void show(Node node, PartState state) {
        MPart part = node instanceof SoilRecord record ? editorOf(record) : find(OVERVIEW);
        if (state == PartState.ACTIVATE) {
            part.getTags().remove(GLANCED);
        }
        service().showPart(part, state);
        service().bringToTop(part);
        if (node instanceof SoilRecord) {
            closeEditors(editor -> editor != part && editor.getTags().contains(GLANCED));
            markUsed(part);
            recordEditors().stream()
                    .sorted(Comparator.comparing((MPart editor) ->
                                    (Long) editor.getTransientData().getOrDefault(USED, Long.MIN_VALUE))
                            .reversed())
                    .skip(MOST_EDITORS)
                    .forEach(service()::hidePart);
        }
    }

    private MPart editorOf(SoilRecord record) {
        return recordEditors().stream()
                .filter(editor -> recordOf(editor) == record)
                .findFirst()
                .orElseGet(() -> {
                    MPart editor = service().createPart("part.record");
                    editor.getTransientData().put(RECORD, record);
                    editor.getTags().addAll(List.of(GLANCED, EPartService.REMOVE_ON_HIDE_TAG));
                    editors().getChildren().add(editor);
                    return editor;
                });
    }

    private void closeEditors(Predicate<MPart> which) {
        recordEditors().stream().filter(which).forEach(service()::hidePart);
    }

    private List<MPart> recordEditors() {
        return editors().getChildren().stream()
                .filter(child -> child.getTransientData().containsKey(RECORD))
                .map(MPart.class::cast)
                .toList();
    }

    private static SoilRecord recordOf(MPart editor) {
        return (SoilRecord) editor.getTransientData().get(RECORD);
    }

    private MPartStack editors() {
        return (MPartStack) window().getContext().get(EModelService.class).find("stack.editors", window());
    }

    private MPart find(String id) {
        return (MPart) window().getContext().get(EModelService.class).find(id, window());
    }

    private EPartService service() {
        return window().getContext().get(EPartService.class);
    }

    private MWindow window() {
        return application.getChildren().getFirst();
    }
}
