package org.soilbench.workbench.logger;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.workbench.kit.Words;

/**
 * Where readings can go.
 *
 * @param record none for a new one
 */
record Target(SoilModule module, Optional<SoilRecord> record, Data input, String label) {
    private static final Words WORDS = Words.of(Target.class);

    /** A holder's records that have a series and can be edited, and then a new one of each such test. */
    static List<Target> under(Project project, Holder holder) throws Failure {
        List<Target> existing = new ArrayList<>();
        List<Target> added = new ArrayList<>();
        for (Plugin plugin : project.engine().catalog().ofKind("lab")) {
            for (SoilModule module : withSeries(project, plugin).stream().toList()) {
                for (SoilRecord record : project.children(holder.getRecords())) {
                    if (record.getModuleType().equals(module.type())
                            && project.view(record).locked().isEmpty()) {
                        String label = Words.show(Titles.of(project, record)) + " #" + record.getNumber();
                        existing.add(new Target(
                                module,
                                Optional.of(record),
                                project.content(record).input(),
                                label));
                    }
                }
                added.add(new Target(module, Optional.empty(), Data.EMPTY, WORDS.get("target.new", module.name())));
            }
        }
        existing.addAll(added);
        return existing;
    }

    List<TableForm> tables() {
        return module.inputForm().tables().stream().filter(TableForm::series).toList();
    }

    private static Optional<SoilModule> withSeries(Project project, Plugin plugin) {
        try {
            return Optional.of(project.engine().module(plugin.type()))
                    .filter(module -> module.inputForm().tables().stream().anyMatch(TableForm::series));
        } catch (Failure broken) {
            // One plugin that cannot start must not keep the others from being offered.
            return Optional.empty();
        }
    }
}
