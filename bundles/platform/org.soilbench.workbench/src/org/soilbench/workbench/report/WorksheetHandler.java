package org.soilbench.workbench.report;

import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.report.Reports;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Picker;
import org.soilbench.workbench.kit.Words;

/** Previews a module's blank worksheet. It needs no project. */
public final class WorksheetHandler {
    private static final Words WORDS = Words.of(WorksheetHandler.class);

    @Execute
    void execute(Session session, Parts parts, Engine engine) {
        new Picker<>(
                        WORDS.get("blank.title"),
                        WORDS.get("blank.action"),
                        engine.catalog().modules(),
                        plugin -> Words.show(plugin.name()))
                .foundBy(Plugin::type)
                .one()
                .ifPresent(plugin -> session.tasks()
                        .run(
                                WORDS.get("report.task"),
                                progress -> {
                                    new Reports(engine).template(Reports.WORKSHEET);
                                    return new Subject.Blank(engine.module(plugin.type()));
                                },
                                blank -> ReportPart.show(parts, blank, Reports.WORKSHEET)));
    }
}
