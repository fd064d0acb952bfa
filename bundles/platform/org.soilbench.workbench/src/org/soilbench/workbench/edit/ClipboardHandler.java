package org.soilbench.workbench.edit;

import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.soilbench.workbench.grid.SheetGrid;

/** Cuts, copies or pastes in whatever has the focus. */
public final class ClipboardHandler {
    @Execute
    void execute(ParameterizedCommand command, Display display) {
        Control focused = display.getFocusControl();
        String name = command.getId();
        if (focused instanceof Text text) {
            choose(name, text::cut, text::copy, text::paste);
        } else if (focused instanceof StyledText text) {
            choose(name, text::cut, text::copy, text::paste);
        } else {
            SheetGrid.of(focused).ifPresent(grid -> choose(name, grid::cut, grid::copy, grid::paste));
        }
    }

    private static void choose(String command, Runnable cut, Runnable copy, Runnable paste) {
        switch (command) {
            case "command.cut" -> cut.run();
            case "command.copy" -> copy.run();
            default -> paste.run();
        }
    }
}
