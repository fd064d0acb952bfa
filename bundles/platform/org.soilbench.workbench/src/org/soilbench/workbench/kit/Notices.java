package org.soilbench.workbench.kit;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.text.Failure;

/** Message boxes, with their buttons in the user's language. */
public final class Notices {
    private static final String TITLE = "Soilbench";

    private Notices() {}

    /** The window that a dialog should stand on. */
    public static @Nullable Shell shell() {
        Display display = Display.getCurrent();
        Shell active = display.getActiveShell();
        return active != null
                ? active
                : Arrays.stream(display.getShells())
                        .filter(Shell::isVisible)
                        .findFirst()
                        .orElse(null);
    }

    public static void inform(String message) {
        open(MessageDialog.INFORMATION, message, Words.KIT.get("button.ok"));
    }

    public static void failure(Failure failure) {
        open(MessageDialog.WARNING, Words.show(failure.text()), Words.KIT.get("button.ok"));
    }

    /** A fault in Soilbench itself: the user gets one sentence, and the log the trace. */
    public static void fault(Throwable fault) {
        ILog.get().error("Internal fault", fault);
        String message = fault instanceof OutOfMemoryError
                ? Words.KIT.get("fault.memory")
                : Words.KIT.get("fault.internal", fault, Platform.getLogFileLocation());
        open(MessageDialog.ERROR, message, Words.KIT.get("button.ok"));
    }

    /** Whether the user presses the button that names the action. */
    public static boolean confirm(String question, String action) {
        return open(MessageDialog.QUESTION, question, action, Words.KIT.get("button.cancel")) == 0;
    }

    /** Shows any number of lines, which can be scrolled and copied. */
    public static void list(String title, String summary, List<String> lines) {
        new ListNotice(title, summary, lines, "").open();
    }

    /** Whether the user, having seen some lines, presses the button that names the action. */
    public static boolean confirm(String title, String summary, List<String> lines, String action) {
        return new ListNotice(title, summary, lines, action).ask();
    }

    private static int open(int kind, String message, String... buttons) {
        return MessageDialog.open(kind, shell(), TITLE, Words.literal(message), SWT.NONE, buttons);
    }
}
