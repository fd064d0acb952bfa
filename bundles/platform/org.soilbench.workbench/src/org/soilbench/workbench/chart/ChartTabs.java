package org.soilbench.workbench.chart;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.soilbench.charts.ChartView;
import org.soilbench.charts.Drawing;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.text.Failure;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Listeners;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Charts on tabs, with the tools that fit and export the one in front. */
public final class ChartTabs {
    private static final Words WORDS = Words.of(ChartTabs.class);
    private static final double EXPORT_WIDTH = 480;
    private static final double PNG_PIXELS_A_POINT = 300.0 / 72;

    private final CTabFolder tabs;
    private final ToolBar tools;
    private final ChartCanvas canvas;
    private final FileChooser files;
    private final Tasks tasks;
    private final Listeners<Figure> turns = new Listeners<>();
    private List<Figure> figures = List.of();

    public ChartTabs(Composite parent, Settings settings, Tasks tasks) {
        this.tasks = tasks;
        files = new FileChooser(settings);
        tabs = Widgets.flat(new CTabFolder(parent, SWT.FLAT));
        tabs.setMinimumCharacters(24);
        canvas = new ChartCanvas(tabs, settings.units());
        tools = new ToolBar(tabs, SWT.FLAT);
        Menu exports = Widgets.menu(tools, this::fillExports);
        Widgets.tool(tools, "fit", WORDS.get("chart.fitTip"), canvas::fit);
        Widgets.tool(tools, "export", WORDS.get("chart.export"), () -> exports.setVisible(true));
        tabs.setTopRight(tools);
        tabs.addListener(SWT.Selection, event -> turn());
        canvas.control().setMenu(Widgets.menu(canvas.control(), menu -> {
            Widgets.item(menu, WORDS.get("chart.fit"), canvas::fit);
            fillExports(menu);
        }));
    }

    public Control control() {
        return tabs;
    }

    public ChartCanvas canvas() {
        return canvas;
    }

    /** For more tools. */
    public ToolBar tools() {
        return tools;
    }

    /** Hears of each figure that is shown. */
    public Listeners<Figure> turns() {
        return turns;
    }

    /** The chart in front stays there, if it is among these. */
    public void show(List<Figure> shown) {
        List<String> titles = titles(shown);
        if (!titles.equals(titles(figures))) {
            int front = canvas.figure()
                    .map(figure -> titles.indexOf(Words.show(figure.title())))
                    .orElse(0);
            for (CTabItem tab : tabs.getItems()) {
                tab.dispose();
            }
            for (String title : titles) {
                var tab = new CTabItem(tabs, SWT.NONE);
                tab.setText(Words.literal(title));
                tab.setControl(canvas.control());
            }
            tabs.setSelection(Math.max(0, front));
        }
        figures = shown;
        turn();
    }

    private void turn() {
        int front = tabs.getSelectionIndex();
        if (front >= 0 && front < figures.size()) {
            canvas.show(figures.get(front));
            canvas.control().setVisible(true);
            turns.tell(figures.get(front));
        }
    }

    private static List<String> titles(List<Figure> figures) {
        return figures.stream().map(figure -> Words.show(figure.title())).toList();
    }

    private void fillExports(Menu menu) {
        Widgets.item(menu, WORDS.get("chart.exportAs", "SVG"), () -> export("svg"));
        Widgets.item(menu, WORDS.get("chart.exportAs", "PNG"), () -> export("png"));
    }

    private void export(String format) {
        canvas.view()
                .ifPresent(view -> files.save(
                                WORDS.get("chart.export"),
                                Words.show(view.figure().title()),
                                format)
                        .ifPresent(file -> tasks.run(
                                WORDS.get("chart.export"), progress -> write(view, format, file), any -> {})));
    }

    private static Path write(ChartView view, String format, Path file) throws Failure {
        Drawing drawing = view.at(EXPORT_WIDTH, view.heightFor(EXPORT_WIDTH));
        AtomicFile.write(
                file, format.equals("svg") ? drawing::writeSvg : out -> drawing.writePng(out, PNG_PIXELS_A_POINT));
        return file;
    }
}
