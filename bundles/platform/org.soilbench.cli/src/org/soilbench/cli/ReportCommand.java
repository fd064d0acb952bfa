package org.soilbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.profile.LabProfile;
import org.soilbench.project.Project;
import org.soilbench.report.Printed;
import org.soilbench.report.Reports;
import org.soilbench.report.job.Entry;
import org.soilbench.report.job.Job;
import org.soilbench.report.job.Request;
import org.soilbench.sheets.Folders;
import org.soilbench.sheets.Sheet;
import org.soilbench.sheets.SheetEntry;
import org.soilbench.sheets.SheetReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code soilbench report}. */
@Command(description = "Prints one PDF report of sheets, folders of sheets, or a project.")
final class ReportCommand implements Callable<Integer> {
    private final Cli cli;
    private int status = Cli.DONE;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.pdf",
            description = "The file to write.")
    Path output = Path.of("");

    @Option(
            names = "--template",
            paramLabel = "ID",
            description = "certificate (the default), project, full, worksheet, or another that is installed.")
    String template = Reports.DEFAULT;

    @Option(
            names = "--language",
            converter = LanguageTag.class,
            paramLabel = "en|zh-TW",
            description = "The language; by default the lab profile's.")
    String language = "";

    @Option(
            names = "--record",
            split = ",",
            paramLabel = "RECORD",
            description = "Of a project, only these records, as 'list' numbers them.")
    List<String> records = List.of();

    @Option(names = "--project", paramLabel = "NAME", description = "For sheets: the project's name to print.")
    String projectName = "";

    @Option(names = "--client", paramLabel = "NAME", description = "For sheets: the client's name to print.")
    String client = "";

    @Option(
            names = "--abstract",
            paramLabel = "TEXT",
            description = "The full report's abstract, in place of the project's.")
    String summary = "";

    @Option(
            names = "--conclusion",
            paramLabel = "TEXT",
            description = "The full report's conclusion, in place of the project's.")
    String conclusion = "";

    @Mixin
    LabOption lab = new LabOption();

    @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Sheets and folders of them, or one project.")
    List<Path> inputs = List.of();

    ReportCommand(Cli cli) {
        this.cli = cli;
    }

    @Override
    public Integer call() throws Failure {
        boolean ofProject = inputs.stream().anyMatch(input -> input.toString().endsWith(Project.EXTENSION));
        checkCall(ofProject);
        var reports = new Reports(cli.engine());
        boolean needsResults = reports.needsResults(template);
        LabProfile profile = lab.profile();
        reports.prepare();
        Request request = (ofProject ? ofProject(profile) : ofSheets(profile, needsResults)).using(template);
        request = request.about(request.job().withTexts(summary, conclusion));
        if (request.entries().isEmpty() && status != Cli.DONE) {
            return status;
        }
        Printed printed = reports.print(language.isEmpty() ? request : request.in(language));
        printed.write(output);
        printed.remarks().forEach(cli::note);
        return status;
    }

    private void checkCall(boolean ofProject) {
        String wrong = "";
        if (!Folders.extension(output).equals("pdf")) {
            wrong = output + ": a report's name ends in .pdf";
        } else if (ofProject && inputs.size() > 1) {
            wrong = "a project is reported on its own; import the other inputs into it first";
        } else if (ofProject && !(projectName + client).isEmpty()) {
            wrong = "--project and --client are for sheets; a project holds its own";
        } else if (!ofProject && !records.isEmpty()) {
            wrong = "--record is for a project";
        }
        if (!wrong.isEmpty()) {
            throw new ParameterException(command.commandLine(), wrong);
        }
    }

    private Request ofProject(LabProfile profile) throws Failure {
        try (Project project = Project.read(inputs.getFirst(), cli.engine())) {
            List<SoilRecord> chosen = new ArrayList<>(records.isEmpty() ? project.all(SoilRecord.class) : List.of());
            for (String number : records) {
                chosen.add(project.record(number));
            }
            return Request.of(project, chosen, profile);
        }
    }

    /** A sheet that is refused is named, and the others are still reported. */
    private Request ofSheets(LabProfile profile, boolean needsResults) {
        List<Entry> entries = new ArrayList<>();
        for (SheetEntry entry : new SheetReader(cli.engine(), profile, cli::note).readAll(inputs)) {
            try {
                Sheet sheet = entry.sheet();
                Data header = sheet.header()
                        .with(Place.field("file"), (entry.file().getFileName() + " " + entry.worksheet()).strip());
                entries.add(
                        needsResults
                                ? Entry.of(header, sheet.calculate())
                                : Entry.unfinished(sheet.module(), header, sheet.input()));
            } catch (Failure failure) {
                status = cli.refuse(failure.getMessage());
            }
        }
        return Request.of(Job.named(projectName, client), entries, profile);
    }
}
