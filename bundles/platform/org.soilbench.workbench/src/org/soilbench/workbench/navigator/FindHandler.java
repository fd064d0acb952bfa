package org.soilbench.workbench.navigator;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.soilbench.workbench.Parts;
import org.soilbench.workbench.Session;

/** Goes to the navigator's filter. */
public final class FindHandler {
    @CanExecute
    boolean canExecute(Session session) {
        return session.project().isPresent();
    }

    @Execute
    void execute(Parts parts) {
        ((NavigatorPart) parts.activate("part.navigator")).find();
    }
}
