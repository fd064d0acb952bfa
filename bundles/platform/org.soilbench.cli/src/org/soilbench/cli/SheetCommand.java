package org.soilbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.soilbench.engine.SoilModule;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.report.Reports;
import org.soilbench.report.job.Entry;
import org.soilbench.report.job.Job;
import org.soilbench.report.job.Request;
import org.soilbench.sheets.Folders;
import org.soilbench.sheets.Modules;
import org.soilbench.sheets.SheetWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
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
            description = "The file to write: .csv, .tsv, .xlsx or .pdf.")
    Path output = Path.of("");

    @Option(
            names = "--language",
            converter = LanguageTag.class,
            paramLabel = "en|zh-TW",
            description = "The language of the labels; by default English, or for a PDF the lab profile's.")
    String language = "";

    @Mixin
    LabOption lab = new LabOption();

    SheetCommand(Cli cli) {
        this.cli = cli;
    }

    @Override
    public Integer call() throws Failure {
        boolean pdf = Folders.extension(output).equals("pdf");
        if (!pdf && !SheetWriter.EXTENSIONS.contains(Folders.extension(output))) {
            cli.refuse(output + ": a worksheet's name ends in .csv, .tsv, .xlsx or .pdf");
            return ExitCode.USAGE;
        }
        SoilModule module = new Modules(cli.engine()).named(type);
        if (pdf) {
            Request blank = Request.of(
                            Job.NONE, List.of(Entry.unfinished(module, Data.EMPTY, Data.EMPTY)), lab.profile())
                    .using(Reports.WORKSHEET);
            new Reports(cli.engine())
                    .print(language.isEmpty() ? blank : blank.in(language))
                    .write(output);
        } else {
            SheetWriter.worksheet(module, language.isEmpty() ? Text.ENGLISH : language)
                    .write(output, Data.EMPTY, Data.EMPTY);
        }
        return Cli.DONE;
    }
}
