package org.soilbench.workbench.grid;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.soilbench.workbench.kit.Palette;

/** The text box over the cell that is being typed in. Leaving it in any way but by Escape keeps what was typed. */
final class InPlaceEditor {
    private final Text box;
    private final Consumer<Event> move;
    private Consumer<String> taker = text -> {};
    private boolean open;
    private boolean arrowsLeave;

    InPlaceEditor(Composite table, Consumer<Event> move) {
        this.move = move;
        box = new Text(table, SWT.SINGLE);
        box.setVisible(false);
        box.setBackground(Palette.PAPER);
        box.setForeground(Palette.INK);
        box.addListener(SWT.Traverse, event -> event.doit = SheetGrid.turnsPage(event));
        box.addListener(SWT.KeyDown, this::pressed);
        box.addListener(SWT.FocusOut, event -> close(true));
    }

    /** @param replacing whether the text was begun by typing over the cell, so that left and right leave it too */
    void open(Rectangle cell, String text, boolean replacing, Consumer<String> entry) {
        taker = entry;
        arrowsLeave = replacing;
        open = true;
        box.setBounds(cell.x + 2, cell.y + 2, cell.width - 5, cell.height - 5);
        box.setVisible(true);
        box.setText(text);
        box.forceFocus();
        box.setSelection(text.length());
    }

    boolean isOpen() {
        return open;
    }

    /** Adds to the text, and says whether it was open to take it. */
    boolean append(String text) {
        if (open) {
            box.append(text);
        }
        return open;
    }

    void close(boolean keep) {
        if (!open) {
            return;
        }
        open = false;
        String text = box.getText();
        if (box.isFocusControl()) {
            box.getParent().forceFocus();
        }
        box.setVisible(false);
        if (keep) {
            taker.accept(text);
        }
    }

    private void pressed(Event key) {
        boolean leaves = switch (key.keyCode) {
            case SWT.CR, SWT.KEYPAD_CR, SWT.TAB, SWT.ARROW_UP, SWT.ARROW_DOWN -> true;
            case SWT.ARROW_LEFT, SWT.ARROW_RIGHT -> arrowsLeave;
            default -> false;
        };
        if (leaves) {
            key.doit = false;
            close(true);
            move.accept(key);
        } else if (key.keyCode == SWT.ESC) {
            key.doit = false;
            close(false);
        }
    }
}
