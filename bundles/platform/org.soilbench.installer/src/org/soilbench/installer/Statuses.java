package org.soilbench.installer;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.core.runtime.IStatus;

/** Puts p2's nested statuses into words. */
final class Statuses {
    private Statuses() {}

    static boolean failed(IStatus status) {
        return status.matches(IStatus.ERROR | IStatus.CANCEL);
    }

    /** The innermost causes, which are the ones that name a file or a missing bundle. */
    static String explain(IStatus status) {
        Set<String> causes = new LinkedHashSet<>();
        collect(status, causes);
        return causes.isEmpty() ? status.getMessage() : String.join("; ", causes);
    }

    private static void collect(IStatus status, Set<String> causes) {
        if (!failed(status)) {
            return;
        }
        for (IStatus child : status.getChildren()) {
            collect(child, causes);
        }
        if (status.getChildren().length == 0 && !status.getMessage().matches("(?s)session context.*|(From|To): .*")) {
            Throwable fault = status.getException();
            String detail = fault == null || fault.getMessage() == null ? "" : " (" + fault.getMessage() + ")";
            causes.add(status.getMessage() + detail);
        }
    }
}
