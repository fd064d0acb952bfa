package org.soilbench.workbench.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolItem;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.outcome.Figure.Handle;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.workbench.chart.ChartCanvas;
import org.soilbench.workbench.chart.ChartTabs;
import org.soilbench.workbench.grid.SheetGrid;
import org.soilbench.workbench.kit.Amounts;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** The editor's right half: headline results, findings, charts, and all the results. */
final class ResultPane {
    private static final Words WORDS = Words.of(ResultPane.class);
    private static final double GREATEST_LIST_SHARE = 0.25;

    private final OpenRecord open;
    private final Headlines headlines;
    private final RemarkList remarks;
    private final SashForm sash;
    private final ChartTabs charts;
    private final ToolItem automatic;
    private final ResultsModel results;
    private final SheetGrid list;
    private final SashForm halves;
    private boolean enlarged;

    ResultPane(SashForm halves, OpenRecord open, Settings settings, Tasks tasks, Consumer<Place> reveal) {
        this.open = open;
        this.halves = halves;
        Composite pane = Widgets.panel(halves, 1, 0);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
        headlines = new Headlines(pane);
        remarks = new RemarkList(pane, place -> {
            enlarged = false;
            arrange();
            reveal.accept(place);
        });
        sash = Widgets.stretch(new SashForm(pane, SWT.VERTICAL));
        sash.setBackground(Palette.RULE);
        charts = new ChartTabs(sash, settings, tasks);
        automatic = Widgets.tool(charts.tools(), "automatic", WORDS.get("chart.automatic"), this::reset);
        Widgets.tool(charts.tools(), "enlarge", WORDS.get("chart.enlarge"), this::enlarge);
        charts.turns().add(sash, figure -> automatic.setEnabled(!setByHand().isEmpty()));
        results = new ResultsModel(new Amounts(settings.units()));
        list = new SheetGrid(sash, results);
        sash.addListener(SWT.Resize, event -> share());
    }

    void refresh() {
        Draft draft = open.draft();
        int rows = results.rowCount();
        results.show(draft);
        list.refresh();
        headlines.show(results.rows(), draft.fresh());
        remarks.show(title(draft), draft.remarks());
        List<Figure> figures = draft.outcome().map(Outcome::charts).orElse(List.of());
        charts.canvas().onDragging(Optional.<ChartCanvas.Dragging>of(open).filter(any -> draft.editable()));
        charts.veil(!draft.fresh());
        charts.show(figures);
        arrange();
        if (rows != results.rowCount()) {
            share();
        }
    }

    /** Gives the chart the whole editor, or gives that back. */
    private void enlarge() {
        enlarged = !enlarged;
        arrange();
    }

    private void arrange() {
        boolean hasCharts = open.draft()
                .outcome()
                .filter(outcome -> !outcome.charts().isEmpty())
                .isPresent();
        enlarged &= hasCharts;
        halves.setMaximizedControl(enlarged ? sash.getParent() : null);
        sash.setMaximizedControl(enlarged ? charts.control() : hasCharts ? null : list.table());
    }

    private static String title(Draft draft) {
        if (draft.fresh() || draft.remarks().isEmpty()) {
            return "";
        }
        boolean wrong = draft.remarks().getFirst().kind() == Remark.Kind.ERROR;
        return WORDS.get(wrong ? "remark.toCorrect" : "remark.needed");
    }

    /** The inputs that the chart in front has handles for, and that replace an automatic construction. */
    private List<Place> setByHand() {
        Draft draft = open.draft();

        return charts.canvas().figure().stream()
                .flatMap(figure -> figure.handles().stream())
                .map(Handle::input)
                .filter(place -> draft.editable() && draft.input().get(place) != null)
                .filter(place -> draft.form()
                        .field(place)
                        .filter(field -> field.is("override"))
                        .isPresent())
                .toList();
    }

    private void reset() {
        List<Place> places = setByHand();
        open.change(data -> {
            Data cleared = data;
            for (Place place : places) {
                cleared = cleared.with(place, null);
            }
            return cleared;
        });
    }

    private void share() {
        int height = sash.getClientArea().height;
        int needed = Math.min(list.fullHeight(), (int) (height * GREATEST_LIST_SHARE));
        if (needed > 0) {
            sash.setWeights(height - needed, needed);
        }
    }
}
