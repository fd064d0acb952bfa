package org.soilbench.workbench.kit;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A sentence, and under it a list too long for a message box. */
final class ListNotice extends Prompt {
    private final String summary;
    private final List<String> lines;

    ListNotice(String title, String summary, List<String> lines, String action) {
        super(title, action);
        this.summary = summary;
        this.lines = lines;
    }

    @Override
    protected void fill(Composite area) {
        Widgets.paragraph(area, summary);
        var text = new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        text.setText(String.join("\n\n", lines));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(680, Math.clamp(44L * lines.size(), 120, 400))
                .applyTo(text);
    }
}
