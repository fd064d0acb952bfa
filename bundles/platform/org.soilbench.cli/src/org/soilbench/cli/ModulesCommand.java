package org.soilbench.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.soilbench.engine.plugin.Plugin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code soilbench modules}. */
@Command(
        description = "Lists the installed modules and templates, or changes them.",
        subcommands = {InstallCommand.Install.class, InstallCommand.Remove.class, InstallCommand.Available.class})
final class ModulesCommand implements Callable<Integer> {
    private final Cli cli;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    ModulesCommand(Cli cli) {
        this.cli = cli;
    }

    Cli cli() {
        return cli;
    }

    @Override
    public Integer call() throws IOException {
        List<Plugin> plugins = cli.engine().catalog().plugins();
        cli.engine().catalog().faults().forEach(cli::note);
        if (json) {
            printJson(plugins);
        } else {
            for (Plugin plugin : plugins) {
                cli.out()
                        .printf(
                                "%-24s %-13s %-8s %s%n",
                                plugin.type(), plugin.kind(), plugin.bundle().version(), plugin.name());
            }
        }
        return Cli.DONE;
    }

    private void printJson(List<Plugin> plugins) throws IOException {
        JsonWriter writer = cli.json();
        writer.beginArray();
        for (Plugin plugin : plugins) {
            writer.beginObject();
            writer.name("id").value(plugin.type());
            writer.name("kind").value(plugin.kind());
            writer.name("name").value(plugin.name().english());
            writer.name("version").value(plugin.bundle().version());
            if (plugin.fault().isPresent()) {
                writer.name("fault").value(plugin.fault().get().english());
            }
            writer.endObject();
        }
        writer.endArray();
        cli.out().println();
    }
}
