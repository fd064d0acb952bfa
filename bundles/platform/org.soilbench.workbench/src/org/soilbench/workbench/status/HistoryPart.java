package org.soilbench.workbench.status;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.soilbench.api.Place;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.History;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.grid.Cell;
import org.soilbench.workbench.grid.GridModel;
import org.soilbench.workbench.grid.SheetGrid;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Who changed what in the selected part, newest first. The site's history is that of the whole project. */
public final class HistoryPart {
    private static final Words WORDS = Words.of(HistoryPart.class);
    private static final int PAUSE_MILLISECONDS = 150;

    private final Session session;
    private final Tasks tasks;
    private final Composite page;

    @Inject
    HistoryPart(Composite parent, Session session, Tasks tasks) {
        this.session = session;
        this.tasks = tasks;
        page = Widgets.panel(parent, 1, 0);
    }

    @PostConstruct
    void create(Settings settings) {
        settings.fill(page, () -> {
            var entries = new Entries();
            var grid = new SheetGrid(page, entries);
            Control table = Widgets.stretch(grid.table());
            Runnable load = () -> load(entries, grid);
            session.selections().add(table, any -> table.getDisplay().timerExec(PAUSE_MILLISECONDS, load));
            session.changes().add(table, any -> table.getDisplay().timerExec(PAUSE_MILLISECONDS, load));
            load.run();
        });
    }

    @Focus
    void focus() {
        page.setFocus();
    }

    private void load(Entries entries, SheetGrid grid) {
        session.selected().ifPresent(node -> {
            Project project = session.project().orElseThrow();
            tasks.queue(
                    WORDS.get("history.task"),
                    progress -> History.of(project, node).reversed(),
                    read -> {
                        if (!grid.table().isDisposed()) {
                            entries.rows = read;
                            entries.titles = part -> Titles.full(project, part);
                            grid.refresh();
                        }
                    });
        });
    }

    private final class Entries implements GridModel {
        private final List<Heading> headings = List.of(
                heading("when", 15),
                heading("who", 8),
                heading("action", 8),
                heading("what", 32),
                heading("before", 10),
                heading("after", 10),
                heading("part", 0));
        private List<History.Entry> rows = List.of();
        private Function<Node, Text> titles = part -> Text.EMPTY;

        @Override
        public List<Heading> headings() {
            return headings;
        }

        @Override
        public int rowCount() {
            return rows.size();
        }

        @Override
        public Cell cell(int row, int column) {
            History.Entry entry = rows.get(row);
            String text = switch (column) {
                case 0 -> Words.show(Instant.parse(entry.at()));
                case 1 -> entry.who();
                case 2 -> Words.show(entry.action());
                case 3 -> Words.show(entry.what());
                case 4 -> value(entry, entry.before());
                case 5 -> value(entry, entry.after());
                default -> Words.show(titles.apply(entry.part()));
            };
            return Cell.of(text).with(Cell.Mark.NONE, text);
        }

        @Override
        public void open(int row, int column) {
            if (row < rows.size()
                    && (rows.get(row).part() instanceof Holder || rows.get(row).part() instanceof SoilRecord)) {
                session.reveal(rows.get(row).part());
            }
        }

        private static String value(History.Entry entry, String value) {
            Status status = entry.place().equals(Place.field("status")) ? Status.get(value) : null;
            return status == null ? value : Words.show(Titles.of(status));
        }

        private static Heading heading(String key, int width) {
            return new Heading(WORDS.get("history." + key), "", false, width);
        }
    }
}
