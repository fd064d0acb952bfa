package org.soilbench.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.text.Failure;
import org.soilbench.installer.Feature;
import org.soilbench.installer.Installer;
import org.soilbench.installer.Repository;
import org.soilbench.installer.Shelf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The subcommands of {@code soilbench modules}, which go through p2. */
abstract class InstallCommand implements Callable<Integer> {
    private static final String IDS = "A module's type, a template or a suite.";

    @ParentCommand
    @Nullable
    ModulesCommand modules;

    abstract void run(Installer installer, Cli cli) throws Failure, IOException;

    @Override
    public Integer call() throws Failure, IOException {
        Cli cli = Objects.requireNonNull(modules).cli();
        try (Installer installer = Installer.open()) {
            run(installer, cli);
        }
        return Cli.DONE;
    }

    private static void report(String done, Installer.Result result, Cli cli) {
        result.notes().forEach(cli::note);
        for (Feature feature : result.changed()) {
            cli.print(done + " " + feature.handle() + " " + feature.release());
        }
    }

    static final class From {
        @Option(
                names = "--from",
                paramLabel = "REPOSITORY",
                description = "A folder, zip or URL; by default the repository that came with Soilbench.")
        @Nullable
        String name;

        Repository open(Installer installer) throws Failure {
            String given = name;
            return given == null ? installer.shipped() : installer.repository(given);
        }
    }

    @Command(name = "install", description = "Installs modules, templates or suites, or another version of them.")
    static final class Install extends InstallCommand {
        @Parameters(arity = "1..*", paramLabel = "ID", description = IDS)
        List<String> ids = List.of();

        @Mixin
        From from = new From();

        @Override
        void run(Installer installer, Cli cli) throws Failure {
            report("Installed", installer.install(from.open(installer), ids), cli);
            installer.sweep();
        }
    }

    @Command(name = "remove", description = "Removes modules, templates or suites. Their records lose nothing.")
    static final class Remove extends InstallCommand {
        @Parameters(arity = "1..*", paramLabel = "ID", description = IDS)
        List<String> ids = List.of();

        @Override
        void run(Installer installer, Cli cli) throws Failure {
            report("Removed", installer.remove(ids), cli);
            installer.sweep();
        }
    }

    @Command(name = "available", description = "Lists what a repository offers, with its suites.")
    static final class Available extends InstallCommand {
        @Option(names = "--json", description = "Print JSON.")
        boolean json;

        @Mixin
        From from = new From();

        @Override
        void run(Installer installer, Cli cli) throws Failure, IOException {
            List<Feature> offers = from.open(installer).shelf().features();
            Shelf installed = installer.installed();
            if (json) {
                printJson(offers, installed, cli);
                return;
            }
            TextTable.print(cli.out(), offers.size(), row -> cells(offers.get(row), installed), column -> false);
        }

        private static List<String> cells(Feature offer, Shelf installed) {
            return List.of(
                    offer.handle(),
                    offer.kind(),
                    offer.release(),
                    installed.feature(offer.id()).isPresent() ? "installed" : "",
                    String.join(",", offer.suites()),
                    offer.name().english());
        }

        private static void printJson(List<Feature> offers, Shelf installed, Cli cli) throws IOException {
            JsonWriter writer = cli.json();
            writer.beginArray();
            for (Feature offer : offers) {
                writer.beginObject();
                writer.name("id").value(offer.handle());
                writer.name("kind").value(offer.kind());
                writer.name("name").value(offer.name().english());
                writer.name("version").value(offer.release());
                writer.name("installed").value(installed.feature(offer.id()).isPresent());
                writer.name("suites").beginArray();
                for (String suite : offer.suites()) {
                    writer.value(suite);
                }
                writer.endArray().endObject();
            }
            writer.endArray();
            cli.out().println();
        }
    }
}
