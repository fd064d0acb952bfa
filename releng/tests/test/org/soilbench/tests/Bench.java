package org.soilbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.cli.Cli;
import org.soilbench.engine.Engine;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Exporter;
import org.soilbench.project.Importer;
import org.soilbench.project.Link;
import org.soilbench.project.Offers;
import org.soilbench.project.Project;
import org.soilbench.project.SheetImport;
import org.soilbench.sheets.Sheet;
import org.soilbench.sheets.SheetReader;

/** A new project in a folder, for tests that call the operations directly. */
public final class Bench implements AutoCloseable {
    public final Project project;
    public final List<String> notes = new ArrayList<>();
    private final Path folder;

    public Bench(Path folder, String name) throws Failure {
        this(Project.create(folder.resolve(name + Project.EXTENSION), Checkout.engine()));
    }

    public Bench(Project project) {
        this.project = project;
        folder = project.path().getParent();
    }

    /** Runs a command in this process, which is much quicker than starting the product. */
    public static Product.Result run(String... command) {
        return run(Checkout.engine(), command);
    }

    public static Product.Result run(Engine engine, String... command) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = new Cli(engine, new PrintWriter(out), new PrintWriter(err)).run(command);
        return new Product.Result(status, out.toString(), err.toString());
    }

    public Importer importer() {
        return new Importer(project, note -> notes.add(note.english()));
    }

    /** Imports what must not be refused. */
    public List<SoilRecord> take(Path input) {
        Importer.Summary summary = importer().importAll(List.of(input));
        assertThat(summary.refusals()).isEmpty();
        return summary.records();
    }

    public SoilRecord take(String name, String sheet) throws IOException {
        return take(Files.writeString(folder.resolve(name), sheet)).getFirst();
    }

    public Path export(String name, String language) throws Failure {
        new Exporter(project, language, note -> notes.add(note.english())).export(folder.resolve(name));
        return folder.resolve(name);
    }

    public Outcome outcome(SoilRecord record) throws Failure {
        return project.outcome(record).orElseThrow();
    }

    /** A water content sheet of one determination, whose result is {@code percent}. */
    public static String waterContent(String sample, double percent) {
        return """
                type,water-content
                location,BH-1
                sample,%s
                [determinations]
                container mass (g),wet mass (g),dry mass (g)
                20,%s,120
                """.formatted(sample, 120 + percent);
    }

    /** Imports one sheet, and fails where that is refused. */
    public SoilRecord add(String file, String text) throws Failure {
        Sheet sheet = new SheetReader(project.engine(), note -> {}).read(file, text);
        return project.editAndGet(
                "import",
                edit -> SheetImport.add(edit, sheet, project.path().resolveSibling(file), "")
                        .record());
    }

    /** Imports one of a module's cases. */
    public SoilRecord addCase(String type, String name) throws Failure {
        Plugin plugin = project.engine().module(type).plugin();
        return add(
                name + ".csv", plugin.read(plugin.file("cases/" + name + ".csv").orElseThrow()));
    }

    public void set(SoilRecord record, Place place, Object value) throws Failure {
        project.edit("edit", edit -> edit.record(record).set(place, value));
    }

    /** The first thing that each of some records offers to an input. */
    public List<Link.Source> offered(SoilRecord taker, Place place, SoilRecord... givers) throws Failure {
        List<Offers.Offer> offers = Offers.to(project, taker, place);
        return List.of(givers).stream()
                .map(giver -> offers.stream()
                        .filter(offer -> offer.record() == giver)
                        .findFirst()
                        .orElseThrow()
                        .source())
                .toList();
    }

    public void link(SoilRecord taker, Place place, SoilRecord... givers) throws Failure {
        link(taker, Link.to(place, offered(taker, place, givers)));
    }

    public void link(SoilRecord taker, Link link) throws Failure {
        project.edit("link", edit -> edit.record(taker).link(link));
    }

    public void approve(SoilRecord record) throws Failure {
        project.edit("approve", edit -> edit.status(record).approve());
    }

    public Data input(SoilRecord record) throws Failure {
        return project.content(record).input();
    }

    public Data results(SoilRecord record) throws Failure {
        return outcome(record).results();
    }

    @Override
    public void close() {
        project.close();
    }
}
