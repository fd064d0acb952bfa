package org.soilbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.project.Project;
import org.soilbench.project.StatusChange;
import org.soilbench.project.Titles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code soilbench check}, {@code approve} and {@code reopen}. A record that is refused does not stop the others. */
abstract class StatusCommand implements Callable<Integer> {
    private final Cli cli;
    private final Set<Status> takenByAll;

    @Spec
    CommandSpec command;

    @Parameters(index = "0", paramLabel = "PROJECT")
    Path file = Path.of("");

    @Parameters(index = "1..*", paramLabel = "RECORD", description = "Ids, as 'list' prints them.")
    List<String> ids = List.of();

    @Option(names = "--all", description = "Every record whose status allows it.")
    boolean all;

    StatusCommand(Cli cli, Status... takenByAll) {
        this.cli = cli;
        this.takenByAll = Set.of(takenByAll);
    }

    abstract StatusChange change();

    @Override
    public Integer call() throws Failure {
        if (all != ids.isEmpty()) {
            throw new ParameterException(command.commandLine(), "Give either records or --all.");
        }
        try (Project project = cli.openToWrite(file)) {
            List<SoilRecord> records = new ArrayList<>();
            for (String id : ids) {
                records.add(project.record(id));
            }
            project.all(SoilRecord.class).stream()
                    .filter(record -> all && takenByAll.contains(record.getStatus()))
                    .forEach(records::add);
            StatusChange.Summary summary = change().apply(project, records);
            for (SoilRecord record : summary.changed()) {
                cli.print(
                        record.getNumber() + " " + Titles.full(project, record) + ": " + Titles.of(record.getStatus()));
            }
            summary.warnings().forEach(cli::note);
            summary.refusals().forEach(refusal -> cli.refuse(refusal.english()));
            return summary.refusals().isEmpty() ? Cli.DONE : Cli.REFUSED;
        }
    }

    @Command(description = "Marks drafts as checked.")
    static final class Check extends StatusCommand {
        Check(Cli cli) {
            super(cli, Status.DRAFT);
        }

        @Override
        StatusChange change() {
            return StatusChange.CHECK;
        }
    }

    @Command(description = "Approves records, which freezes their results. A draft is checked on the way.")
    static final class Approve extends StatusCommand {
        Approve(Cli cli) {
            super(cli, Status.DRAFT, Status.CHECKED);
        }

        @Override
        StatusChange change() {
            return StatusChange.APPROVE;
        }
    }

    @Command(description = "Makes records drafts again; an approved one becomes its next revision.")
    static final class Reopen extends StatusCommand {
        @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why; the history keeps it.")
        String reason = "";

        Reopen(Cli cli) {
            super(cli, Status.CHECKED, Status.APPROVED);
        }

        @Override
        StatusChange change() {
            return StatusChange.reopen(reason);
        }
    }

    @Command(description = "Closes tests that cannot be done. With --all, those still scheduled.")
    static final class NotTestable extends StatusCommand {
        @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why; the report prints it.")
        String reason = "";

        NotTestable(Cli cli) {
            super(cli, Status.SCHEDULED);
        }

        @Override
        StatusChange change() {
            return StatusChange.notTestable(reason);
        }
    }
}
