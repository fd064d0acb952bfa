package org.soilbench.exchange.ags4;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.soilbench.exchange.ags4.format.Dictionary;
import org.soilbench.exchange.ags4.format.Row;
import org.soilbench.exchange.ags4.mapping.Mapping;
import org.soilbench.exchange.ags4.mapping.Part;

/** Gathers a file's rows into tests, whatever their order. */
final class TestFinder {
    private static final List<String> SPECIMEN_KEYS = Stream.concat(
                    Dictionary.SAMPLE_KEYS.stream(), Stream.of("SPEC_REF", "SPEC_DPTH"))
            .toList();

    private final Reading reading;
    private final Map<String, Set<Row>> unclaimed = new LinkedHashMap<>();
    private final Set<List<Object>> claimed = new HashSet<>();

    TestFinder(Reading reading) {
        this.reading = reading;
    }

    /** The tests that a module's mapping claims, and no earlier one did. */
    List<ReportedTest> tests(Mapping mapping) {
        List<ReportedTest> tests = new ArrayList<>();
        Map<List<String>, ReportedTest> ofEarlierGroups = new HashMap<>();
        for (Part part : mapping.parts()) {
            List<ReportedTest> found = merged(part, tests(part));
            for (ReportedTest test : found) {
                ReportedTest earlier = ofEarlierGroups.get(test.first().get(SPECIMEN_KEYS));
                if (earlier != null && !earlier.rows().containsKey(part)) {
                    earlier.add(test);
                } else {
                    tests.add(test);
                }
            }
            tests.forEach(test -> ofEarlierGroups.putIfAbsent(test.first().get(SPECIMEN_KEYS), test));
        }
        return tests;
    }

    /** Names the rows of imported groups that no module claimed. */
    void noteUnclaimed() {
        unclaimed.forEach((group, rows) -> rows.stream()
                .filter(row -> !claimed.contains(List.of(group, row.line())))
                .forEach(row -> reading.notes.at(row.line(), "import.unclaimed", group, row.get(group + "_TYPE"))));
    }

    private List<ReportedTest> tests(Part part) {
        List<String> keys = part.definition().keys();
        Map<List<String>, ReportedTest> tests = new LinkedHashMap<>();
        reading.take(part.definition()).forEach(row -> tests.put(row.get(keys), test(part, row)));
        for (Part detail : part.details()) {
            for (Row row : reading.take(detail.definition())) {
                tests.computeIfAbsent(row.get(keys), orphan -> {
                            reading.notes.at(row.line(), "import.no-parent", part.name());
                            return test(part, row.only(keys));
                        })
                        .rows()
                        .computeIfAbsent(detail, none -> new ArrayList<>())
                        .add(row);
            }
        }
        tests.values()
                .forEach(test -> unclaimed
                        .computeIfAbsent(part.name(), none -> new LinkedHashSet<>())
                        .add(test.first()));
        return tests.values().stream()
                .filter(test -> part.claims(test.first())
                        && claimed.add(List.of(part.name(), test.first().line())))
                .toList();
    }

    /** Rows of one specimen each that repeat one envelope are one test: three records would count it thrice. */
    private List<ReportedTest> merged(Part part, List<ReportedTest> tests) {
        List<ReportedTest> merged = new ArrayList<>();
        Map<List<List<String>>, ReportedTest> sets = new HashMap<>();
        for (ReportedTest test : tests) {
            List<String> shared = test.first().get(part.merge());
            boolean single = test.rows().values().stream().allMatch(rows -> rows.size() == 1);
            ReportedTest set = single && !String.join("", shared).isBlank()
                    ? sets.putIfAbsent(List.of(test.first().get(Dictionary.SAMPLE_KEYS), shared), test)
                    : null;
            if (set == null) {
                merged.add(test);
            } else {
                reading.notes.at(test.first().line(), "import.merged", part.name());
                set.add(test);
            }
        }
        return merged;
    }

    private static ReportedTest test(Part part, Row row) {
        return new ReportedTest(new LinkedHashMap<>(Map.of(part, new ArrayList<>(List.of(row)))));
    }
}
