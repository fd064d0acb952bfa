package org.soilbench.workbench.plots;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.chart.ChartTabs;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Tasks.Task;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** A list of what some records can be plotted by, beside the plot that is chosen. It follows changes to them. */
public final class PlotsPart {
    private static final Words WORDS = Words.of(PlotsPart.class);
    private static final int[] SHARES = {30, 70};

    private final Session session;
    private final Tasks tasks;
    private final Settings settings;
    private final Composite page;
    private List<Node> plotted = List.of();
    private List<Plot> chosen = List.of();
    private Optional<Task> drawing = Optional.empty();
    private boolean stale;

    @Inject
    PlotsPart(Composite parent, Session session, Tasks tasks, Settings settings) {
        this.session = session;
        this.tasks = tasks;
        this.settings = settings;
        page = Widgets.panel(parent, 1, 0);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        settings.changes().add(page, any -> plot(plotted));
        session.changes().add(page, touched -> {
            stale = true;
            update();
        });
    }

    @Focus
    void focus() {
        update();
        page.setFocus();
    }

    void plot(List<Node> nodes) {
        stale = false;
        session.project().ifPresent(project -> {
            List<Node> present = nodes.stream().filter(project::contains).toList();
            plotted = present.isEmpty() ? List.of(project.site()) : present;
            List<SoilRecord> records = plotted.stream()
                    .flatMap(node -> project.all(node, SoilRecord.class).stream())
                    .distinct()
                    .toList();
            tasks.queue(WORDS.get("task.plotting"), progress -> Plots.of(project, records), plots -> {
                if (!page.isDisposed()) {
                    Widgets.refill(page, () -> fill(project, records, plots));
                }
            });
        });
    }

    /** Behind an editor it waits, so that typing costs nothing here. */
    private void update() {
        if (stale && page.isVisible()) {
            plot(plotted);
        }
    }

    private void fill(Project project, List<SoilRecord> records, Map<Text, List<Plot>> plots) {
        Composite top = Widgets.widen(Widgets.panel(page, 1, 10));
        Text first = Titles.full(project, plotted.getFirst());
        Widgets.label(
                top,
                plotted.size() == 1 ? Words.show(first) : WORDS.get("plots.several", first, plotted.size() - 1),
                Palette.heading());
        Label note = Widgets.paragraph(top, WORDS.get(plots.isEmpty() ? "plots.none" : "plots.hint"));
        note.setForeground(Palette.FAINT);
        if (plots.isEmpty()) {
            return;
        }
        var halves = Widgets.stretch(new SashForm(page, SWT.HORIZONTAL));
        halves.setBackground(Palette.RULE);
        CTabFolder kinds = Widgets.flat(new CTabFolder(halves, SWT.FLAT));
        var charts = new ChartTabs(halves, settings, tasks);
        halves.setWeights(SHARES);
        Runnable draw = () -> draw(project, records, (Tree) kinds.getSelection().getControl(), charts, note);
        list(kinds, "plots.overlays", Plot.Overlaid.class, plots, draw);
        list(kinds, "plots.profiles", Plot.Profile.class, plots, draw);
        kinds.setSelection(chosen.stream().anyMatch(Plot.Profile.class::isInstance) ? kinds.getItemCount() - 1 : 0);
        kinds.addListener(SWT.Selection, event -> draw.run());
        if (page.isFocusControl() || page.getDisplay().getFocusControl() == null) {
            kinds.getSelection().getControl().setFocus();
        }
        draw.run();
    }

    private void draw(Project project, List<SoilRecord> records, Tree list, ChartTabs charts, Label note) {
        List<Plot> selected = Arrays.stream(list.getSelection())
                .map(TreeItem::getData)
                .filter(Plot.class::isInstance)
                .map(Plot.class::cast)
                .toList();
        if (selected.isEmpty()) {
            return;
        }
        chosen = selected;
        drawing.ifPresent(Task::cancel);
        drawing = Optional.of(tasks.run(
                WORDS.get("task.plotting"), progress -> Plotting.of(project, records, selected, progress), plotting -> {
                    if (chosen == selected && !list.isDisposed()) {
                        charts.show(plotting.figure().stream().toList());
                        note.setText(plotting.describe()
                                + (selected.getFirst() instanceof Plot.Profile ? "  " + WORDS.get("plots.hint") : ""));
                        note.requestLayout();
                    }
                }));
    }

    /** A tab with the plots of one kind under their modules. What was chosen before stays chosen. */
    private void list(
            CTabFolder kinds, String title, Class<? extends Plot> kind, Map<Text, List<Plot>> plots, Runnable draw) {
        var list = new Tree(kinds, SWT.MULTI);
        List<TreeItem> leaves = new ArrayList<>();
        plots.forEach((module, all) -> {
            if (all.stream().anyMatch(kind::isInstance)) {
                var branch = new TreeItem(list, SWT.NONE);
                branch.setText(Words.show(module));
                all.stream().filter(kind::isInstance).forEach(plot -> {
                    var leaf = new TreeItem(branch, SWT.NONE);
                    leaf.setText(Words.show(plot.label()));
                    leaf.setData(plot);
                    leaves.add(leaf);
                });
            }
        });
        if (leaves.isEmpty()) {
            list.dispose();
            return;
        }
        var tab = new CTabItem(kinds, SWT.NONE);
        tab.setText(WORDS.get(title));
        tab.setControl(list);
        List<TreeItem> again =
                leaves.stream().filter(leaf -> chosen.contains(leaf.getData())).toList();
        list.setSelection((again.isEmpty() ? leaves.subList(0, 1) : again).toArray(TreeItem[]::new));
        list.addListener(SWT.Selection, event -> draw.run());
    }
}
