package org.soilbench.workbench.kit;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Asks for one line, such as a reason. It cannot be left blank. */
public final class Question extends Prompt {
    private final String question;
    private String typed = "";

    public Question(String title, String question, String action) {
        super(title, action);
        this.question = question;
    }

    /** Empty where the user cancels. */
    public Optional<String> answer() {
        return ask() ? Optional.of(typed) : Optional.empty();
    }

    @Override
    protected void fill(Composite area) {
        Label label = Widgets.paragraph(area, question);
        ((GridData) label.getLayoutData()).widthHint = 460;
        Text text = Widgets.widen(new Text(area, SWT.BORDER));
        text.addModifyListener(event -> {
            typed = text.getText().strip();
            validate();
        });
    }

    @Override
    protected boolean isComplete() {
        return !typed.isEmpty();
    }
}
