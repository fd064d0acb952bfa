package org.soilbench.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Issue;
import org.soilbench.project.Project;
import org.soilbench.project.job.Issuer;
import org.soilbench.project.job.Release;
import org.soilbench.report.IssuePrinter;
import org.soilbench.report.Reports;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code soilbench issue}. */
@Command(description = "Issues the approved results as a numbered PDF and AGS4 file, which the project keeps.")
final class IssueCommand implements Callable<Integer> {
    private final Cli cli;

    @Parameters(paramLabel = "PROJECT")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "Where to write the files.")
    Path folder = Path.of("");

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why it replaces the issue before.")
    String reason = "";

    @Option(names = "--signatory", paramLabel = "NAME", description = "Who authorises it; by default the user.")
    String signatory = "";

    @Option(names = "--template", paramLabel = "ID", description = "The report's template; by default certificate.")
    String template = Reports.DEFAULT;

    @Option(
            names = "--language",
            converter = LanguageTag.class,
            paramLabel = "en|zh-TW",
            description = "The report's language; by default the lab profile's.")
    String language = "";

    @Option(names = "--pdf-only", description = "No AGS4 file.")
    boolean pdfOnly;

    @Option(names = "--dry-run", description = "Says what would be issued and what has changed, and issues nothing.")
    boolean dryRun;

    @Option(
            names = "--copy",
            paramLabel = "NUMBER",
            description = "Writes out the files of an earlier issue, and issues nothing.")
    @Nullable
    Integer copy;

    @Mixin
    LabOption lab = new LabOption();

    IssueCommand(Cli cli) {
        this.cli = cli;
    }

    @Override
    public Integer call() throws Failure {
        Integer earlier = copy;
        try (Project project = dryRun || earlier != null ? Project.read(file, cli.engine()) : cli.openToWrite(file)) {
            var issuer = new Issuer(project, cli::note);
            if (earlier != null) {
                Issue issue = issuer.numbered(earlier);
                issuer.writeOut(issue, folder);
                return listFiles(issue);
            }
            project.useLab(lab.profile());
            Release release = issuer.prepare(reason, signatory, LocalDate.now());
            release.warnings().forEach(cli::note);
            release.amendments().forEach(one -> cli.note(one.text()));
            if (dryRun) {
                cli.print(release.repeatsLast() ? "No result has changed since the last issue." : summary(release));
                return Cli.DONE;
            }
            Issue issue =
                    issuer.issue(release, new IssuePrinter(project, template, language, cli::note), !pdfOnly, folder);
            if (!release.repeatsLast()) {
                cli.note(Text.of(summary(release)));
            }
            return listFiles(issue);
        }
    }

    private int listFiles(Issue issue) {
        issue.getAttachments().forEach(attachment -> cli.out().println(folder.resolve(Issuer.fileName(attachment))));
        return Cli.DONE;
    }

    private static String summary(Release release) {
        return "Issue " + release.number() + ", report " + release.reportNumber() + "; records: "
                + release.records().size();
    }
}
