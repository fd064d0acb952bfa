package org.soilbench.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.project.Exporter;
import org.soilbench.project.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code soilbench export}. */
@Command(description = "Writes a project as an AGS4 file, a summary spreadsheet or a folder of sheets.")
final class ExportCommand implements Callable<Integer> {
    private final Cli cli;

    @Parameters(paramLabel = "PROJECT")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "*.ags, a summary *.xlsx or *.csv, or a folder for sheets that 'import' reads back.")
    Path output = Path.of("");

    @Option(
            names = "--language",
            converter = LanguageTag.class,
            paramLabel = "en|zh-TW",
            description = "The language of the labels.")
    String language = Text.ENGLISH;

    @Mixin
    LabOption lab = new LabOption();

    ExportCommand(Cli cli) {
        this.cli = cli;
    }

    @Override
    public Integer call() throws Failure {
        try (Project project = Project.read(file, cli.engine())) {
            project.useLab(lab.profile());
            var exporter = new Exporter(project, language, cli::note);
            Optional<Text> unsuitable = exporter.unsuitable(output);
            if (unsuitable.isPresent()) {
                cli.refuse(unsuitable.get().english());
                return ExitCode.USAGE;
            }
            exporter.export(output);
        }
        return Cli.DONE;
    }
}
