package org.soilbench.workbench.kit;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.soilbench.engine.text.Text;

/** A drop-down list under a label. */
public final class Choice<T> {
    private final Combo combo;
    private final List<T> items;

    /** Adds the label and the list to a parent. The first of the items, of which there must be one, is chosen. */
    public Choice(Composite parent, String label, List<T> items, Function<T, String> name) {
        this.items = items;
        new Label(parent, SWT.NONE).setText(label);
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(items.stream().map(name).toArray(String[]::new));
        combo.select(0);
    }

    /** The languages of reports and sheets, each under its own name. */
    public static Choice<String> ofLanguages(Composite parent, String label, String chosen) {
        return new Choice<>(
                        parent,
                        label,
                        List.of(Text.ENGLISH, Text.CHINESE),
                        tag -> tag.equals(Text.ENGLISH) ? "English" : "繁體中文")
                .choose(chosen::equals);
    }

    public T chosen() {
        return items.get(Math.max(0, combo.getSelectionIndex()));
    }

    /** Chooses the first item that suits, if any does. No listener hears of it. */
    public Choice<T> choose(Predicate<T> which) {
        items.stream().filter(which).findFirst().ifPresent(item -> combo.select(items.indexOf(item)));
        return this;
    }

    public Choice<T> onChange(Runnable action) {
        combo.addListener(SWT.Selection, event -> action.run());
        return this;
    }

    public Combo control() {
        return combo;
    }
}
