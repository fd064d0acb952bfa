package org.soilbench.workbench.tree;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Site;
import org.soilbench.project.Edit;
import org.soilbench.project.Titles;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Picker;
import org.soilbench.workbench.kit.Words;

/** Adds a test, a model or an analysis to what is selected, and opens it. */
public final class NewRecordHandler {
    private static final Words WORDS = Words.of(NewRecordHandler.class);

    @CanExecute
    boolean canExecute(Session session) {
        return session.isWritable();
    }

    @Execute
    void execute(Session session, Engine engine) {
        Holder selected = session.selectedHolder().orElseThrow();
        new Picker<>(
                        WORDS.get("record.title"),
                        WORDS.get("add.action"),
                        engine.catalog().modules(),
                        plugin -> Words.show(plugin.name()))
                .withNote(WORDS.get("record.for", Titles.full(session.project().orElseThrow(), selected)))
                .withIcons(plugin -> isTest(plugin) ? "test" : "chart")
                .foundBy(plugin -> plugin.type() + " " + plugin.name().english())
                .one()
                .ifPresent(module -> holder(session, selected, module)
                        .ifPresent(holder -> session.edit(
                                "add",
                                (edit, progress) -> edit.addRecord(holder.apply(edit), module.type()),
                                session::reveal)));
    }

    /** A test is made on something, so with only the project selected it asks for the sample. */
    private static Optional<Function<Edit, Holder>> holder(Session session, Holder selected, Plugin module) {
        return selected instanceof Site && isTest(module)
                ? NewSampleHandler.ask(session)
                : Optional.of(edit -> selected);
    }

    private static boolean isTest(Plugin module) {
        return module.kind().equals("lab");
    }
}
