package org.soilbench.workbench.logger;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Edit;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Picker;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Words;

/** Imports a testing machine's files into a record of the selected sample, or into a new one. */
public final class LoggerHandler {
    private static final Words WORDS = Words.of(LoggerHandler.class);

    private record Imported(SoilRecord record, List<Text> notes) {}

    @CanExecute
    boolean canExecute(Session session) {
        return session.isWritable();
    }

    @Execute
    void execute(Session session, FileChooser chooser, Settings settings) {
        Project project = session.project().orElseThrow();
        Optional<SoilRecord> selected =
                session.selected().filter(SoilRecord.class::isInstance).map(SoilRecord.class::cast);
        Optional<Holder> holder = selected.isPresent() ? session.selectedHolder() : sample(session, project);
        List<Path> files = holder.isEmpty() ? List.of() : chooser.openMany(WORDS.get("logger.choose"));
        if (files.isEmpty()) {
            return;
        }
        session.tasks().queue(WORDS.get("task.reading"), progress -> Target.under(project, holder.get()), targets -> {
            if (targets.isEmpty()) {
                Notices.inform(WORDS.get("logger.noModule"));
                return;
            }
            String title = WORDS.get("logger.title", Titles.full(project, holder.get()));
            var dialog = new LoggerDialog(title, targets, files, session.tasks(), settings);
            dialog.startWith(selected);
            if (dialog.ask()) {
                Plan plan = dialog.plan();
                session.edit("import", (edit, progress) -> take(edit, holder.get(), plan, progress), imported -> {
                    session.reveal(imported.record());
                    session.say(Words.show(Text.join("; ", imported.notes())));
                });
            }
        });
    }

    private static Imported take(Edit edit, Holder holder, Plan plan, DoubleConsumer progress) throws Failure {
        Target target = plan.target();
        SoilRecord record = target.record()
                .orElseGet(() -> edit.addRecord(holder, target.module().type()));
        return new Imported(record, plan.readings().importInto(edit, record, progress));
    }

    private static Optional<Holder> sample(Session session, Project project) {
        Holder selected = session.selectedHolder().orElseThrow();
        if (selected instanceof Sample) {
            return Optional.of(selected);
        }
        List<Holder> samples = List.copyOf(project.all(selected, Sample.class));
        if (samples.isEmpty()) {
            Notices.inform(WORDS.get("logger.noSample"));
            return Optional.empty();
        }
        return new Picker<>(
                        WORDS.get("logger.whichSample"),
                        WORDS.get("logger.next"),
                        samples,
                        sample -> Words.show(Titles.full(project, sample)))
                .one();
    }
}
