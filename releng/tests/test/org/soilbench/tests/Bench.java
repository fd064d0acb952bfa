package org.soilbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Exporter;
import org.soilbench.project.Importer;
import org.soilbench.project.Project;

/** A new project in a folder, for tests that call the operations directly. */
final class Bench implements AutoCloseable {
    final Project project;
    final List<String> notes = new ArrayList<>();
    private final Path folder;

    Bench(Path folder, String name) throws Failure {
        this.folder = folder;
        project = Project.create(folder.resolve(name + Project.EXTENSION), Checkout.engine());
    }

    Importer importer() {
        return new Importer(project, note -> notes.add(note.english()));
    }

    /** Imports what must not be refused. */
    List<SoilRecord> take(Path input) {
        Importer.Summary summary = importer().importAll(List.of(input));
        assertThat(summary.refusals()).isEmpty();
        return summary.records();
    }

    SoilRecord take(String name, String sheet) throws IOException {
        return take(Files.writeString(folder.resolve(name), sheet)).getFirst();
    }

    Path export(String name, String language) throws Failure {
        new Exporter(project, language, note -> notes.add(note.english())).export(folder.resolve(name));
        return folder.resolve(name);
    }

    Outcome outcome(SoilRecord record) throws Failure {
        return project.outcome(record).orElseThrow();
    }

    @Override
    public void close() {
        project.close();
    }
}
