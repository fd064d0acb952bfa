package org.soilbench.workbench.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.layer.NoScalingDpiConverter;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.layer.command.ConfigureScalingCommand;
import org.eclipse.nebula.widgets.nattable.painter.cell.BackgroundPainter;
import org.eclipse.nebula.widgets.nattable.painter.layer.GridLineCellLayerPainter;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.soilbench.workbench.grid.Cell.Input;
import org.soilbench.workbench.grid.GridModel.Heading;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** A grid that is typed in, pasted into and copied from as a spreadsheet is. Points have the column as x. */
public final class SheetGrid {
    private static final Words WORDS = Words.of(SheetGrid.class);
    private static final int LEAST_SCROLLED = 70;
    private static final String KEY = SheetGrid.class.getName();

    private final GridModel model;
    private final Layers layers;
    private final NatTable table;
    private final Sizes sizes;
    private final Keys keys;
    private final InPlaceEditor editor;
    private final Menu choices;
    private Point shape = new Point(0, 0);
    private Consumer<Boolean> leaving;

    public SheetGrid(Composite parent, GridModel model) {
        this.model = model;
        layers = new Layers(model);
        table = new NatTable(parent, layers.grid, false);
        table.setData(KEY, this);
        sizes = new Sizes(table, layers, model);
        keys = new Keys(this, model);
        editor = new InPlaceEditor(table, keys::move);
        choices = Widgets.menu(table, this::fillChoices);
        leaving = forward -> table.traverse(forward ? SWT.TRAVERSE_TAB_NEXT : SWT.TRAVERSE_TAB_PREVIOUS);
        configure();
        listen();
        refresh();
        layers.selection.selectCell(0, 0, false, false);
    }

    /** The grid that a control is, or is the cell editor of. */
    public static Optional<SheetGrid> of(Control control) {
        for (Control around = control; around != null; around = around.getParent()) {
            if (around.getData(KEY) instanceof SheetGrid grid) {
                return Optional.of(grid);
            }
        }
        return Optional.empty();
    }

    /** Enters whatever is being typed in a cell, so that a command sees it. */
    public static void finishTyping() {
        Optional.ofNullable(Display.getCurrent().getFocusControl())
                .flatMap(SheetGrid::of)
                .ifPresent(grid -> grid.editor.close(true));
    }

    /** Whether a cell is being typed in. */
    public static boolean isTyping() {
        Control focused = Display.getCurrent().getFocusControl();
        return of(focused).filter(grid -> grid.table != focused).isPresent();
    }

    public boolean isBeingTyped() {
        return editor.isOpen();
    }

    public NatTable table() {
        return table;
    }

    public GridModel model() {
        return model;
    }

    /** Shows the model as it is now. */
    public void refresh() {
        sizes.fit();
        var now = new Point(model.headings().size(), model.rowCount());
        if (!now.equals(shape)) {
            Point at = cursor();
            shape = now;
            table.refresh(false);
            if (at.x >= now.x || at.y >= now.y) {
                select(at.y, at.x);
            }
        }
        table.redraw();
    }

    /** The height at which every row is in view. */
    public int fullHeight() {
        return layers.headings.getHeight() + layers.body.getHeight() + 1;
    }

    /** The cell that takes what is typed. */
    public Point cursor() {
        PositionCoordinate anchor = layers.selection.getSelectionAnchor();
        return new Point(Math.max(0, anchor.columnPosition), Math.max(0, anchor.rowPosition));
    }

    /** The selected range, which is at least the cursor's cell. */
    public Rectangle range() {
        Point at = cursor();
        Rectangle range = new Rectangle(at.x, at.y, 1, 1);
        Rectangle all = new Rectangle(0, 0, shape.x, shape.y);
        Rectangle last = layers.selection.getLastSelectedRegion();
        if (last != null && last.contains(at)) {
            range = new Rectangle(last.x, last.y, Math.min(last.width, shape.x), Math.min(last.height, shape.y));
        }
        return range.intersection(all);
    }

    /** Moves the cursor to the nearest cell that there is, and scrolls to it. */
    public void select(int row, int column) {
        if (shape.x > 0 && shape.y > 0) {
            int x = Math.clamp(column, 0, shape.x - 1);
            int y = Math.clamp(row, 0, shape.y - 1);
            layers.selection.selectCell(x, y, false, false);
            if (table.getClientArea().height > 0) {
                layers.viewport.moveCellPositionIntoViewport(x, y);
            }
            table.redraw();
        }
    }

    /** Where a cell lies in the table; empty where it is out of view. */
    public Rectangle bounds(int row, int column) {
        var at =
                new Point(layers.viewport.getColumnPositionByIndex(column), layers.viewport.getRowPositionByIndex(row));
        Rectangle box = at.x < 0 || at.y < 0 ? null : table.getBoundsByPosition(at.x + 1, at.y + 1);
        return box == null ? new Rectangle(0, 0, 0, 0) : box;
    }

    public void onSelection(Runnable listener) {
        layers.selection.addLayerListener(event -> {
            if (event instanceof ISelectionEvent) {
                listener.run();
            }
        });
    }

    /** What Tab does past the last cell (true) or before the first. */
    public void onLeaving(Consumer<Boolean> action) {
        leaving = action;
    }

    public void copy() {
        copy(false);
    }

    public void cut() {
        copy();
        clear();
    }

    public void paste() {
        var clipboard = new Clipboard(table.getDisplay());
        Object content = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        if (content instanceof String text) {
            model.paste(range(), text);
            refresh();
        }
    }

    public void clear() {
        model.clear(range());
        refresh();
    }

    public Cell cellAtCursor() {
        Point at = cursor();
        return at.y < model.rowCount() && at.x < model.headings().size() ? model.cell(at.y, at.x) : Cell.EMPTY;
    }

    /** Ctrl+Page Up and Down go to the tabs around the grid. */
    static boolean turnsPage(Event traversal) {
        return traversal.detail == SWT.TRAVERSE_PAGE_NEXT || traversal.detail == SWT.TRAVERSE_PAGE_PREVIOUS;
    }

    void leave(boolean forward) {
        leaving.accept(forward);
    }

    /** Ticks the cursor's box, opens its list, or edits its text. */
    void activate() {
        Point at = cursor();
        Cell cell = cellAtCursor();
        if (cell.isTickBox()) {
            enter(at, cell.input() == Input.TICKED ? "no" : "yes");
        } else if (!cell.isEditable()) {
            model.open(at.y, at.x);
        } else if (cell.choices().isEmpty()) {
            edit(cell.entry(), false);
        } else {
            select(at.y, at.x);
            Rectangle box = bounds(at.y, at.x);
            choices.setLocation(table.toDisplay(box.x, box.y + box.height));
            choices.setVisible(true);
        }
    }

    /** An input method sends all the characters of a word here, before the cell's editor has the focus. */
    void type(String start) {
        if (!editor.append(start)) {
            edit(start, true);
        }
    }

    /** Repeats the first row of the selection in its other rows; with one row selected, the row above. */
    void fillDown() {
        Rectangle range = range();
        int from = range.height > 1 ? range.y : range.y - 1;
        if (from >= 0 && !model.hasNamedRows() && cellAtCursor().isEditable()) {
            int rows = Math.max(1, range.height - 1);
            String line = Blocks.text(model, new Rectangle(range.x, from, range.width, 1), false);
            model.paste(new Rectangle(range.x, from + 1, range.width, rows), (line + "\n").repeat(rows));
            refresh();
        }
    }

    private void edit(String start, boolean replacing) {
        Point at = cursor();
        select(at.y, at.x);
        editor.open(bounds(at.y, at.x), start, replacing, text -> {
            if (replacing || !text.equals(start)) {
                enter(at, text);
            }
        });
    }

    private void enter(Point at, String text) {
        model.enter(at.y, at.x, text);
        if (!table.isDisposed()) {
            refresh();
        }
    }

    private void copy(boolean withHeadings) {
        String block = Blocks.text(model, range(), withHeadings);
        if (!block.isEmpty()) {
            var clipboard = new Clipboard(table.getDisplay());
            clipboard.setContents(new Object[] {block}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    private void configure() {
        table.setBackground(Palette.PAPER);

        layers.selection.setLayerPainter(new GridLineCellLayerPainter(Palette.RULE));
        table.configure();
        // Sizes are measured from the font, so they are at the screen's scale already.
        table.doCommand(new ConfigureScalingCommand(new NoScalingDpiConverter(), new NoScalingDpiConverter()));
        IConfigRegistry registry = table.getConfigRegistry();
        registry.registerConfigAttribute(CellConfigAttributes.GRID_LINE_COLOR, Palette.RULE);
        registry.registerConfigAttribute(CellConfigAttributes.CELL_PAINTER, new BackgroundPainter() {
            @Override
            public void paintCell(ILayerCell cell, GC gc, Rectangle box, IConfigRegistry unused) {
                paint(cell, new CellPainter(gc, box));
            }
        });
    }

    private void paint(ILayerCell at, CellPainter painter) {
        var position = new Point(at.getColumnIndex(), at.getRowIndex());
        boolean focused = table.isFocusControl()
                || of(table.getDisplay().getFocusControl()).orElse(null) == this;
        switch (at.getDataValue()) {
            case Cell cell -> {
                boolean current = position.equals(cursor());
                boolean selected = focused && layers.selection.isCellPositionSelected(position.x, position.y);
                painter.body(cell, model.headings().get(position.x).numeric(), selected && !current);
                if (current && focused) {
                    painter.cursor();
                }
            }
            case Heading heading ->
                painter.heading(heading, sizes.title(position.x), focused && position.x == cursor().x);
            case String name ->
                painter.rowName(name, model.hasNamedRows(), focused && !name.isEmpty() && position.y == cursor().y);
            case null, default -> painter.rowName("", false, false);
        }
    }

    private void listen() {
        table.addListener(SWT.KeyDown, keys::pressed);
        table.addListener(SWT.Traverse, event -> event.doit = turnsPage(event) || passesOn(event));
        table.addListener(SWT.Resize, event -> {
            // A scroll bar that hides would hide that there are more rows. GTK complains of one with no room.
            table.setScrollbarsMode(
                    Math.min(table.getSize().x, table.getSize().y) > LEAST_SCROLLED ? SWT.NONE : SWT.SCROLLBAR_OVERLAY);
            sizes.stretch();
        });
        table.addListener(SWT.FocusIn, event -> table.redraw());
        table.addListener(SWT.FocusOut, event -> table.redraw());
        table.addListener(SWT.MouseWheel, event -> editor.close(true));
        table.getVerticalBar().addListener(SWT.Selection, event -> editor.close(true));
        table.getHorizontalBar().addListener(SWT.Selection, event -> editor.close(true));
        table.addListener(SWT.MouseDown, this::pressed);
        table.addListener(SWT.MouseUp, this::clicked);
        table.addListener(
                SWT.MouseDoubleClick,
                event -> cellAt(event).filter(at -> !cellAtCursor().isTickBox()).ifPresent(at -> activate()));
        table.addListener(SWT.MouseMove, event -> {
            String tip = cellAt(event).map(at -> model.cell(at.y, at.x).tip()).orElse("");
            table.setToolTipText(tip.isEmpty() ? null : Words.literal(tip));
        });
        table.setMenu(Widgets.menu(table, this::fillMenu));
        onSelection(table::redraw);
    }

    /** Escape closes a dialog, and a traversal with no key is the grid's own way out. */
    private static boolean passesOn(Event traversal) {
        return traversal.detail == SWT.TRAVERSE_ESCAPE || traversal.keyCode == 0;
    }

    private void pressed(Event mouse) {
        editor.close(true);
        keys.forgetTabs();
        table.forceFocus();
        cellAt(mouse).filter(at -> mouse.button == 3 && !range().contains(at)).ifPresent(at -> select(at.y, at.x));
    }

    private void clicked(Event mouse) {
        if (mouse.button != 1 || !cellAt(mouse).equals(Optional.of(cursor()))) {
            return;
        }
        Cell cell = cellAtCursor();
        Rectangle box = bounds(cursor().y, cursor().x);
        boolean onTick = cell.isTickBox() && mouse.x < box.x + CellPainter.PADDING + CellPainter.ARROW_WIDTH;
        boolean onArrow = !cell.choices().isEmpty() && mouse.x > box.x + box.width - CellPainter.ARROW_WIDTH;
        if (onTick || onArrow) {
            activate();
        }
    }

    private Optional<Point> cellAt(Event mouse) {
        int column = table.getColumnPositionByX(mouse.x);
        int row = table.getRowPositionByY(mouse.y);
        if (column < 1 || row < 1) {
            return Optional.empty();
        }
        return Optional.of(new Point(table.getColumnIndexByPosition(column), table.getRowIndexByPosition(row)))
                .filter(new Rectangle(0, 0, shape.x, shape.y)::contains);
    }

    private void fillChoices(Menu menu) {
        Point at = cursor();
        List<String> offered = cellAtCursor().choices();
        offered.forEach(choice -> Widgets.item(menu, choice, () -> enter(at, choice)));
    }

    private void fillMenu(Menu menu) {
        boolean editable = cellAtCursor().isEditable();
        Widgets.item(menu, WORDS.get("menu.copy"), this::copy);
        if (!model.hasNamedRows()) {
            Widgets.item(menu, WORDS.get("menu.copyWithHeadings"), () -> copy(true));
        }
        Widgets.item(menu, WORDS.get("menu.paste"), this::paste).setEnabled(editable);
        if (!model.hasNamedRows()) {
            Widgets.item(menu, WORDS.get("menu.fillDown"), this::fillDown).setEnabled(editable);
        }
        Widgets.item(menu, WORDS.get("menu.clear"), this::clear).setEnabled(editable);
        var rule = new MenuItem(menu, SWT.SEPARATOR);
        model.fillMenu(menu, range());
        if (menu.indexOf(rule) == menu.getItemCount() - 1) {
            rule.dispose();
        }
    }
}
