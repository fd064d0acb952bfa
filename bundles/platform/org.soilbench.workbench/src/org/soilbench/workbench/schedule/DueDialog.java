package org.soilbench.workbench.schedule;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.soilbench.workbench.kit.Prompt;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Asks for the day on which some tests are due. */
final class DueDialog extends Prompt {
    private static final Words WORDS = Words.of(DueDialog.class);

    private final int tests;
    private String typed;

    DueDialog(int tests, String start) {
        super(WORDS.get("due.title"), WORDS.get("due.action"));
        this.tests = tests;
        typed = start;
    }

    Optional<LocalDate> due() {
        return typed.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(typed));
    }

    @Override
    protected void fill(Composite area) {
        var text = Widgets.widen(Widgets.field(area, WORDS.get("due.question", tests, LocalDate.now()), typed));
        text.selectAll();
        text.addModifyListener(event -> {
            typed = text.getText().strip();
            validate();
        });
    }

    @Override
    protected boolean isComplete() {
        try {
            due();
            return true;
        } catch (DateTimeParseException unreadable) {
            return false;
        }
    }
}
