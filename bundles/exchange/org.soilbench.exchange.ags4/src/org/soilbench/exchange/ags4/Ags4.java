package org.soilbench.exchange.ags4;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Text;
import org.soilbench.exchange.ags4.format.AgsFile;
import org.soilbench.exchange.ags4.format.Decoding;
import org.soilbench.exchange.ags4.format.Notes;
import org.soilbench.exchange.ags4.format.Parser;
import org.soilbench.exchange.ags4.format.Rules;
import org.soilbench.exchange.ags4.mapping.Mappings;
import org.soilbench.project.Edit;
import org.soilbench.project.Exchange;
import org.soilbench.project.Project;
import org.soilbench.project.job.Release;

/** The format in which clients send their samples and schedules, and get results back. */
@Component(property = {"type=ags4", "kind=exchange"})
public final class Ags4 implements Exchange {
    private static final long LARGEST_FILE = 200_000_000;
    private static final int BREACHES_LISTED = 10;

    @Override
    public String extension() {
        return "ags";
    }

    @Override
    public List<Text> read(Path file, Edit edit) throws Failure {
        var notes = new Notes(file.toString());
        byte[] bytes = bytes(file, notes);
        AgsFile parsed = Parser.parse(Decoding.text(bytes, notes), notes);
        if (parsed.groups().isEmpty()) {
            throw notes.refusal("read.not-ags");
        }
        String name = String.valueOf(file.getFileName());
        var reading = new Reading(parsed, name, edit, notes);
        var mappings = new Mappings(edit.project().engine());
        var samples = new SiteImport(reading);
        samples.run();
        new ResultImport(reading, samples, mappings).run();
        new ScheduleImport(reading, samples, mappings).run();
        reading.sumUp();
        edit.attach(edit.project().site(), name, bytes);
        return notes.all();
    }

    @Override
    public List<Text> write(Project project, OutputStream out) throws IOException, Failure {
        return write(project, Optional.empty(), out);
    }

    @Override
    public List<Text> write(Project project, Release release, OutputStream out) throws IOException, Failure {
        return write(project, Optional.of(release), out);
    }

    private static List<Text> write(Project project, Optional<Release> release, OutputStream out)
            throws IOException, Failure {
        var notes = new Notes("AGS4");
        byte[] bytes = new Export(project, release, notes).file().text().getBytes(StandardCharsets.UTF_8);
        List<Rules.Breach> breaches = Rules.check(bytes);
        if (!breaches.isEmpty()) {
            List<Text> listed = breaches.stream()
                    .limit(BREACHES_LISTED)
                    .map(Rules.Breach::text)
                    .toList();
            throw notes.refusal("export.breaks-rules", breaches.size(), Text.join("; ", listed));
        }
        out.write(bytes);
        return notes.all();
    }

    private static byte[] bytes(Path file, Notes notes) throws Failure {
        try {
            if (Files.size(file) > LARGEST_FILE) {
                throw notes.refusal("read.too-large", LARGEST_FILE / 1_000_000);
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw notes.refusal(Files.exists(file) ? "read.unreadable" : "read.missing");
        }
    }
}
