package org.soilbench.workbench.kit;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;

/** What fills a part, made afresh whenever the language or the units change. */
public final class Rebuilt<T> {
    private Optional<T> current = Optional.empty();

    /** @param making fills a panel of one column, which is disposed of with what is in it */
    public Rebuilt(Composite part, Settings settings, Function<Composite, T> making) {
        Composite page = Widgets.panel(part, 1, 0);
        settings.fill(page, () -> {
            Composite panel = Widgets.stretch(Widgets.panel(page, 1, 0));
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(panel);
            current = Optional.of(making.apply(panel));
        });
    }

    public T get() {
        return current.orElseThrow();
    }
}
