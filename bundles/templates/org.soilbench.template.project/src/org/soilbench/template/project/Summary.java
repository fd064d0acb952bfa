package org.soilbench.template.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.soilbench.engine.data.Field;
import org.soilbench.report.layout.Listing;
import org.soilbench.report.layout.Listings;
import org.soilbench.report.layout.Setting;
import org.soilbench.report.layout.TestParts;
import org.soilbench.report.part.Part;

/** The headline results, with a row for each sample. Kinds of test share a table where they have samples in common. */
final class Summary {
    private static final List<String> KEYS = List.of("location", "sample", "depth", "sampleType");

    private final Setting setting;
    private final List<TestParts> tests;
    private final boolean someApproved;
    private final boolean allReported;

    /** Every sample, in the order of the records. */
    private final Set<List<String>> samples = new LinkedHashSet<>();

    /** The kinds of test that some sample had twice, whose specimens must therefore be named. */
    private final Set<String> repeated = new HashSet<>();

    Summary(Setting setting, List<TestParts> tests) {
        this.setting = setting;
        this.tests = tests;
        someApproved = tests.stream().anyMatch(test -> !test.isDraft());
        allReported = !tests.isEmpty() && tests.stream().allMatch(Summary::isReported);
        Set<List<Object>> seen = new HashSet<>();
        for (TestParts test : tests) {
            samples.add(sample(test));
            if (!seen.add(List.of(test.type(), sample(test)))) {
                repeated.add(test.type());
            }
        }
    }

    Part part() {
        Map<String, List<TestParts>> byType = new LinkedHashMap<>();
        tests.stream()
                .filter(test -> isOfSample(test) && !test.headlines().isEmpty())
                .forEach(test -> byType.computeIfAbsent(test.type(), any -> new ArrayList<>())
                        .add(test));
        List<List<TestParts>> tables = new ArrayList<>();
        byType.values().stream()
                .sorted(Comparator.comparingInt(kind -> -kind.size()))
                .forEach(kind -> tables.stream()
                        .filter(table -> canShare(table, kind))
                        .findFirst()
                        .ifPresentOrElse(table -> table.addAll(kind), () -> tables.add(new ArrayList<>(kind))));
        List<Part> parts = new ArrayList<>();
        // The key comes first, since the tables may run to many pages.
        parts.add(Part.words("", allReported ? setting.word("summary.all-reported") : ""));
        tests.stream()
                .flatMap(test -> marks(test).stream())
                .distinct()
                .forEach(mark -> parts.add(Part.words("note", mark.sign + " " + setting.word(mark.key))));
        tables.forEach(table -> parts.add(Part.stack("boxes", Listings.whole(listing(table), setting.width()))));
        parts.add(Listings.whole(others(), setting.width()));
        return Part.stack("", parts);
    }

    private boolean canShare(List<TestParts> table, List<TestParts> kind) {
        Set<List<String>> present = table.stream().map(Summary::sample).collect(Collectors.toSet());
        return kind.stream().map(Summary::sample).anyMatch(present::contains)
                && Listings.fits(
                        listing(Stream.concat(table.stream(), kind.stream()).toList()), setting.width());
    }

    private Listing listing(List<TestParts> table) {
        List<Listing.Heading> headings = new ArrayList<>();
        KEYS.forEach(
                key -> headings.add(new Listing.Heading(setting.label(key), key.equals("depth") ? "m" : "", false)));
        Map<List<String>, List<Map<Listing.Heading, String>>> bySample = new HashMap<>();
        for (TestParts test : table) {
            Map<Listing.Heading, String> cells = cells(test);
            cells.keySet().stream()
                    .filter(heading -> !headings.contains(heading))
                    .forEachOrdered(headings::add);
            // A sample's second test of a kind goes on a further row.
            List<Map<Listing.Heading, String>> rows = bySample.computeIfAbsent(sample(test), any -> new ArrayList<>());
            rows.stream()
                    .filter(row -> Collections.disjoint(row.keySet(), cells.keySet()))
                    .findFirst()
                    .ifPresentOrElse(row -> row.putAll(cells), () -> rows.add(cells));
        }
        List<List<String>> rows = new ArrayList<>();
        for (List<String> sample : samples) {
            for (Map<Listing.Heading, String> row : bySample.getOrDefault(sample, List.of())) {
                rows.add(Stream.concat(
                                sample.stream(),
                                headings.stream().skip(KEYS.size()).map(heading -> row.getOrDefault(heading, "")))
                        .toList());
            }
        }
        return new Listing("", headings, rows, KEYS.size(), List.of()).withoutEmptyColumns();
    }

    private Map<Listing.Heading, String> cells(TestParts test) {
        String module = setting.say(test.outcome().name());
        Map<Listing.Heading, String> cells = new LinkedHashMap<>();
        cells.put(
                new Listing.Heading(setting.label("specimen"), "", false, module),
                repeated.contains(test.type()) ? test.field("specimen") : "");
        for (Field field : test.outcome().resultForm().fields()) {
            if (field.is("summary")) {
                String value = test.result(field.name());
                cells.put(
                        new Listing.Heading(setting.say(field.label()), setting.unit(field.unit()), true, module),
                        value.isEmpty() ? "" : signed(value, test));
            }
        }
        return cells;
    }

    private Listing others() {
        List<List<String>> rows = tests.stream()
                .filter(test -> !isOfSample(test))
                .map(test -> List.of(test.place(), signed(test.name(), test), test.headlines()))
                .toList();
        return Listing.of(setting, List.of("location", "record", "results"), rows)
                .captioned(setting.word("summary.others"));
    }

    /** What a reader of the summary alone must still be told. */
    private enum Mark {
        WARNING("ʷ", "summary.warning"),
        REPORTED("ˢ", "summary.reported"),
        DRAFT("ᵈ", "summary.draft");

        private final String sign;
        private final String key;

        Mark(String sign, String key) {
            this.sign = sign;
            this.key = key;
        }
    }

    private List<Mark> marks(TestParts test) {
        List<Mark> marks = new ArrayList<>();
        if (test.hasWarning()) {
            marks.add(Mark.WARNING);
        }
        if (!allReported && isReported(test)) {
            marks.add(Mark.REPORTED);
        }
        if (someApproved && test.isDraft()) {
            marks.add(Mark.DRAFT);
        }
        return marks;
    }

    private String signed(String text, TestParts test) {
        return Setting.join(
                " ", List.of(text, marks(test).stream().map(mark -> mark.sign).collect(Collectors.joining())));
    }

    private static boolean isReported(TestParts test) {
        return test.entry().standing().reported();
    }

    private static boolean isOfSample(TestParts test) {
        return !(test.field("sample") + test.field("depth") + test.field("labNumber")).isEmpty();
    }

    private static List<String> sample(TestParts test) {
        return KEYS.stream().map(test::field).toList();
    }
}
