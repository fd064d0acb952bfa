package org.soilbench.workbench.logger;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.soilbench.engine.data.TableForm;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Listeners;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Prompt;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Says where logger files go and how they are read. Every change is tried on the whole of the files, and shown. */
final class LoggerDialog extends Prompt {
    private static final Words WORDS = Words.of(LoggerDialog.class);
    private static final String LAST_TYPE = "logger.type";

    private final List<Target> targets;
    private final Tasks tasks;
    private final Settings settings;
    private final Listeners<Trial> trials = new Listeners<>();
    private final Listeners<Plan> restarts = new Listeners<>();
    private Plan plan;
    private Optional<Trial> trial = Optional.empty();
    private boolean trying;

    LoggerDialog(String title, List<Target> targets, List<Path> files, Tasks tasks, Settings settings) {
        super(title, WORDS.get("logger.action"));
        this.targets = targets;
        this.tasks = tasks;
        this.settings = settings;
        List<Target> fresh =
                targets.stream().filter(target -> target.record().isEmpty()).toList();
        Target first = fresh.stream()
                .filter(target -> target.module().type().equals(settings.get(LAST_TYPE)))
                .findFirst()
                .orElse(fresh.getFirst());
        plan = Plan.of(first, first.tables().getFirst(), files.stream().sorted().toList());
    }

    /** Starts from a record, if readings can go into it. */
    void startWith(Optional<SoilRecord> record) {
        targets.stream()
                .filter(target -> record.isPresent() && target.record().equals(record))
                .findFirst()
                .ifPresent(target -> plan = Plan.of(target, target.tables().getFirst(), plan.files()));
    }

    Plan plan() {
        return plan;
    }

    /** Hears what the plan gives. */
    Listeners<Trial> trials() {
        return trials;
    }

    /** Hears when the plan has changed otherwise than by typing, so that the controls must be filled anew. */
    Listeners<Plan> restarts() {
        return restarts;
    }

    /** Takes a change that the controls already show. */
    void change(Plan changed) {
        plan = changed;
        validate();
        tryOut();
    }

    void restart(Plan changed) {
        plan = changed;
        restarts.tell(changed);
        change(changed);
    }

    @Override
    protected void fill(Composite area) {
        var top = Widgets.widen(new Composite(area, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(top);
        Widgets.label(top, WORDS.get("logger.into"), Palette.bold());
        Combo into = Widgets.widen(new Combo(top, SWT.READ_ONLY));
        heading(top, "logger.files");
        new FileRows(top, this, new FileChooser(settings));
        heading(top, "logger.profile");
        var profiles = new ProfileRow(top, this, tasks, settings);
        new Label(top, SWT.NONE);
        new FormatRow(top, this);
        var halves = new SashForm(area, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(1140, 330).applyTo(halves);
        new MappingRows(halves, this);
        new PreviewPane(halves, area, this, new Amounts(settings.units()));
        halves.setWeights(54, 46);
        fillTargets(into, profiles);
        restarts.tell(plan);
        profiles.apply();
    }

    @Override
    protected boolean isComplete() {
        return trial.filter(tried -> tried.plan() == plan && tried.taken().isPresent())
                .isPresent();
    }

    @Override
    protected void okPressed() {
        settings.set(LAST_TYPE, plan.target().module().type());
        super.okPressed();
    }

    private void fillTargets(Combo into, ProfileRow profiles) {
        List<Map.Entry<Target, TableForm>> choices = new ArrayList<>();
        for (Target target : targets) {
            for (TableForm table : target.tables()) {
                choices.add(Map.entry(target, table));
                into.add(target.label() + "  [" + Words.show(table.label()) + "]");
            }
        }
        into.select(choices.indexOf(Map.entry(plan.target(), plan.table())));
        into.addListener(SWT.Selection, event -> {
            Map.Entry<Target, TableForm> choice = choices.get(into.getSelectionIndex());
            restart(Plan.of(choice.getKey(), choice.getValue(), plan.files()));
            profiles.apply();
        });
    }

    /** One trial at a time, and then the latest plan. */
    private void tryOut() {
        if (trying) {
            return;
        }
        trying = true;
        Plan tried = plan;
        tasks.run(WORDS.get("task.reading"), progress -> Trial.of(tried), found -> {
                    if (tried != plan) {
                        tryOut();
                    } else {
                        trial = Optional.of(found);
                        trials.tell(found);
                        validate();
                    }
                })
                .afterwards(() -> trying = false);
    }

    private static void heading(Composite parent, String key) {
        Label label = Widgets.label(parent, WORDS.get(key), Palette.bold());
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, 6)
                .applyTo(label);
    }
}
