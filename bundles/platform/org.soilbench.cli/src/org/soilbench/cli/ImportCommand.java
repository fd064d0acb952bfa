package org.soilbench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.profile.LabProfile;
import org.soilbench.project.Importer;
import org.soilbench.project.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code soilbench import}. */
@Command(description = "Adds sheets, folders of sheets and AGS4 files to a project, which it creates if need be.")
final class ImportCommand implements Callable<Integer> {
    private final Cli cli;

    @Mixin
    ProfileOptions logger = new ProfileOptions();

    @Mixin
    LabOption lab = new LabOption();

    @Spec
    CommandSpec command;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project, *.soilbench.")
    Path file = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = "Each goes in whole or not at all.")
    List<Path> inputs = List.of();

    @Option(names = "--dry-run", description = "Says what AGS4 files, such as a revised schedule, would change.")
    boolean dryRun;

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
        boolean withReadings = logger.isGiven(command, inputs);
        LabProfile profile = lab.profile();
        boolean created = createIfMissing();
        try (Project project = cli.openToWrite(file)) {
            project.useLab(profile);
            try {
                return importInto(new Importer(project, cli::note), withReadings);
            } finally {
                if (created) {
                    project.discardIfEmpty();
                }
            }
        }
    }

    private int importInto(Importer importer, boolean withReadings) throws Failure {
        if (dryRun) {
            for (Path input : inputs) {
                List<Text> changes = importer.preview(input)
                        .orElseThrow(() -> new Failure(Text.of(input + ": --dry-run is for AGS4 files alone")));
                changes.forEach(change -> cli.print(change.english()));
            }
            cli.note(Text.of("This was a dry run: the project is as it was."));
            return Cli.DONE;
        }
        if (withReadings) {
            importer.importWithReadings(inputs.getFirst(), logger.profile(), logger.exports(inputs));
            return Cli.DONE;
        }
        List<Failure> refusals = importer.importAll(inputs).refusals();
        refusals.forEach(refusal -> cli.refuse(refusal.getMessage()));
        return refusals.isEmpty() ? Cli.DONE : Cli.REFUSED;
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
