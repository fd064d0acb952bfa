package org.soilbench.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code soilbench reference}. */
@Command(description = "Prints modules' inputs, results and methods, in Markdown.")
final class ReferenceCommand implements Callable<Integer> {
    private final Cli cli;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Write a page for each, and an index.")
    @Nullable
    Path folder;

    @Parameters(paramLabel = "TYPE", description = "The modules; by default all that are installed.")
    List<String> types = List.of();

    ReferenceCommand(Cli cli) {
        this.cli = cli;
    }

    @Override
    public Integer call() throws Failure {
        int status = Cli.DONE;
        List<SoilModule> written = new ArrayList<>();
        for (String type : types.isEmpty() ? installed() : types) {
            try {
                SoilModule module = cli.engine().module(type);
                put(module.type().replaceAll("[^\\w-]", "-"), ReferencePage.of(module));
                written.add(module);
            } catch (Failure e) {
                status = cli.refuse(e.getMessage());
            }
        }
        if (folder != null) {
            put("README", ReferencePage.index(written));
        }
        return status;
    }

    private List<String> installed() {
        return cli.engine().catalog().modules().stream().map(Plugin::type).toList();
    }

    private void put(String name, String page) throws Failure {
        Path target = folder;
        if (target == null) {
            cli.out().println(page);
            return;
        }
        AtomicFile.createFolder(target);
        AtomicFile.write(target.resolve(name + ".md"), out -> out.write(page.getBytes(StandardCharsets.UTF_8)));
    }
}
