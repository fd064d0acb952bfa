package org.soilbench.workbench.kit;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;

/** Brings a control up to date once it is in view, so that a tab in the background costs nothing. */
public final class Refresher {
    private final Control control;
    private final Runnable refreshing;
    private boolean stale;

    public Refresher(Control control, Runnable refreshing) {
        this.control = control;
        this.refreshing = refreshing;
        Listener shown = event -> later();
        control.getDisplay().addFilter(SWT.Show, shown);
        control.addDisposeListener(event -> control.getDisplay().removeFilter(SWT.Show, shown));
    }

    /** Several requests in a row make one refresh. */
    public void request() {
        stale = true;
        later();
    }

    private void later() {
        if (stale) {
            control.getDisplay().asyncExec(this::refresh);
        }
    }

    private void refresh() {
        if (stale && !control.isDisposed() && control.isVisible()) {
            stale = false;
            refreshing.run();
        }
    }
}
