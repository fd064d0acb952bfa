package org.soilbench.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Optional;
import org.soilbench.engine.outcome.Problem;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.model.site.Health;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Project;
import org.soilbench.project.RecordView;

/** A project as {@code list --json} prints it. */
final class ProjectJson {
    private ProjectJson() {}

    static void write(JsonWriter writer, Project project) throws Failure, IOException {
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
            write(writer, record, project.view(record));
        }
        writer.endArray().endObject();
    }

    private static void write(JsonWriter writer, SoilRecord record, RecordView view) throws IOException {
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

    static Optional<String> error(SoilRecord record, RecordView view) {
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
