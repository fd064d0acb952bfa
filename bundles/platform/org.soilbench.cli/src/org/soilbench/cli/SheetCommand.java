package org.soilbench.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.Folders;
import org.soilbench.sheets.Modules;
import org.soilbench.sheets.SheetWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code soilbench sheet}. */
@Command(description = "Writes a blank worksheet for a module.")
final class SheetCommand implements Callable<Integer> {
    private final Cli cli;

    @Parameters(paramLabel = "TYPE", description = "The module, as 'soilbench modules' lists it.")
    String type = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write: .csv, .tsv or .xlsx.")
    Path output = Path.of("");

    @Option(
            names = "--language",
            converter = LanguageTag.class,
            paramLabel = "en|zh-TW",
            description = "The language of the labels.")
    String language = Text.ENGLISH;

    SheetCommand(Cli cli) {
        this.cli = cli;
    }

    @Override
    public Integer call() throws Failure {
        if (!SheetWriter.EXTENSIONS.contains(Folders.extension(output))) {
            cli.refuse(output + ": a worksheet's name ends in .csv, .tsv or .xlsx");
            return ExitCode.USAGE;
        }
        SoilModule module = new Modules(cli.engine()).named(type);
        SheetWriter.worksheet(module, language).write(output, Data.EMPTY, Data.EMPTY);
        return Cli.DONE;
    }
}
