package org.soilbench.workbench.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.project.design.Parameter;
import org.soilbench.workbench.kit.Palette;
import org.soilbench.workbench.kit.Widgets;
import org.soilbench.workbench.kit.Words;

/** Above a model's editor: how its fit stands, and the way to cancel it or to hold or free every parameter. */
final class FitBar {
    private static final Words WORDS = Words.of(FitBar.class);

    private final OpenRecord open;
    private final Composite bar;
    private final Label state;
    private final Link cancel;
    private final Link hold;
    private final Link free;
    private boolean fitting;

    FitBar(Composite parent, OpenRecord open) {
        this.open = open;
        fitting = Parameter.existIn(open.draft().form());
        bar = Widgets.widen(Widgets.panel(parent, 4, 0));
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .margins(10, 4)
                .spacing(14, 0)
                .applyTo(bar);
        bar.setBackground(Palette.SHADE);
        state = Widgets.paragraph(bar, "");
        cancel = link("fit.cancel", open::cancel);
        hold = link("fit.holdAll", this::holdAll);
        free = link(
                "fit.freeAll",
                () -> open.change(data -> Parameter.freeAll(open.draft().form(), data)));
    }

    void refresh() {
        Draft draft = open.draft();

        Optional<Outcome> outcome = draft.outcome().filter(any -> draft.fresh());
        List<Parameter> parameters = outcome.map(Parameter::of).orElse(List.of());
        // A module may have a parameter that this input has no use for.
        fitting = outcome.isPresent() ? !parameters.isEmpty() : fitting;
        Widgets.show(bar, fitting && !draft.input().isEmpty());
        String standing = outcome.isEmpty() ? WORDS.get("fit.none") : describe(parameters);
        if (open.wasCancelled()) {
            say(WORDS.get("fit.cancelled") + "  " + standing, Palette.WARNING);
        } else {
            say(standing, outcome.isEmpty() ? Palette.ERROR : Palette.INK);
        }
        Widgets.show(cancel, false);
        Widgets.show(hold, draft.editable());
        Widgets.show(free, draft.editable());
        hold.setEnabled(outcome.filter(found -> !Parameter.holdAll(found).equals(found.input()))
                .isPresent());
        free.setEnabled(!Parameter.freeAll(draft.form(), draft.input()).equals(draft.input()));
    }

    /** Says that a fit is under way, and offers to cancel it. */
    void showFitting() {
        if (fitting) {
            Widgets.show(bar, true);
            say(WORDS.get("fit.running"), Palette.WARNING);
            Widgets.show(cancel, true);
            Widgets.show(hold, false);
            Widgets.show(free, false);
        }
    }

    /** Only the values of the input as it stands may be held. */
    private void holdAll() {
        open.draft()
                .outcome()
                .filter(any -> open.draft().fresh() && !open.isCalculating())
                .map(Parameter::holdAll)
                .ifPresent(held -> open.change(data -> held));
    }

    private static String describe(List<Parameter> parameters) {
        long fitted = parameters.stream().filter(Parameter::fitted).count();
        return fitted == 0 ? WORDS.get("fit.allHeld") : WORDS.get("fit.count", fitted, parameters.size() - fitted);
    }

    private void say(String words, Color colour) {
        state.setForeground(colour);
        if (!state.getText().equals(words)) {
            state.setText(words);
            state.requestLayout();
        }
    }

    private Link link(String key, Runnable action) {
        Link link = Widgets.link(bar, WORDS.get(key), action);
        GridDataFactory.swtDefaults().applyTo(link);
        return link;
    }
}
