package org.soilbench.project;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;

/** Finds the installed exchange formats. */
final class Exchanges {
    private Exchanges() {}

    /** Each by its extension. One that cannot be loaded is noted and left out. */
    static Map<String, Exchange> installed(Engine engine, Consumer<Text> notes) {
        Map<String, Exchange> exchanges = new TreeMap<>();
        for (Plugin plugin : engine.catalog().ofKind("exchange")) {
            try {
                Exchange exchange = plugin.service(Exchange.class);
                exchanges.put(exchange.extension(), exchange);
            } catch (Failure e) {
                notes.accept(e.text());
            }
        }
        return exchanges;
    }
}
