package org.soilbench.sheets;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.soilbench.engine.Engine;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.cells.UnreadableException;
import org.soilbench.sheets.typed.Labels;

/** Finds a module by what a user calls it: its type or its name, matched as a label is. */
public final class Modules {
    private final Engine engine;
    private final Labels<String> types = new Labels<>();

    public Modules(Engine engine) {
        this.engine = engine;
        engine.catalog().modules().forEach(plugin -> types.add(plugin.type(), plugin.type()));
    }

    /** The module; a failure that suggests the nearest type where there is none. */
    public SoilModule named(String text) throws Failure {
        String type = types.find(text);
        return engine.module(type != null ? type : byName(text));
    }

    /** A module's input table by its label; with no label, its series, or else its first table. */
    public static TableForm table(SoilModule module, String label) throws Failure {
        List<TableForm> tables = module.inputForm().tables();
        var names = new Names<>(tables);
        TableForm found = label.isEmpty() && !tables.isEmpty()
                ? tables.stream().filter(TableForm::series).findFirst().orElse(tables.getFirst())
                : names.find(label);
        if (found == null) {
            throw new Failure(Origin.cause(names.unknown("label.table", label, module.type())));
        }
        return found;
    }

    /** Reading every module's name takes time, so it is done only where no type matches. */
    private String byName(String text) throws Failure {
        Map<String, Collection<String>> names = new LinkedHashMap<>();
        for (Plugin plugin : engine.catalog().modules()) {
            names.put(plugin.type(), plugin.name().byLanguage().values());
        }
        Labels<String> labels = new Labels<>();
        labels.addSynonyms(names);
        String type = labels.find(text);
        if (type != null) {
            return type;
        }
        Text missing = Origin.MESSAGES.text("label.type", UnreadableException.quote(text));
        throw new Failure(types.nearest(text)
                .or(() -> labels.nearest(text))
                .map(nearest -> Origin.MESSAGES.text("label.nearest", missing, nearest))
                .orElseGet(() -> Origin.MESSAGES.text("label.typeList", missing)));
    }
}
