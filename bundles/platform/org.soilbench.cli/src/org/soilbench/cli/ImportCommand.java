package org.soilbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.soilbench.engine.text.Failure;
import org.soilbench.project.Importer;
import org.soilbench.project.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code soilbench import}. */
@Command(description = "Adds sheets, folders of sheets and AGS4 files to a project, which it creates if need be.")
final class ImportCommand implements Callable<Integer> {
    private final Cli cli;

    @Spec
    CommandSpec command;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project, *.soilbench.")
    Path file = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = "Each goes in whole or not at all.")
    List<Path> inputs = List.of();

    ImportCommand(Cli cli) {
        this.cli = cli;
    }

    @Override
    public Integer call() throws Failure {
        if (!file.toString().endsWith(Project.EXTENSION)) {
            throw new ParameterException(
                    command.commandLine(),
                    "The project comes first, and its name ends in " + Project.EXTENSION + ": " + file);
        }
        boolean created = createIfMissing();
        try (Project project = cli.openToWrite(file)) {
            Importer.Summary summary = new Importer(project, cli::note).importAll(inputs);
            summary.refusals().forEach(refusal -> cli.refuse(refusal.getMessage()));
            if (created) {
                project.discardIfEmpty();
            }
            return summary.refusals().isEmpty() ? Cli.DONE : Cli.REFUSED;
        }
    }

    private boolean createIfMissing() throws Failure {
        if (Files.exists(file)) {
            return false;
        }
        try {
            Project.create(file, cli.engine()).close();
            return true;
        } catch (Failure e) {
            if (Files.exists(file)) {
                return false; // another command made it meanwhile
            }
            throw e;
        }
    }
}
