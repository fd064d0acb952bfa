package org.soilbench.workbench.kit;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** A dialog whose buttons speak the user's language, and name what they do. */
public abstract class Prompt extends Dialog {
    private final String title;
    private final String action;

    /** @param action the label of the default button; empty for a dialog that only closes */
    protected Prompt(String title, String action) {
        super(Notices.shell());
        this.title = title;
        this.action = action;
    }

    /** Fills the area above the buttons, which has a grid layout of one column. */
    protected abstract void fill(Composite area);

    /** Whether the action can be taken. Call {@link #validate} when that may have changed. */
    protected boolean isComplete() {
        return true;
    }

    protected final void validate() {
        Button button = getButton(IDialogConstants.OK_ID);
        if (button != null) {
            button.setEnabled(isComplete());
        }
    }

    /** Opens it, and says whether the action was chosen. */
    public final boolean ask() {
        return open() == OK;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        var area = (Composite) super.createDialogArea(parent);
        fill(area);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite bar) {
        if (action.isEmpty()) {
            createButton(bar, IDialogConstants.CANCEL_ID, Words.KIT.get("button.close"), true)
                    .setFocus();
        } else {
            createButton(bar, IDialogConstants.OK_ID, action, true);
            createButton(bar, IDialogConstants.CANCEL_ID, Words.KIT.get("button.cancel"), false);
            validate();
        }
    }
}
