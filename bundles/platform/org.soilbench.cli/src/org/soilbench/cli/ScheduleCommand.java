package org.soilbench.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import org.soilbench.project.job.Schedule;
import org.soilbench.project.job.ScheduleGrid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code soilbench schedule}. */
@Command(
        description =
                "Shows the samples against their tests, maps the client's test names, schedules tests and writes worksheets.")
final class ScheduleCommand implements Callable<Integer> {
    private final Cli cli;

    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "PROJECT")
    Path file = Path.of("");

    @Option(
            names = "--map",
            paramLabel = "NAME=TYPE",
            description = "Maps a client's name for a test to a module, here and in the lab profile.")
    List<String> names = List.of();

    @Option(names = "--add", paramLabel = "TYPE", description = "Schedules a test on the --samples.")
    String type = "";

    @Option(names = "--samples", split = ",", paramLabel = "NUMBER", description = "Lab numbers.")
    List<String> samples = List.of();

    @Option(names = "--due", paramLabel = "YYYY-MM-DD", description = "When the added tests are due.")
    @Nullable
    LocalDate due;

    @Option(
            names = "--worksheets",
            paramLabel = "FOLDER",
            description = "Writes a prefilled sheet for each test that waits for readings.")
    @Nullable
    Path folder;

    @Option(names = "--xlsx", description = "Worksheets as XLSX, not CSV.")
    boolean xlsx;

    @Option(
            names = "--language",
            converter = LanguageTag.class,
            paramLabel = "en|zh-TW",
            description = "The language of the worksheets.")
    String language = Text.ENGLISH;

    @Mixin
    LabOption lab = new LabOption();

    ScheduleCommand(Cli cli) {
        this.cli = cli;
    }

    @Override
    public Integer call() throws Failure {
        checkCall();
        boolean changes = !names.isEmpty() || !type.isEmpty();
        try (Project project = changes ? cli.openToWrite(file) : Project.read(file, cli.engine())) {
            project.useLab(lab.profile());
            var schedule = new Schedule(project);
            map(project, schedule);
            if (!type.isEmpty()) {
                List<Sample> chosen = new ArrayList<>();
                for (String number : samples) {
                    chosen.add(schedule.sample(number));
                }
                cli.note(Text.of("Tests scheduled: "
                        + schedule.add(chosen, type, Optional.ofNullable(due)).size()));
            }
            Path worksheets = folder;
            if (worksheets != null) {
                List<SoilRecord> waiting = schedule.waiting();
                List<Path> written = schedule.writeWorksheets(waiting, worksheets, xlsx ? "xlsx" : "csv", language);
                written.forEach(cli.out()::println);
                cli.note(Text.of("Worksheets written: " + written.size() + " of " + waiting.size()
                        + "; a test with no module has none, and no file is replaced"));
            } else {
                print(project, ScheduleGrid.of(project, LocalDate.now()));
            }
            schedule.unmapped()
                    .forEach((name, records) ->
                            cli.note(Text.of("Mapped to no module: '" + name + "' (" + records.size() + ")")));
        }
        return Cli.DONE;
    }

    private void checkCall() {
        if (type.isEmpty() != samples.isEmpty() || type.isEmpty() && due != null) {
            throw new ParameterException(
                    command.commandLine(), "--add and --samples go together, and --due with them.");
        }
        if (!names.stream().allMatch(name -> name.matches("(?s).*\\S.*=[^=]+"))) {
            throw new ParameterException(
                    command.commandLine(), "--map takes NAME=TYPE, as in --map 'Index suite=atterberg'.");
        }
    }

    private void map(Project project, Schedule schedule) throws Failure {
        for (String name : names) {
            int sign = name.lastIndexOf('=');
            int mapped = schedule.map(
                            name.substring(0, sign), name.substring(sign + 1).strip())
                    .size();
            project.lab().save();
            cli.note(Text.of("Tests mapped: " + mapped + "; remembered in "
                    + project.lab().file()));
        }
    }

    private void print(Project project, ScheduleGrid grid) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("No.", "Sample"),
                        grid.tests().stream()
                                .map(test -> test.type().isEmpty() ? "'" + test.name() + "'" : test.type()))
                .toList());
        for (ScheduleGrid.Line line : grid.lines()) {
            Stream<String> sample = Stream.of(
                    line.sample().getLabNumber(),
                    Titles.full(project, line.sample()).english());
            Stream<String> cells = line.cells().stream()
                    .map(records ->
                            records.stream().map(record -> cell(grid, record)).collect(Collectors.joining(", ")));
            rows.add(Stream.concat(sample, cells).toList());
        }
        TextTable.print(cli.out(), rows.size(), rows::get, column -> column == 0);
    }

    private static String cell(ScheduleGrid grid, SoilRecord record) {
        return record.getNumber() + " " + Titles.of(record.getStatus()) + (grid.isOverdue(record) ? " OVERDUE" : "");
    }
}
