package org.soilbench.workbench.grid;

import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;

/** Moves through a grid as through a spreadsheet: Tab along the row, and Enter down to where the Tabs began. */
final class Keys {
    private static final int NOWHERE = -1;
    private static final int FARTHEST_SEARCH = 500;

    private final SheetGrid grid;
    private final GridModel model;
    private int firstTabbed = NOWHERE;

    Keys(SheetGrid grid, GridModel model) {
        this.grid = grid;
        this.model = model;
    }

    /** Takes Enter and Tab from NatTable. */
    static void release(UiBindingRegistry registry) {
        for (int modifiers : new int[] {SWT.NONE, SWT.MOD1, SWT.MOD2, SWT.MOD1 | SWT.MOD2}) {
            for (int key : new int[] {SWT.CR, SWT.KEYPAD_CR, SWT.TAB}) {
                registry.unregisterKeyBinding(new KeyEventMatcher(modifiers, key));
            }
        }
    }

    /** A key that was pressed while no cell was being edited. */
    void pressed(Event key) {
        Point at = grid.cursor();
        Cell cell = grid.cellAtCursor();
        switch (key.keyCode) {
            case SWT.CR, SWT.KEYPAD_CR -> {
                if (!cell.isEditable()) {
                    model.open(at.y, at.x);
                }
                move(key);
            }
            case SWT.TAB -> move(key);
            case SWT.DEL, SWT.BS -> grid.clear();
            case SWT.F2 -> grid.activate();
            case SWT.ARROW_UP, SWT.ARROW_DOWN, SWT.ARROW_LEFT, SWT.ARROW_RIGHT -> forgetTabs();
            default -> typed(key, cell);
        }
    }

    void forgetTabs() {
        firstTabbed = NOWHERE;
    }

    /** Follows Enter, Tab or an arrow. */
    void move(Event key) {
        if (grid.table().isDisposed()) {
            return;
        }
        Point at = grid.cursor();
        int step = (key.stateMask & SWT.SHIFT) == 0 ? 1 : -1;
        int tabbed = firstTabbed;
        forgetTabs();
        switch (key.keyCode) {
            case SWT.TAB -> tab(at, step, tabbed == NOWHERE ? at.x : tabbed);
            case SWT.ARROW_UP -> grid.select(at.y - 1, at.x);
            case SWT.ARROW_DOWN -> grid.select(at.y + 1, at.x);
            case SWT.ARROW_LEFT -> grid.select(at.y, at.x - 1);
            case SWT.ARROW_RIGHT -> grid.select(at.y, at.x + 1);
            default -> grid.select(at.y + step, tabbed == NOWHERE ? at.x : tabbed);
        }
    }

    private void typed(Event key, Cell cell) {
        // AltGr arrives as Ctrl with Alt, and types a character.
        int held = key.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND);
        if (held == SWT.MOD1) {
            shortcut(key);
        }
        if (Character.isISOControl(key.character) || held != 0 && held != (SWT.CTRL | SWT.ALT)) {
            return;
        }
        if (key.character == ' ') {
            grid.activate();
        } else if (cell.isEditable()) {
            grid.type(String.valueOf(key.character));
        }
    }

    private void shortcut(Event key) {
        switch (key.keyCode) {
            case 'd' -> grid.fillDown();
            case '=', '+', SWT.KEYPAD_ADD -> model.insertRows(grid.range());
            case '-', SWT.KEYPAD_SUBTRACT -> model.deleteRows(grid.range());
            default -> {}
        }
    }

    /** Goes to the next cell that takes typing, or out of the grid where there is none. */
    private void tab(Point from, int step, int rowStart) {
        int columns = model.headings().size();
        long cells = (long) model.rowCount() * columns;
        long next = (long) from.y * columns + from.x + step;
        for (int tried = 0; next >= 0 && next < cells && tried < FARTHEST_SEARCH; tried++, next += step) {
            int row = (int) (next / columns);
            int column = (int) (next % columns);
            if (isStop(model.cell(row, column), column)) {
                grid.select(row, column);
                firstTabbed = row == from.y && step > 0 ? rowStart : NOWHERE;
                return;
            }
        }
        grid.leave(step > 0);
    }

    /** Tab passes over tick boxes, which are seldom changed, unless they are a form's values. */
    private boolean isStop(Cell cell, int column) {
        return cell.isEditable() && (!cell.isTickBox() || column == 0);
    }
}
