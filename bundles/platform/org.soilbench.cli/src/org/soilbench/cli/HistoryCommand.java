package org.soilbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.soilbench.engine.text.Failure;
import org.soilbench.project.History;
import org.soilbench.project.Project;
import org.soilbench.project.Titles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code soilbench history}. */
@Command(description = "Lists who changed what, oldest first. Times are UTC.")
final class HistoryCommand implements Callable<Integer> {
    private final Cli cli;

    @Parameters(index = "0", paramLabel = "PROJECT")
    Path file = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "RECORD", description = "An id, as 'list' prints it.")
    String id = "";

    HistoryCommand(Cli cli) {
        this.cli = cli;
    }

    @Override
    public Integer call() throws Failure {
        try (Project project = Project.read(file, cli.engine())) {
            List<List<String>> rows =
                    new ArrayList<>(List.of(List.of("When", "Who", "Action", "Id", "Part", "Change")));
            for (History.Entry entry : History.of(project, id.isEmpty() ? project.site() : project.record(id))) {
                rows.add(List.of(
                        entry.at(),
                        entry.who(),
                        entry.action().english(),
                        String.valueOf(entry.part().getNumber()),
                        Titles.full(project, entry.part()).english(),
                        change(entry)));
            }
            TextTable.print(cli.out(), rows.size(), rows::get, column -> false);
        }
        return Cli.DONE;
    }

    private static String change(History.Entry entry) {
        if (!entry.what().isEmpty()) {
            return entry.what() + ": " + shown(entry.before()) + " → " + shown(entry.after());
        }
        return entry.before().isEmpty()
                ? "added"
                : entry.after().isEmpty() ? "deleted" : "moved from " + entry.before();
    }

    private static String shown(String value) {
        return value.isEmpty() ? "(empty)" : value;
    }
}
