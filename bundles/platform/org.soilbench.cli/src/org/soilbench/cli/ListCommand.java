package org.soilbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.RecordView;
import org.soilbench.project.Titles;
import org.soilbench.units.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code soilbench list}. */
@Command(description = "Lists what a project holds.")
final class ListCommand implements Callable<Integer> {
    private final Cli cli;

    @Option(names = "--json", description = "Print JSON, with every record's results and findings.")
    boolean json;

    @Parameters(paramLabel = "PROJECT")
    Path file = Path.of("");

    ListCommand(Cli cli) {
        this.cli = cli;
    }

    @Override
    public Integer call() throws Failure, IOException {
        try (Project project = Project.read(file, cli.engine())) {
            if (json) {
                ProjectJson.write(cli.json(), project);
                cli.out().println();
            } else {
                printText(project);
            }
        }
        return Cli.DONE;
    }

    private void printText(Project project) throws Failure {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Id", "Record", "Status", "Revision", "Results")));
        for (SoilRecord record : project.all(SoilRecord.class)) {
            RecordView view = project.view(record);
            rows.add(List.of(
                    String.valueOf(record.getNumber()),
                    Titles.full(project, record).english(),
                    Titles.of(record.getStatus()) + (view.outdated() ? ", outdated" : ""),
                    String.valueOf(record.getRevision()),
                    view.outcome()
                            .map(ListCommand::headline)
                            .orElse(ProjectJson.error(record, view).orElse(""))));
        }
        cli.out()
                .printf(
                        "%s: %d locations, %d samples, %d records%n",
                        TextTable.printable(project.site().getName()),
                        project.all(Location.class).size(),
                        project.all(Sample.class).size(),
                        rows.size() - 1);
        TextTable.print(cli.out(), rows.size(), rows::get, column -> column == 0);
    }

    private static String headline(Outcome outcome) {
        return outcome.shownResults().stream()
                .filter(field -> field.is("summary"))
                .map(field -> headline(outcome, field))
                .collect(Collectors.joining("; "));
    }

    private static String headline(Outcome outcome, Field field) {
        Place place = Place.field(field.name());
        String unit = outcome.results().get(place) == null
                ? ""
                : Unit.of(field.unit()).pretty();
        return (field.label() + " " + outcome.reported(place).orElse(Text.EMPTY) + " " + unit).strip();
    }
}
