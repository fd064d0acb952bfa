package org.soilbench.workbench.tree;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.Suggestions;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** The analyses that a sample's tests are enough for, each added with its links in one click. */
public final class NextSteps {
    private static final Words WORDS = Words.of(NextSteps.class);

    private NextSteps() {}

    /** It loads modules, so keep it off the UI thread. */
    public static List<SoilModule> of(Project project, Holder holder) throws Failure {
        return holder instanceof Sample ? Suggestions.nextSteps(project, holder) : List.of();
    }

    public static void offer(Composite parent, Session session, Holder sample, List<SoilModule> analyses) {
        for (SoilModule analysis : analyses) {
            Widgets.link(parent, WORDS.get("next.add", analysis.name()), () -> add(session, sample, analysis));
        }
    }

    private static void add(Session session, Holder sample, SoilModule analysis) {
        session.edit(
                "add",
                (edit, progress) -> {
                    SoilRecord record = edit.addRecord(sample, analysis.type());
                    edit.record(record).link(Suggestions.forRecord(edit.project(), record));
                    return record;
                },
                session::reveal);
    }
}
