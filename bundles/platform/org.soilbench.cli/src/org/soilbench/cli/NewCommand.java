package org.soilbench.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.installer.Starter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code soilbench new}. */
@Command(description = "Writes a plugin project that builds, tests and installs as it stands.")
final class NewCommand implements Callable<Integer> {
    private final Cli cli;

    @Parameters(index = "0", paramLabel = "test|model|template", description = "What the plugin is.")
    Starter.Kind kind = Starter.Kind.TEST;

    @Parameters(index = "1", paramLabel = "NAME", description = "Its type, such as pocket-penetrometer.")
    String name = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "A new or empty folder.")
    Path folder = Path.of("");

    @Option(
            names = "--package",
            paramLabel = "PREFIX",
            description = "The start of its Java package and bundle name; by default com.example.")
    String owner = "com.example";

    NewCommand(Cli cli) {
        this.cli = cli;
    }

    @Override
    public Integer call() throws Failure {
        var starter = new Starter(kind, name, owner);
        starter.write(folder, cli.engine().catalog());
        cli.note(Text.of("In " + folder + ", build and test it with: ./mvnw verify"));
        cli.note(Text.of("Then: soilbench modules install " + starter.type() + " --from site/target/repository"));
        return Cli.DONE;
    }
}
