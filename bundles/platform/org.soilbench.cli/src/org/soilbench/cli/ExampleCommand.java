package org.soilbench.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.soilbench.engine.text.Failure;
import org.soilbench.project.ExampleProject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code soilbench example}. */
@Command(description = "Makes a project of synthetic data that shows every installed module at work.")
final class ExampleCommand implements Callable<Integer> {
    private final Cli cli;

    @Parameters(paramLabel = "PROJECT", description = "The new project, *.soilbench.")
    Path file = Path.of("");

    ExampleCommand(Cli cli) {
        this.cli = cli;
    }

    @Override
    public Integer call() throws Failure {
        ExampleProject.create(file, cli.engine()).close();
        return Cli.DONE;
    }
}
