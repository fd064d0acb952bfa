package org.soilbench.workbench.shell;

import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.workbench.Parts;

/** Shows the part that has the command's name, or hides it where it is in view: {@code command.x} is for {@code part.x}. */
public final class ShowPartHandler {
    @Execute
    void execute(ParameterizedCommand command, Parts parts) {
        parts.toggle(command.getId().replace("command.", "part."));
    }
}
