package org.soilbench.workbench.schedule;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.project.job.Schedule;
import org.soilbench.project.job.ScheduleGrid;
import org.soilbench.project.job.ScheduleGrid.Wanted;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.grid.Selected;
import org.soilbench.workbench.grid.SheetGrid;
import org.soilbench.workbench.kit.Badges;
import org.soilbench.workbench.kit.Choice;
import org.soilbench.workbench.kit.Notices;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Picker;
import org.soilbench.workbench.kit.Refresher;
import org.soilbench.workbench.kit.Search;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;
import org.soilbench.workbench.report.ReportPart;

/** The schedule's grid, what narrows it, and what can be done with the cells that are selected. */
final class SchedulePane {
    private static final Words WORDS = Words.of(SchedulePane.class);

    private final Session session;
    private final Project project;
    private final Scheduling scheduling;
    private final Choice<Wanted> wanted;
    private final Supplier<String> search;
    private final Label counts;
    private final Composite unmapped;
    private final Label unmappedCount;
    private final ScheduleModel model;
    private final SheetGrid grid;
    private final Map<Button, Action> buttons = new LinkedHashMap<>();
    private final List<Action> actions;

    /** @param applies whether it is of any use for a record; it is offered where one of those selected is such */
    private record Action(String key, Predicate<SoilRecord> applies, Consumer<List<SoilRecord>> run) {}

    SchedulePane(Composite panel, Session session, Parts parts) {
        this.session = session;
        project = session.project().orElseThrow();
        scheduling = new Scheduling(session, project);
        actions = actions(parts);
        Composite top = Widgets.widen(Widgets.panel(panel, 1, 10));
        Composite first = Widgets.row(top);
        wanted = new Choice<>(
                        first, WORDS.get("schedule.show"), List.of(Wanted.values()), one -> WORDS.get("wanted." + one))
                .onChange(this::load);
        var filter = Widgets.field(first, WORDS.get("schedule.find"), "");
        filter.setLayoutData(new RowData(150, SWT.DEFAULT));
        filter.setMessage(WORDS.get("schedule.findHint"));
        filter.addModifyListener(event -> load());
        filter.addListener(SWT.DefaultSelection, event -> focus());
        search = filter::getText;
        counts = Widgets.label(first, "", Palette.plain());
        Composite second = Widgets.row(top);
        Widgets.button(second, WORDS.get("action.schedule"), this::schedule).setEnabled(session.isWritable());
        actions.forEach(
                action -> buttons.put(Widgets.button(second, WORDS.get(action.key), () -> run(action)), action));
        unmapped = Widgets.row(top);
        unmappedCount = Widgets.label(unmapped, "", Palette.plain());
        unmappedCount.setForeground(Palette.WARNING);
        Widgets.button(unmapped, WORDS.get("map.button"), () -> {
                    focus();
                    scheduling.mapNames();
                })
                .setEnabled(session.isWritable());
        model = new ScheduleModel(project, this::open, this::unschedule, this::fillMenu);
        grid = new SheetGrid(panel, model);
        Widgets.stretch(grid.table());
        Selected.follow(grid, this::selected);
        var refresher = new Refresher(grid.table(), this::load);
        session.changes().add(panel, touched -> refresher.request());
        if (project.all(SoilRecord.class).isEmpty()) {
            wanted.choose(Wanted.ALL::equals);
        }
        load();
        grid.select(0, 0);
    }

    void focus() {
        grid.table().forceFocus();
        selected();
    }

    private List<Action> actions(Parts parts) {
        Predicate<SoilRecord> hasResults = record -> !record.getOutcome().isEmpty();
        return List.of(
                new Action("action.unschedule", in(Status.SCHEDULED), scheduling::remove),
                new Action("action.due", in(Status.SCHEDULED, Status.DRAFT, Status.CHECKED), scheduling::setDue),
                new Action(
                        "action.worksheets",
                        record -> record.getStatus() == Status.SCHEDULED
                                && !record.getModuleType().isEmpty(),
                        records -> ReportPart.showWorksheets(parts, project, records)),
                new Action(
                        "action.tray",
                        in(Status.SCHEDULED, Status.DRAFT).and(record -> !record.isReported()),
                        records -> parts.run("tray")),
                new Action("action.check", in(Status.DRAFT).and(hasResults), records -> parts.run("check")),
                new Action(
                        "action.approve",
                        in(Status.DRAFT, Status.CHECKED).and(hasResults),
                        records -> parts.run("approve")),
                new Action(
                        "action.notTestable",
                        in(Status.SCHEDULED, Status.DRAFT, Status.CHECKED),
                        records -> parts.run("notTestable")));
    }

    private Predicate<SoilRecord> in(Status... statuses) {
        return record -> session.isWritable() && List.of(statuses).contains(record.getStatus());
    }

    private void load() {
        var typed = new Search(search.get());
        // Columns that are in view keep their places.
        ScheduleGrid whole = ScheduleGrid.of(project, LocalDate.now()).busiestAfter(model.tests());
        Predicate<Sample> found =
                sample -> typed.finds(ScheduleModel.name(project, sample) + " " + sample.getDescription());
        model.show(whole.narrowed(found, wanted.chosen()), wanted.chosen());
        grid.refresh();
        counts.setText(WORDS.get(
                whole.lines().isEmpty() ? "schedule.empty" : "schedule.counts",
                whole.count(Wanted.ALL),
                whole.count(Wanted.WAITING),
                whole.count(Wanted.OVERDUE),
                whole.count(Wanted.TO_CHECK),
                whole.count(Wanted.TO_APPROVE)));
        int names = new Schedule(project).unmapped().size();
        unmappedCount.setText(WORDS.get("map.count", names));
        Widgets.show(unmapped, names > 0);
        grid.table().getParent().layout(true, true);
        selected();
    }

    private List<SoilRecord> records() {
        return model.records(Selected.cells(grid));
    }

    /** Cells that hold no record leave their sample selected, and not the records chosen before. */
    private void selected() {
        List<SoilRecord> records = records();
        buttons.forEach((button, action) -> button.setEnabled(records.stream().anyMatch(action.applies)));
        if (Selected.hasFocus(grid)) {
            session.select(records.isEmpty() ? model.samples(Selected.cells(grid)) : records);
        }
    }

    private void run(Action action) {
        List<SoilRecord> records = records().stream().filter(action.applies).toList();
        grid.table().forceFocus();
        if (!records.isEmpty()) {
            session.select(records);
            action.run.accept(records);
        }
    }

    private void schedule() {
        grid.table().forceFocus();
        scheduling.ask(model.samples(Selected.cells(grid)));
    }

    private void unschedule() {
        run(actions.getFirst());
    }

    /** Opens a cell's record; maps its name, where it has no module; or schedules the test, where it is empty. */
    private void open(Sample sample, ScheduleGrid.Test test, List<SoilRecord> records) {
        if (test.type().isEmpty() && session.isWritable()) {
            scheduling.mapName(test.name().english());
        } else if (records.size() == 1) {
            session.reveal(records.getFirst());
        } else if (!records.isEmpty()) {
            new Picker<>(ScheduleModel.name(project, sample), WORDS.get("schedule.open"), records, model::describe)
                    .withIcons(Badges::icon)
                    .one()
                    .ifPresent(session::reveal);
        } else if (session.isWritable()
                && Notices.confirm(
                        WORDS.get("add.question", test.name(), Titles.full(project, sample)),
                        WORDS.get("add.action"))) {
            scheduling.add(List.of(sample), List.of(test.type()));
        }
    }

    private void fillMenu(Menu menu) {
        Widgets.item(menu, "", this::schedule).setText(WORDS.get("action.schedule"));
        menu.getItem(menu.getItemCount() - 1).setEnabled(session.isWritable());
        List<SoilRecord> records = records();
        for (Action action : actions) {
            MenuItem item = Widgets.item(menu, "", () -> run(action));
            item.setText(WORDS.get(action.key));
            item.setEnabled(records.stream().anyMatch(action.applies));
        }
    }
}
