package org.soilbench.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.outcome.Problem;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Health;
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
                printJson(project);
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
                            .orElse(error(record, view).orElse(""))));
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

    private void printJson(Project project) throws Failure, IOException {
        var writer = new JsonWriter(cli.out());
        writer.setIndent("  ");
        writer.beginObject().name("locations").beginArray();
        for (Location location : project.all(Location.class)) {
            writer.beginObject().name("id").value(location.getIdentifier()).endObject();
        }
        writer.endArray().name("samples").beginArray();
        for (Sample sample : project.all(Sample.class)) {
            writer.beginObject();
            labNumber(writer.name("number"), sample);
            writer.name("location").value(((Location) sample.eContainer()).getIdentifier());
            writer.name("top").value(sample.getTop());
            writer.name("reference").value(sample.getReference());
            writer.name("type").value(sample.getSampleType());
            writer.name("id").value(sample.getIdentifier());
            writer.endObject();
        }
        writer.endArray().name("records").beginArray();
        for (SoilRecord record : project.all(SoilRecord.class)) {
            printJson(writer, record, project.view(record));
        }
        writer.endArray().endObject();
        cli.out().println();
    }

    private static void printJson(JsonWriter writer, SoilRecord record, RecordView view) throws IOException {
        writer.beginObject();
        writer.name("id").value(String.valueOf(record.getNumber()));
        writer.name("type").value(record.getModuleType());
        if (record.eContainer() instanceof Sample sample) {
            labNumber(writer.name("sample"), sample);
        } else if (record.eContainer() instanceof Location location) {
            writer.name("location").value(location.getIdentifier());
        }
        writer.name("status").value(record.getStatus().getLiteral());
        writer.name("revision").value(record.getRevision());
        ifAny(writer, "specimen", record.getSpecimen());
        ifAny(writer, "scheduledAs", record.getScheduledAs());
        ifAny(writer, "due", record.getDueOn());
        ifAny(writer, "reason", record.getReason());
        ifAny(writer, "error", error(record, view).orElse(""));
        ifAny(writer, "readOnly", view.locked().map(Text::english).orElse(""));
        writer.name("reported").value(record.isReported());
        writer.name("outdated").value(view.outdated());
        if (view.outcome().isPresent()) {
            var members = new OutcomeJson(writer, view.outcome().get(), Text.ENGLISH);
            members.results();
            members.findings();
        } else {
            writer.name("results")
                    .beginObject()
                    .endObject()
                    .name("findings")
                    .beginArray()
                    .endArray();
        }
        writer.endObject();
    }

    private static Optional<String> error(SoilRecord record, RecordView view) {
        return view.problems().stream()
                .filter(problem -> record.getHealth() != Health.EMPTY)
                .findFirst()
                .map(Problem::message)
                .map(Text::english);
    }

    /** A number where it is one; a lab's own numbering, such as 25-0412, stays a text. */
    private static void labNumber(JsonWriter writer, Sample sample) throws IOException {
        if (sample.getLabNumber().matches("[1-9]\\d{0,8}")) {
            writer.value(Integer.parseInt(sample.getLabNumber()));
        } else {
            writer.value(sample.getLabNumber());
        }
    }

    private static void ifAny(JsonWriter writer, String name, String value) throws IOException {
        if (!value.isEmpty()) {
            writer.name(name).value(value);
        }
    }
}
