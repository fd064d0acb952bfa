package org.soilbench.probe;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.soilbench.workbench.chart.ChartCanvas;
import org.soilbench.workbench.grid.Cell;
import org.soilbench.workbench.grid.GridModel;
import org.soilbench.workbench.grid.SheetGrid;

/**
 * The tests' eyes inside the product. For each line on standard input it prints what the active window shows, a line
 * for each thing with its place on the screen. It changes nothing: keys and clicks come through the X server.
 */
public final class Probe implements BundleActivator {
    private static final int MOST_ROWS = 60;

    private final StringBuffer seen = new StringBuffer();

    @Override
    public void start(BundleContext context) {
        Thread.ofPlatform()
                .daemon()
                .start(() -> new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                        .lines()
                        .forEach(request -> answer()));
    }

    @Override
    public void stop(BundleContext context) {
        // The thread ends with the process.
    }

    private void answer() {
        seen.setLength(0);
        try {
            Thread.getAllStackTraces().keySet().stream()
                    .map(Display::findDisplay)
                    .filter(display -> display != null)
                    .forEach(display -> display.syncExec(() -> look(display)));
        } finally {
            System.out.println(seen + "probe\tend");
        }
    }

    private void look(Display display) {
        Shell shell = display.getActiveShell();
        if (shell != null) {
            note(shell, new Rectangle(0, 0, 0, 0), "window " + shell.getText());
            if (Job.getJobManager().isIdle()) {
                note(shell, new Rectangle(0, 0, 0, 0), "idle");
            }
            look(shell);
        }
    }

    private void look(Control control) {
        if (!control.isVisible()) {
            return;
        }
        var start = new Rectangle(0, 0, 16, control.getSize().y);
        switch (control) {
            case Label label -> note(control, start, "label " + label.getText());
            case Link link -> note(control, start, "link " + link.getText().replaceAll("</?a>", ""));
            case Button button -> note(control, start, "button " + button.getText());
            case Text text -> note(control, start, "text " + text.getText());
            case StyledText text -> note(control, start, "text " + text.getText());
            case Table table ->
                Arrays.stream(table.getSelection())
                        .forEach(item -> note(table, item.getBounds(), "chosen " + item.getText()));
            case ToolBar bar ->
                Arrays.stream(bar.getItems())
                        .filter(ToolItem::isEnabled)
                        .forEach(item -> note(bar, item.getBounds(), "tool " + item.getToolTipText()));
            case Tree tree -> look(tree, tree.getItems());
            case Composite composite -> lookInside(composite);
            default -> {}
        }
    }

    private void lookInside(Composite composite) {
        if (composite instanceof CTabFolder tabs) {
            for (CTabItem tab : tabs.getItems()) {
                note(tabs, tab.getBounds(), "tab " + tab.getText());
            }
        }
        if (composite.getData() instanceof ChartCanvas chart) {
            look(chart);
        }
        SheetGrid.of(composite).filter(grid -> grid.table() == composite).ifPresent(this::look);
        Arrays.stream(composite.getChildren()).forEach(this::look);
    }

    private void look(Tree tree, TreeItem[] items) {
        for (TreeItem item : Arrays.copyOf(items, Math.min(items.length, MOST_ROWS))) {
            note(tree, item.getBounds(), "node " + item.getText());
            if (item.getExpanded()) {
                look(tree, item.getItems());
            }
        }
    }

    private void look(ChartCanvas chart) {
        chart.figure().ifPresent(figure -> {
            note(
                    chart.control(),
                    chart.control().getClientArea(),
                    "chart " + figure.title().english());
            figure.handles().forEach(handle -> {
                Point at = chart.pixelOf(handle.x(), handle.y());
                note(
                        chart.control(),
                        new Rectangle(at.x, at.y, 0, 0),
                        "handle " + handle.input().name());
            });
        });
    }

    /** A cell is "Height: 20" in a form, and "Stress 3: 50" in a table. */
    private void look(SheetGrid grid) {
        GridModel model = grid.model();
        for (int row = 0; row < Math.min(model.rowCount(), MOST_ROWS); row++) {
            for (int column = 0;
                    column < (model.hasNamedRows() ? 1 : model.headings().size());
                    column++) {
                Cell cell = model.cell(row, column);
                String name = (model.headings().get(column).title() + " " + model.rowName(row)).strip();
                String mark = cell.mark() == Cell.Mark.ERROR ? " [" + cell.tip() + "]" : "";
                note(grid.table(), grid.bounds(row, column), "cell " + name + ": " + cell.text() + mark);
                if (grid.table().isFocusControl() && grid.cursor().equals(new Point(column, row))) {
                    note(grid.table(), grid.bounds(row, column), "cursor " + name);
                }
            }
        }
    }

    private void note(Control control, Rectangle box, String what) {
        Point at = control.toDisplay(box.x + box.width / 2, box.y + box.height / 2);
        seen.append("probe\t" + at.x + "\t" + at.y + "\t"
                + what.replaceAll("\\s+", " ").strip() + "\n");
    }
}
