package org.soilbench.workbench.report;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.report.Preview;
import org.soilbench.workbench.kit.Prompt;

/** Shows the pages of a PDF that is not the user's to change. */
public final class PagesDialog extends Prompt {
    private final Preview preview;

    public PagesDialog(String title, Preview preview) {
        super(title, "");
        this.preview = preview;
    }

    @Override
    protected void fill(Composite area) {
        var pages = new PageView(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(850, 720).applyTo(pages.control());
        pages.show(preview);
        area.getDisplay().asyncExec(() -> {
            if (!area.isDisposed()) {
                pages.control().forceFocus();
            }
        });
    }
}
