package org.soilbench.exchange.ags4;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.soilbench.engine.text.Failure;
import org.soilbench.exchange.ags4.format.AgsFile;
import org.soilbench.exchange.ags4.format.Cell;
import org.soilbench.exchange.ags4.format.Dictionary;
import org.soilbench.exchange.ags4.format.Row;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Location;
import org.soilbench.model.site.Node;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.Site;
import org.soilbench.project.Edit;

/** Brings in the project's details, its locations and its samples, and finds the sample of any other row. */
final class SiteImport {
    /** The groups that describe a file's codes and headings, and so are needed to give its rows back. */
    private static final List<String> LISTS = List.of("ABBR", "DICT", "UNIT", "LBSG");

    private final Reading reading;
    private final Edit edit;
    private final Map<String, Location> locations = new HashMap<>();
    private final Map<List<String>, Sample> samples = new HashMap<>();

    SiteImport(Reading reading) {
        this.reading = reading;
        edit = reading.edit;
        reading.project.all(Location.class).forEach(location -> locations.put(location.getIdentifier(), location));
        reading.project
                .all(Sample.class)
                .forEach(sample -> samples.putIfAbsent(keys(sample).get(Dictionary.SAMPLE_KEYS), sample));
    }

    /** The client's five keys of a sample. */
    static Row keys(Sample sample) {
        return Row.of(
                "LOCA_ID", ((Location) sample.eContainer()).getIdentifier(),
                "SAMP_TOP", sample.getTop(),
                "SAMP_REF", sample.getReference(),
                "SAMP_TYPE", sample.getSampleType(),
                "SAMP_ID", sample.getIdentifier());
    }

    void run() throws Failure {
        site(reading.project.site());
        for (Row row : reading.take("LOCA")) {
            boolean known = locations.containsKey(row.get("LOCA_ID"));
            Location location = location(row.get("LOCA_ID"));
            if (keep(location, "LOCA", row, List.of("LOCA_ID"), known)) {
                edit.change(location, changed -> setIfGiven(row.get("LOCA_REM"), changed::setDescription));
            }
        }
        for (Row row : reading.take("SAMP")) {
            boolean known = samples.containsKey(row.get(Dictionary.SAMPLE_KEYS));
            Sample sample = known ? sampleOf(row) : add(row);
            if (keep(sample, "SAMP", row, Dictionary.SAMPLE_KEYS, known)) {
                edit.change(sample, changed -> {
                    setIfGiven(row.get("SAMP_BASE"), changed::setBase);
                    setIfGiven(row.get("SAMP_DESC"), changed::setDescription);
                    setIfGiven(row.get("SAMP_COND"), changed::setCondition);
                    setIfGiven(reading.day(row, "SAMP_DTIM"), changed::setSampledOn);
                });
            }
        }
    }

    /** The sample or the location of a test. */
    Holder holderOf(ReportedTest test) throws Failure {
        return test.part().isOnSample()
                ? sampleOf(test.first())
                : location(test.first().get("LOCA_ID"));
    }

    /** The sample with a row's whole key, added if the file forgot it. */
    Sample sampleOf(Row row) throws Failure {
        requireMetres(row);
        Sample sample = samples.get(row.get(Dictionary.SAMPLE_KEYS));
        if (sample != null) {
            return sample;
        }
        reading.notes.at(row.line(), "import.no-parent", "SAMP");
        return add(row);
    }

    private Sample add(Row row) throws Failure {
        requireMetres(row);
        if (!locations.containsKey(row.get("LOCA_ID"))) {
            reading.notes.at(row.line(), "import.no-parent", "LOCA");
        }
        Sample sample = edit.addSample(location(row.get("LOCA_ID")), added -> {
            added.setTop(row.get("SAMP_TOP"));
            added.setReference(row.get("SAMP_REF"));
            added.setSampleType(row.get("SAMP_TYPE"));
            added.setIdentifier(row.get("SAMP_ID"));
        });
        samples.put(row.get(Dictionary.SAMPLE_KEYS), sample);
        reading.count(Reading.Counted.SAMPLE);
        return sample;
    }

    /** A depth is a key, so it cannot be converted. */
    private void requireMetres(Row row) throws Failure {
        for (String heading : List.of("SAMP_TOP", "SAMP_BASE", "SPEC_DPTH")) {
            Cell depth = row.cells().get(heading);
            if (depth != null && !depth.unit().isEmpty() && !depth.unit().equalsIgnoreCase("m")) {
                throw reading.notes.refusal("import.not-metres", row.line(), heading, depth.unit());
            }
        }
    }

    private Location location(String identifier) {
        return locations.computeIfAbsent(identifier, added -> {
            reading.count(Reading.Counted.LOCATION);
            return edit.location(added);
        });
    }

    /** A later file that says less of a sample, as a schedule does, takes nothing away. */
    private boolean keep(Node node, String group, Row row, List<String> keys, boolean known) throws Failure {
        Row merged = KeptRows.OWN.of(reading.project, node).row(group).with(row.without(keys));
        boolean changed = !merged.cells().isEmpty() && KeptRows.OWN.keep(edit, node, Map.of(group, List.of(merged)));
        if (changed && known) {
            reading.count(Reading.Counted.UPDATED);
        }
        return changed;
    }

    private void site(Site site) throws Failure {
        AgsFile before = KeptRows.OWN.of(reading.project, site);
        Row given = reading.file.row("PROJ");
        String identifier = given.get("PROJ_ID");
        boolean same =
                site.getIdentifier().isEmpty() || identifier.isEmpty() || identifier.equals(site.getIdentifier());
        if (!same) {
            reading.notes.at(given.line(), "import.other-project", identifier, site.getIdentifier());
        }
        Row details = same ? before.row("PROJ").with(given) : before.row("PROJ");
        Map<String, List<Row>> kept = new LinkedHashMap<>(Map.of("PROJ", List.of(details)));
        reading.take("TYPE");
        for (String list : LISTS) {
            List<String> keys = Dictionary.standard(list).orElseThrow().keys();
            Map<List<String>, Row> rows = new LinkedHashMap<>();
            Stream.concat(before.rows(list).stream(), reading.take(list).stream())
                    .forEach(row -> rows.put(row.get(keys), row));
            kept.put(list, List.copyOf(rows.values()));
        }
        KeptRows.OWN.keep(edit, site, kept);
        if (!details.cells().equals(before.row("PROJ").cells())) {
            edit.change(site, changed -> {
                setIfGiven(identifier, changed::setIdentifier);
                setIfGiven(given.get("PROJ_NAME"), changed::setName);
                setIfGiven(given.get("PROJ_LOC"), changed::setAddress);
                setIfGiven(given.get("PROJ_CLNT"), changed::setClient);
                setIfGiven(given.get("PROJ_CONT"), changed::setContractor);
                setIfGiven(given.get("PROJ_ENG"), changed::setEngineer);
            });
        }
    }

    private static void setIfGiven(String text, Consumer<String> setter) {
        if (!text.isBlank()) {
            setter.accept(text);
        }
    }
}
