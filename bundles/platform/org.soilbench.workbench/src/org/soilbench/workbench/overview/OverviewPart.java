package org.soilbench.workbench.overview;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.Site;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.grid.SheetGrid;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;
import org.soilbench.workbench.tree.NextSteps;

/** The selected site, location or sample: what can be done with it next, and its records with their results. */
public final class OverviewPart {
    private static final Words WORDS = Words.of(OverviewPart.class);

    private final Session session;
    private final Tasks tasks;
    private final Settings settings;
    private final Parts parts;
    private final Composite page;
    private Optional<Holder> holder = Optional.empty();
    private Optional<SheetGrid> grid = Optional.empty();
    private boolean stale;

    @Inject
    OverviewPart(Composite parent, Session session, Tasks tasks, Settings settings, Parts parts) {
        this.session = session;
        this.tasks = tasks;
        this.settings = settings;
        this.parts = parts;
        page = Widgets.panel(parent, 1, 0);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    }

    @PostConstruct
    void create() {
        holder = session.selectedHolder();
        settings.fill(page, this::fill);
        session.selections().add(page, nodes -> {
            if (session.selected().filter(Holder.class::isInstance).isPresent()
                    && !session.selectedHolder().equals(holder)) {
                holder = session.selectedHolder();
                stale = true;
                update();
            }
        });
        session.changes().add(page, touched -> {
            stale = true;
            update();
        });
        page.getParent().addListener(SWT.Show, event -> page.getDisplay().asyncExec(this::update));
        page.addListener(SWT.Paint, event -> page.getDisplay().asyncExec(this::update));
    }

    @Focus
    void focus() {
        holder.filter(shown -> session.project()
                        .filter(project -> project.contains(shown))
                        .isPresent())
                .ifPresent(shown -> session.select(List.of(shown)));
        update();
        grid.ifPresentOrElse(shown -> shown.table().forceFocus(), page::forceFocus);
    }

    /** Behind an editor it waits, so that typing costs nothing here. */
    private void update() {
        if (stale && !page.isDisposed() && page.isVisible()) {
            stale = false;
            boolean focused = page.isFocusControl()
                    || grid.filter(old -> old.table().isFocusControl()).isPresent();
            Widgets.refill(page, this::fill);
            if (focused) {
                grid.ifPresentOrElse(shown -> shown.table().forceFocus(), page::forceFocus);
            }
        }
    }

    private void fill() {
        grid = Optional.empty();
        session.project()
                .ifPresent(project ->
                        fill(project, holder.filter(project::contains).orElse(project.site())));
    }

    private void fill(Project project, Holder shown) {
        Composite top = Widgets.widen(Widgets.panel(page, 1, 14));
        Widgets.label(top, Words.show(Titles.full(project, shown)), Palette.figure());
        Widgets.paragraph(top, describe(project, shown)).setForeground(Palette.FAINT);
        if (session.isWritable()) {
            actions(Widgets.widen(new Composite(top, SWT.NONE)), project, shown);
        }
        var contents = new Contents(session, tasks, new Amounts(settings.units()));
        contents.list(shown);
        if (contents.rowCount() > 0) {
            var rows = new SheetGrid(page, contents);
            Widgets.stretch(rows.table());
            contents.onLoaded(() -> {
                if (!rows.table().isDisposed()) {
                    rows.refresh();
                }
            });
            grid = Optional.of(rows);
        } else if (session.isWritable()) {
            Widgets.paragraph(top, WORDS.get(shown instanceof Sample ? "empty.sample" : "empty.other"))
                    .setForeground(Palette.INK);
        }
    }

    private void actions(Composite row, Project project, Holder shown) {
        RowLayoutFactory.fillDefaults().margins(0, 4).spacing(8).center(true).applyTo(row);
        for (String command : List.of("newSample", "newRecord", "import", "properties", "schedule", "report")) {
            Widgets.button(row, WORDS.get("action." + command), () -> {
                session.select(List.of(shown));
                parts.run(command);
            });
        }
        if (shown instanceof Sample) {
            tasks.run(WORDS.get("task.reading"), progress -> NextSteps.of(project, shown), analyses -> {
                if (!row.isDisposed()) {
                    NextSteps.offer(row, session, shown, analyses);
                    row.requestLayout();
                }
            });
        }
    }

    private static String describe(Project project, Holder shown) {
        List<SoilRecord> records = project.all(shown, SoilRecord.class);
        long approved = records.stream()
                .filter(record -> record.getStatus() == Status.APPROVED)
                .count();
        String about = switch (shown) {
            case Sample sample -> WORDS.get("about.sample", sample.getLabNumber()) + "  " + sample.getDescription();
            case Location location -> location.getDescription();
            case Site site -> site.getClient();
            default -> "";
        };
        String count = records.isEmpty() ? "" : WORDS.get("about.records", approved, records.size());
        String readOnly = project.readOnly().map(Words::sentence).orElse("");
        return Stream.of(about.strip(), count, readOnly)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
    }
}
