package org.soilbench.verification;

import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.soilbench.engine.Engine;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;

/** Whether an installation gives the known answers, and the results that were approved in projects. */
public record Verification(
        OffsetDateTime at, List<Text> lostBundles, List<PluginCheck> plugins, List<ProjectCheck> projects) {
    static final Messages MESSAGES = Messages.of(Verification.class);

    /** @param progress hears how much is done, and cancels by throwing */
    public static Verification of(Engine engine, List<Plugin> plugins, List<Path> projects, DoubleConsumer progress) {
        var done = new Verification(
                OffsetDateTime.now(), engine.catalog().lostBundles(), new ArrayList<>(), new ArrayList<>());
        double steps = plugins.size() + projects.size();
        for (Plugin plugin : plugins) {
            done.plugins.add(PluginCheck.of(engine, plugin));
            progress.accept(done.plugins.size() / steps);
        }
        for (Path project : projects) {
            done.projects.add(ProjectCheck.of(engine, project));
            progress.accept((plugins.size() + done.projects.size()) / steps);
        }
        return done;
    }

    public boolean passed() {
        return faults().isEmpty();
    }

    /** Everything that failed, or could not be verified. */
    public List<Text> faults() {
        List<Text> faults = new ArrayList<>(lostBundles);
        for (PluginCheck check : plugins) {
            check.faults()
                    .forEach(fault -> faults.add(
                            MESSAGES.text("plugin.fault", check.plugin().type(), fault)));
        }
        projects.forEach(project -> faults.addAll(project.faults()));
        return faults;
    }

    /** One sentence on the whole. */
    public Text verdict() {
        int answers = plugins.stream().mapToInt(check -> check.checks().size()).sum();
        int records =
                projects.stream().mapToInt(check -> check.records().size()).sum();
        return MESSAGES.text(
                passed() ? "verdict.passed" : "verdict.failed",
                "" + plugins.size(),
                "" + answers,
                "" + records,
                "" + faults().size());
    }
}
