package org.soilbench.verification;

import static org.soilbench.verification.Verification.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.profile.LabProfile;
import org.soilbench.report.Reports;
import org.soilbench.report.job.Entry;
import org.soilbench.report.job.Job;
import org.soilbench.report.job.Request;
import org.soilbench.sheets.Sheet;
import org.soilbench.sheets.SheetReader;

/**
 * What came of trying one plugin: a module's cases, a template's printing of an example, or else its loading.
 *
 * @param done what was shown, where there are no faults
 */
public record PluginCheck(Plugin plugin, List<Cases.Check> checks, Text done, List<Text> faults) {
    static PluginCheck of(Engine engine, Plugin plugin) {
        try {
            if (plugin.isModule()) {
                return ofModule(engine, plugin);
            }
            plugin.service(Object.class);
            Optional<Entry> example = plugin.kind().equals("template") ? example(engine) : Optional.empty();
            if (example.isEmpty()) {
                return new PluginCheck(plugin, List.of(), MESSAGES.text("plugin.loads"), List.of());
            }
            new Reports(engine)
                    .print(Request.of(Job.NONE, List.of(example.get()), LabProfile.empty(Path.of("")))
                            .using(plugin.type()));
            return new PluginCheck(
                    plugin,
                    List.of(),
                    MESSAGES.text("plugin.prints", example.get().type()),
                    List.of());
        } catch (Failure e) {
            return new PluginCheck(plugin, List.of(), Text.EMPTY, List.of(e.text()));
        }
    }

    public boolean passed() {
        return faults.isEmpty();
    }

    private static PluginCheck ofModule(Engine engine, Plugin plugin) throws Failure {
        // First, or a module that cannot be loaded would meet the cases that expect a refusal.
        engine.module(plugin.type());
        List<Cases.Check> checks = Cases.run(engine, plugin);
        List<Text> faults = checks.isEmpty()
                ? List.of(MESSAGES.text("plugin.no-cases"))
                : checks.stream()
                        .filter(check -> !check.passed())
                        .map(check -> Text.of(check.toString()))
                        .toList();
        long sheets = checks.stream().map(Cases.Check::sheet).distinct().count();
        return new PluginCheck(
                plugin, checks, MESSAGES.text("plugin.answers", "" + checks.size(), "" + sheets), faults);
    }

    /** The first example that a sound module gives. */
    private static Optional<Entry> example(Engine engine) {
        for (Plugin module : engine.catalog().modules()) {
            try {
                var file = module.file("cases/example.csv");
                if (file.isPresent()) {
                    Sheet sheet = new SheetReader(engine, note -> {}).read("example.csv", module.read(file.get()));
                    return Optional.of(Entry.of(sheet.header(), sheet.calculate()));
                }
            } catch (Failure e) {
                // That module's own check names the fault.
            }
        }
        return Optional.empty();
    }
}
