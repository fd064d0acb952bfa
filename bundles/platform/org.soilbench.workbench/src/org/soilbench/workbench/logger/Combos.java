package org.soilbench.workbench.logger;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Drop-down lists that can also be typed into. */
final class Combos {
    private Combos() {}

    static Combo typed(Composite parent, String text, int width, Consumer<String> changed) {
        var combo = new Combo(parent, SWT.DROP_DOWN);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(combo);
        combo.setText(text);
        combo.addModifyListener(event -> {
            if (combo.getData() == null) {
                changed.accept(combo.getText().strip());
            }
        });
        return combo;
    }

    /** Changes what it offers, which is an empty line and then these, and not what it says. */
    static void offer(Combo combo, List<String> items) {
        String[] offered = Stream.concat(Stream.of(""), items.stream()).toArray(String[]::new);
        if (!Arrays.equals(offered, combo.getItems())) {
            String text = combo.getText();
            combo.setData(offered);
            combo.setItems(offered);
            combo.setText(text);
            combo.setData(null);
        }
    }
}
