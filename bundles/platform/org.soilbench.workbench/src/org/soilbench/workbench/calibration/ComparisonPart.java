package org.soilbench.workbench.calibration;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.charts.ModelOverlay;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.design.Comparison;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;
import org.soilbench.workbench.chart.ChartTabs;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Several models on one chart, with their parameters and errors side by side below. It follows changes to them. */
public final class ComparisonPart {
    private static final Words WORDS = Words.of(ComparisonPart.class);
    private static final int[] SHARES = {56, 44};

    private final Session session;
    private final Tasks tasks;
    private final Settings settings;
    private final Composite page;
    private List<SoilRecord> compared = List.of();
    private boolean stale;

    @Inject
    ComparisonPart(Composite parent, Session session, Tasks tasks, Settings settings) {
        this.session = session;
        this.tasks = tasks;
        this.settings = settings;
        page = Widgets.panel(parent, 1, 0);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        settings.changes().add(page, any -> compare(compared));
        session.changes().add(page, touched -> {
            stale = true;
            update();
        });
    }

    static void open(Parts parts, List<SoilRecord> records) {
        ((ComparisonPart) parts.activate("part.comparison")).compare(records);
    }

    @Focus
    void focus() {
        update();
        page.setFocus();
    }

    /** Behind an editor it waits, so that typing costs nothing here. */
    private void update() {
        if (stale && page.isVisible()) {
            compare(compared);
        }
    }

    private void compare(List<SoilRecord> records) {
        stale = false;
        compared = records;
        session.project()
                .ifPresent(project -> tasks.queue(
                        WORDS.get("task.comparing"),
                        progress -> Comparison.of(
                                project,
                                records.stream().filter(project::contains).toList()),
                        comparison -> {
                            if (!page.isDisposed()) {
                                Widgets.refill(page, () -> fill(comparison));
                            }
                        }));
    }

    private void fill(Comparison comparison) {
        Composite top = Widgets.widen(Widgets.panel(page, 1, 10));
        if (comparison.models().isEmpty()) {
            Widgets.paragraph(top, WORDS.get("compare.needsTwo"));
            return;
        }
        var overlay = new ModelOverlay();
        comparison
                .models()
                .forEach(model -> overlay.add(
                        model.name(), model.outcome().map(Outcome::charts).orElse(List.of())));
        List<Figure> figures = overlay.figures();
        boolean fair = comparison.isOnSameTests();
        Widgets.paragraph(top, WORDS.get(fair ? "compare.sameTests" : "compare.otherTests"))
                .setForeground(fair ? Palette.FAINT : Palette.WARNING);
        if (figures.isEmpty()) {
            Widgets.paragraph(top, WORDS.get("compare.noChart")).setForeground(Palette.FAINT);
        }
        var halves = Widgets.stretch(new SashForm(page, SWT.VERTICAL));
        halves.setBackground(Palette.RULE);
        var charts = new ChartTabs(halves, settings, tasks);
        charts.show(figures);
        var scroller = new ScrolledComposite(halves, SWT.H_SCROLL | SWT.V_SCROLL);
        ModelColumns.fill(scroller, comparison, new Amounts(settings.units()), session::reveal);
        halves.setWeights(SHARES);
        halves.setMaximizedControl(figures.isEmpty() ? scroller : null);
    }
}
