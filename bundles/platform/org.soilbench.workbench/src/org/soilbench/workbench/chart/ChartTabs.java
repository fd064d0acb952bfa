package org.soilbench.workbench.chart;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.soilbench.charts.ChartView;
import org.soilbench.charts.Drawing;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.workbench.kit.FileChooser;
import org.soilbench.workbench.kit.Listeners;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Settings;
import org.soilbench.workbench.kit.Tasks;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Charts, one in front, with the tools that turn to another and that fit and export it. */
public final class ChartTabs {
    private static final Words WORDS = Words.of(ChartTabs.class);
    private static final double EXPORT_WIDTH = 480;
    private static final double PNG_PIXELS_A_POINT = 300.0 / 72;

    private final Composite panel;
    private final Link title;
    private final ToolItem previous;
    private final ToolItem next;
    private final ToolItem export;
    private final ToolBar tools;
    private final ChartCanvas canvas;
    private final FileChooser files;
    private final Tasks tasks;
    private final Listeners<Figure> turns = new Listeners<>();
    private List<Figure> figures = List.of();
    private int front;

    public ChartTabs(Composite parent, Settings settings, Tasks tasks) {
        this.tasks = tasks;
        files = new FileChooser(settings);
        panel = Widgets.panel(parent, 1, 0);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(panel);
        Composite bar = Widgets.widen(Widgets.panel(panel, 2, 0));
        bar.setBackground(Palette.SHADE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(10, 0, 0, 0)
                .applyTo(bar);
        title = new Link(bar, SWT.NONE);
        title.setForeground(Palette.INK);
        title.setLinkForeground(Palette.ACCENT);
        Menu list = Widgets.menu(title, this::fillCharts);
        title.addListener(SWT.Selection, event -> {
            list.setLocation(title.toDisplay(0, title.getSize().y));
            list.setVisible(true);
        });
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(title);
        tools = new ToolBar(bar, SWT.FLAT);
        tools.setBackground(Palette.SHADE);
        canvas = new ChartCanvas(panel, settings.units());
        Widgets.stretch(canvas.control());
        previous = Widgets.tool(tools, "previous", WORDS.get("chart.previous"), () -> turn(front - 1));
        next = Widgets.tool(tools, "next", WORDS.get("chart.next"), () -> turn(front + 1));
        Menu exports = Widgets.menu(tools, this::fillExports);
        Widgets.tool(tools, "fit", WORDS.get("chart.fitTip"), canvas::fit);
        export = Widgets.tool(tools, "export", WORDS.get("chart.export"), () -> exports.setVisible(true));
        canvas.control().setMenu(Widgets.menu(canvas.control(), menu -> {
            Widgets.item(menu, WORDS.get("chart.fit"), canvas::fit);
            fillExports(menu);
        }));
    }

    public Control control() {
        return panel;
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
        List<Text> titles = shown.stream().map(Figure::title).toList();
        boolean inPlace = shown.size() == figures.size();
        figures = shown;
        int same = canvas.figure().map(figure -> titles.indexOf(figure.title())).orElse(-1);
        turn(inPlace && (same < 0 || titles.get(front).equals(titles.get(same))) ? front : Math.max(0, same));
    }

    /** Fades a chart that is out of date. It cannot be exported, for the file would not show that. */
    public void veil(boolean faded) {
        canvas.veil(faded);
        export.setEnabled(!faded);
    }

    private void turn(int index) {
        canvas.control().setVisible(!figures.isEmpty());
        front = Math.clamp(index, 0, Math.max(0, figures.size() - 1));
        previous.setEnabled(front > 0);
        next.setEnabled(front < figures.size() - 1);
        String name = figures.isEmpty() ? "" : Words.show(figures.get(front).title());
        String words = Words.literal(name).replace('<', '‹');
        title.setText(figures.size() > 1 ? (front + 1) + "/" + figures.size() + "  <a>" + words + "</a> ▾" : words);
        title.requestLayout();
        if (!figures.isEmpty()) {
            canvas.show(figures.get(front));
            turns.tell(figures.get(front));
        }
    }

    private void fillCharts(Menu menu) {
        IntStream.range(0, figures.size())
                .forEach(index ->
                        Widgets.item(menu, Words.show(figures.get(index).title()), () -> turn(index)));
    }

    private void fillExports(Menu menu) {
        for (String format : List.of("SVG", "PNG")) {
            Widgets.item(menu, WORDS.get("chart.exportAs", format), () -> export(format.toLowerCase(Locale.ROOT)))
                    .setEnabled(export.getEnabled());
        }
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
