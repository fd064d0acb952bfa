package org.soilbench.workbench.kit;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Widget;

/** Those who hear of one kind of event, on the UI thread. */
public final class Listeners<T> {
    private final List<Consumer<T>> listeners = new CopyOnWriteArrayList<>();

    /** Listens for as long as the application runs. */
    public void add(Consumer<T> listener) {
        listeners.add(listener);
    }

    /** Listens until a widget is disposed of. */
    public void add(Widget owner, Consumer<T> listener) {
        Consumer<T> whileAlive = event -> {
            if (!owner.isDisposed()) {
                listener.accept(event);
            }
        };
        listeners.add(whileAlive);
        owner.addDisposeListener(event -> listeners.remove(whileAlive));
    }

    public void tell(T event) {
        listeners.forEach(listener -> listener.accept(event));
    }
}
