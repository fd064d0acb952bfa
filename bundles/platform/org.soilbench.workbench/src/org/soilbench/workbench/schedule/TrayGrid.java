package org.soilbench.workbench.schedule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.RecordView;
import org.soilbench.project.job.Tray;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.editor.TrayModel;
import org.soilbench.workbench.grid.Selected;
import org.soilbench.workbench.grid.SheetGrid;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Refresher;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Keeps a tray's grid and the project in step. What is typed is shown at once, and stored in the background. */
final class TrayGrid {
    private static final Words WORDS = Words.of(TrayGrid.class);

    private final Session session;
    private final Project project;
    private final Tray tray;
    private final Supplier<Data> header;
    private final TrayModel model;
    private final SheetGrid grid;
    private final Refresher refresher;
    private final Set<Node> outOfDate = new HashSet<>();
    private final List<SoilRecord> toList = new ArrayList<>();
    private int edition;

    TrayGrid(
            Composite parent,
            Session session,
            Tray tray,
            Amounts amounts,
            Supplier<Data> header,
            List<SoilRecord> start) {
        this.session = session;
        this.tray = tray;
        this.header = header;
        project = session.project().orElseThrow();
        model = new TrayModel(project, tray, amounts, this::store, session::reveal);
        grid = new SheetGrid(parent, model);
        Widgets.stretch(grid.table());
        refresher = new Refresher(grid.table(), this::load);
        Selected.follow(grid, this::select);
        session.changes().add(grid.table(), this::expire);
        List<SoilRecord> own = start.stream().filter(tray::isUnfinished).toList();
        toList.addAll(own.size() > 1 ? own : tray.unfinished());
        expire(tray.unfinished());
    }

    void focus() {
        grid.table().forceFocus();
    }

    void listAll() {
        toList.addAll(tray.unfinished());
        refresher.request();
        focus();
    }

    void empty() {
        model.empty();
        grid.refresh();
        grid.select(0, 0);
        focus();
    }

    /** So that Check, Approve and Report act on the lines that are selected. */
    private void select() {
        if (Selected.hasFocus(grid)) {
            session.select(model.owners(Selected.cells(grid)).stream()
                    .filter(project::contains)
                    .toList());
        }
    }

    private void store(List<Tray.Reading> readings) {
        Data shared = header.get();
        List<Node> owners =
                readings.stream().map(reading -> reading.line().owner()).toList();
        edition++;
        session.tasks()
                .queue(
                        WORDS.get("tray.storing"),
                        progress -> {
                            tray.enter(readings, shared);
                            return readings;
                        },
                        stored -> {})
                .afterwards(() -> expire(owners));
    }

    private void expire(Collection<? extends Node> nodes) {
        if (!grid.table().isDisposed()) {
            outOfDate.addAll(nodes);
            refresher.request();
        }
    }

    private void load() {
        Set<Node> wanted = Set.copyOf(outOfDate);
        int asked = edition;
        session.tasks().queue(WORDS.get("tray.task"), progress -> read(wanted), views -> {
            // What was typed since is newer than these, and is followed by a reading of its own.
            if (asked == edition && !grid.table().isDisposed()) {
                show(views);
                outOfDate.removeAll(wanted);
            }
        });
    }

    private Map<SoilRecord, RecordView> read(Set<Node> wanted) throws Failure {
        Map<SoilRecord, RecordView> views = new HashMap<>();
        for (SoilRecord record : tray.unfinished()) {
            if (wanted.contains(record) || wanted.contains(record.eContainer())) {
                views.put(record, project.view(record));
            }
        }
        return views;
    }

    private void show(Map<SoilRecord, RecordView> views) {
        boolean wasEmpty = model.rowCount() == 1;
        model.update(views);
        model.list(toList.stream()
                .filter(project::contains)
                .filter(tray::isUnfinished)
                .toList());
        toList.clear();
        grid.refresh();
        if (wasEmpty && model.rowCount() > 1) {
            grid.select(0, TrayModel.READINGS);
        }
        select();
    }
}
