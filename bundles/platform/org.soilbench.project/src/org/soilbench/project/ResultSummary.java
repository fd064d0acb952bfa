package org.soilbench.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.soilbench.api.Place;
import org.soilbench.engine.Engine;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.outcome.Finding;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;
import org.soilbench.sheets.cells.Limits;
import org.soilbench.sheets.write.Listing;
import org.soilbench.sheets.write.Listing.Rounded;
import org.soilbench.units.Unit;

/**
 * A project's results as a report prints them, in tables. The first has a row for each specimen, with the headline
 * results of its tests side by side; then each module has one, with a row for each record and all its results.
 */
final class ResultSummary {
    private static final List<String> KEYS =
            List.of("location", "depth", "sample", "sampleType", "labNumber", "specimen", "description");
    private static final List<Status> PROGRESS = List.of(Status.DRAFT, Status.CHECKED, Status.APPROVED);

    private final String language;
    private final Map<Specimen, List<Line>> specimens = new LinkedHashMap<>();
    private final Map<String, Test> tests = new TreeMap<>();

    private record Specimen(Holder holder, String name) {}

    /** A result's column. The unit is part of it, as two versions of a module may differ in that. */
    private record Result(String type, String name, String unit) {}

    private record Test(String name, Map<Result, Field> results, List<Line> lines) {}

    private record Line(
            List<Object> keys, List<SoilRecord> records, List<String> warnings, Map<Result, Object> values) {
        Line(List<Object> keys) {
            this(keys, new ArrayList<>(), new ArrayList<>(), new HashMap<>());
        }

        boolean has(String type) {
            return records.stream().anyMatch(record -> record.getModuleType().equals(type));
        }

        void join(Line other) {
            records.addAll(other.records);
            warnings.addAll(other.warnings);
            values.putAll(other.values);
        }
    }

    ResultSummary(String language) {
        this.language = language;
    }

    void add(SoilRecord record, Data header, Outcome outcome) {
        String type = record.getModuleType();
        Test test = tests.computeIfAbsent(
                type, any -> new Test(outcome.name().in(language), new LinkedHashMap<>(), new ArrayList<>()));
        var line = new Line(keys(record, header));
        line.records.add(record);
        for (Field field : outcome.resultForm().fields()) {
            var result = new Result(type, field.name(), field.unit());
            if (!field.is("hidden")) {
                test.results.putIfAbsent(result, field);
                outcome.reported(Place.field(field.name()))
                        .map(text -> text.in(language))
                        .ifPresent(text -> line.values.put(result, field.isNumeric() ? Rounded.orText(text) : text));
            }
        }
        outcome.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .forEach(finding -> line.warnings.add(finding.message().in(language)));
        if (record.isOutdated()) {
            line.warnings.add(words("summary.outdated"));
        }
        test.lines.add(line);
        lineFor(record, line.keys).join(line);
    }

    Listing headlines() {
        Map<Result, String> columns = new LinkedHashMap<>();
        tests.values()
                .forEach(test -> filled(test).forEach((result, field) -> {
                    if (field.is("summary")) {
                        columns.put(result, test.name + ": " + heading(field));
                    }
                }));
        return listing(
                words("summary.name"),
                columns,
                specimens.values().stream().flatMap(List::stream).toList());
    }

    List<Listing> listings() {
        List<Listing> listings = new ArrayList<>(List.of(headlines()));
        tests.forEach((type, test) -> {
            Map<Result, String> columns = new LinkedHashMap<>();
            filled(test).forEach((result, field) -> columns.put(result, heading(field)));
            listings.add(listing(type, columns, test.lines));
        });
        return listings;
    }

    /** A repeat of a test starts another row. Records with no sample have nothing in common, so each has its own. */
    private Line lineFor(SoilRecord record, List<Object> keys) {
        var holder = (Holder) record.eContainer();
        List<Line> lines =
                specimens.computeIfAbsent(new Specimen(holder, record.getSpecimen()), any -> new ArrayList<>());
        for (int i = 0; holder instanceof Sample && i < lines.size(); i++) {
            if (!lines.get(i).has(record.getModuleType())) {
                return lines.get(i);
            }
        }
        lines.add(new Line(keys));
        return lines.getLast();
    }

    private static List<Object> keys(SoilRecord record, Data header) {
        String top =
                record.eContainer() instanceof Sample sample ? sample.getTop().strip() : "";
        return KEYS.stream()
                .map(key -> key.equals("depth") ? Rounded.orText(top) : header.text(key))
                .toList();
    }

    private static Map<Result, Field> filled(Test test) {
        Map<Result, Field> results = new LinkedHashMap<>(test.results);
        results.keySet().removeIf(result -> test.lines.stream().noneMatch(line -> line.values.containsKey(result)));
        return results;
    }

    private Listing listing(String name, Map<Result, String> columns, List<Line> lines) {
        List<String> headings = new ArrayList<>();
        KEYS.forEach(key -> headings.add(heading(Engine.HEADER.field(key).orElseThrow())));
        headings.addAll(List.of(words("summary.records"), words("summary.status")));
        headings.addAll(columns.values());
        headings.add(words("summary.warnings"));
        return new Listing(
                name,
                headings,
                lines.stream().map(line -> row(line, columns.keySet())).toList());
    }

    private List<Object> row(Line line, Set<Result> columns) {
        Status least = line.records.stream()
                .map(SoilRecord::getStatus)
                .min(Comparator.comparing(PROGRESS::indexOf))
                .orElseThrow();
        List<Object> cells = new ArrayList<>(line.keys);
        cells.add(line.records.stream().map(record -> "#" + record.getNumber()).collect(Collectors.joining(" ")));
        cells.add(Titles.of(least).in(language));
        columns.forEach(result -> cells.add(line.values.getOrDefault(result, "")));
        cells.add(StringUtils.abbreviate(String.join(" ", line.warnings), Limits.CELL_LENGTH));
        return cells;
    }

    private String heading(Field field) {
        String unit = Unit.of(field.unit()).pretty();
        return field.label().in(language) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    private String words(String key) {
        return Project.MESSAGES.text(key).in(language);
    }
}
