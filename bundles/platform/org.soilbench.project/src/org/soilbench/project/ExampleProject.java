package org.soilbench.project;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilbench.api.Place;
import org.soilbench.engine.Engine;
import org.soilbench.engine.data.Declared;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.engine.text.Failure;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Offers.Offer;
import org.soilbench.sheets.Sheet;
import org.soilbench.sheets.SheetReader;

/**
 * A project that shows every installed module at work, from each one's {@code cases/example.csv}. A line of its
 * {@code cases/example.links}, such as {@code layers[2].cv = oedometer[5]}, links an input to another module's example
 * where that is installed; the row after the type is needed only where several are offered.
 */
public final class ExampleProject {
    private static final Pattern LINK = Pattern.compile("(\\w+)(?:\\[(\\d+)]\\.(\\w+))? *= *([\\w-]+)(?:\\[(\\d+)])?");

    private ExampleProject() {}

    /** Makes the project and opens it. A module whose example fails is left out. */
    public static Project create(Path path, Engine engine) throws Failure {
        Project project = Project.create(path, engine);
        boolean filled = false;
        try {
            project.edit("import", ExampleProject::fill);
            filled = true;
            return project;
        } finally {
            if (!filled) {
                project.close();
                path.toFile().delete();
            }
        }
    }

    private static void fill(Edit edit) throws Failure {
        Engine engine = edit.project().engine();
        edit.change(edit.project().site(), site -> {
            site.setIdentifier("EXAMPLE");
            site.setName(Project.MESSAGES.text("example.name").english());
        });
        Map<String, SoilRecord> records = new LinkedHashMap<>();
        for (Plugin plugin : engine.catalog().modules()) {
            Optional<Sheet> example = example(engine, plugin);
            if (example.isPresent()) {
                SoilRecord record = SheetImport.add(
                                edit, example.get(), edit.project().path(), "")
                        .record();
                // They all have the same file name, which would otherwise stand in their titles.
                edit.change(record, added -> added.setOrigin(""));
                records.put(plugin.type(), record);
            }
        }

        for (Plugin plugin : engine.catalog().modules()) {
            Optional<URL> links = plugin.file("cases/example.links");
            if (links.isPresent() && records.containsKey(plugin.type())) {
                link(edit, records.get(plugin.type()), plugin.read(links.get()), records);
            }
        }
    }

    private static Optional<Sheet> example(Engine engine, Plugin plugin) {
        try {
            Optional<URL> file = plugin.file("cases/example.csv");
            if (file.isEmpty()) {
                return Optional.empty();
            }
            Sheet sheet = new SheetReader(engine, note -> {}).read("example.csv", plugin.read(file.get()));
            sheet.calculate();
            return Optional.of(sheet);
        } catch (Failure e) {
            return Optional.empty();
        }
    }

    private static void link(Edit edit, SoilRecord taker, String lines, Map<String, SoilRecord> records)
            throws Failure {
        var form = edit.project().records().module(taker).inputForm();
        List<Link> links = new ArrayList<>();
        for (Matcher line :
                lines.lines().map(LINK::matcher).filter(Matcher::matches).toList()) {
            Place place = line.group(2) != null
                    ? Place.cell(line.group(1), Integer.parseInt(line.group(2)) - 1, line.group(3))
                    : form.table(line.group(1)).isPresent() ? Place.table(line.group(1)) : Place.field(line.group(1));
            Optional<Declared> input = form.at(place);
            if (input.isPresent() && records.containsKey(line.group(4))) {
                int row = line.group(5) == null ? Place.NO_ROW : Integer.parseInt(line.group(5)) - 1;
                Offers.from(edit.project(), List.of(records.get(line.group(4))), input.get()).stream()
                        .filter(offer -> offer.withheld().isEmpty())
                        .map(Offer::source)
                        .filter(source -> source.result().row() == row)
                        .findFirst()
                        .ifPresent(source -> links.add(Link.to(place, List.of(source))));
            }
        }
        edit.record(taker).link(links);
    }
}
