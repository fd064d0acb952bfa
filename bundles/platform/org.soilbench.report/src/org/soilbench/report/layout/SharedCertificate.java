package org.soilbench.report.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.soilbench.api.Place;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Text;
import org.soilbench.report.feed.Certificate;
import org.soilbench.report.part.Part;

/** Short tests of one kind, such as water contents, with a numbered row each. */
final class SharedCertificate implements Certificate {
    private static final int MOST_RESULTS = 10;
    private static final int MOST_ROWS = 8;

    private final Setting setting;
    private final List<TestParts> tests;

    private SharedCertificate(Setting setting, List<TestParts> tests) {
        this.setting = setting;
        this.tests = tests;
    }

    /** The certificates of some tests. A shared one stands where the first of its tests would. */
    static List<Certificate> gather(Setting setting, List<TestParts> tests) {
        Map<List<String>, List<TestParts>> groups = new LinkedHashMap<>();
        for (TestParts test : tests) {
            List<String> key = isShort(test) ? List.of(test.type(), test.name()) : List.of(test.id());
            groups.computeIfAbsent(key, any -> new ArrayList<>()).add(test);
        }
        return groups.values().stream()
                .<Certificate>map(group -> group.size() == 1 ? group.getFirst() : new SharedCertificate(setting, group))
                .toList();
    }

    private static boolean isShort(TestParts test) {
        Outcome outcome = test.outcome();
        return outcome.kind().equals("lab")
                && outcome.charts().isEmpty()
                && outcome.shownResults().size() <= MOST_RESULTS
                && Stream.of(outcome.input(), outcome.results())
                        .flatMap(data -> data.tables().values().stream())
                        .allMatch(table -> table.size() <= MOST_ROWS);
    }

    @Override
    public String id() {
        return tests.getFirst().id();
    }

    @Override
    public String title() {
        return tests.getFirst().name() + " · " + count();
    }

    private String count() {
        return setting.word("text.tests", tests.size());
    }

    @Override
    public Part banner(int level) {
        boolean draft = tests.stream().anyMatch(TestParts::isDraft);
        return TestParts.banner(setting, this, level, tests.getFirst().name(), count(), draft);
    }

    @Override
    public Part identification() {
        Pairs pairs = TestParts.project(setting);
        particulars().stream()
                .filter(this::isCommon)
                .forEach(name -> pairs.add(name, tests.getFirst().field(name)));
        return pairs.texts();
    }

    private static List<String> particulars() {
        return List.of(
                "sampleType",
                "sampleId",
                "labNumber",
                "sampledOn",
                "receivedOn",
                "testedOn",
                "standard",
                "equipment",
                "calibratedUntil",
                "condition");
    }

    private boolean isCommon(String field) {
        return tests.stream().map(test -> test.field(field)).distinct().count() == 1;
    }

    @Override
    public Part results() {
        List<Listing> together = results(false);
        return lay(Listings.fits(together.getFirst(), setting.width()) ? together : results(true));
    }

    /** One table, or else one of the headline results and one of the others, among which they would be lost. */
    private List<Listing> results(boolean divided) {
        var table = new Rows(setting.label("number"));
        var others = new Rows(setting.label("number"));
        for (TestParts test : tests) {
            table.start(number(test));
            others.start(number(test));
            for (String name : List.of("location", "sample", "depth", "specimen", "specimenDepth", "description")) {
                table.put(
                        new Listing.Heading(setting.label(name), name.matches(".*[dD]epth") ? "m" : "", false),
                        test.field(name));
            }
            boolean named = !(test.field("location") + test.field("sample")).isEmpty();
            table.put(Listing.Heading.of(setting.label("file")), named ? "" : test.field("file"));
            for (Field field : test.outcome().shownResults()) {
                String note = setting.say(test.outcome().notes().getOrDefault(Place.field(field.name()), Text.EMPTY));
                String value = test.result(field.name());
                boolean beside = !note.isEmpty() && note.length() <= Remarks.SHORT_NOTE;
                (divided && !field.is("summary") ? others : table)
                        .put(heading(field, true), beside ? setting.word("text.noted", value, note) : value);
            }
            table.putLast(Listing.Heading.of(setting.label("remarks")), notes(test));
        }
        return List.of(
                table.listing("", List.of()),
                others.listing(setting.word("table.further"), List.of()).withoutEmptyRows());
    }

    private String notes(TestParts test) {
        List<String> notes = new ArrayList<>();
        notes.add(test.hasWarning() ? setting.word("text.see-warning") : "");
        notes.add(test.entry().standing().reported() ? setting.word("text.presented") : "");
        notes.addAll(new Remarks(setting, test).longNotes());
        return Setting.join("\n", notes);
    }

    @Override
    public Part charts() {
        return Part.NOTHING;
    }

    @Override
    public Part readings() {
        var inputs = new Rows(setting.label("number"));
        Map<String, Rows> tables = new LinkedHashMap<>();
        Map<String, List<TestParts>> notes = new LinkedHashMap<>();
        for (TestParts test : tests) {
            if (!test.outcome().input().fields().isEmpty()) {
                inputs.start(number(test));
                test.outcome()
                        .inputForm()
                        .fields()
                        .forEach(field -> inputs.put(heading(field, false), test.input(field)));
            }
            notes.computeIfAbsent(test.defaults(), any -> new ArrayList<>()).add(test);
            for (Listing listing : test.listings()) {
                Rows table = tables.computeIfAbsent(listing.caption(), any -> new Rows(setting.label("number")));
                listing.rows().forEach(row -> table.add(number(test), listing.headings(), row));
                listing.notes()
                        .forEach(note -> notes.computeIfAbsent(note, any -> new ArrayList<>())
                                .add(test));
            }
        }
        notes.remove("");
        List<String> below = new ArrayList<>();
        notes.forEach((note, whose) ->
                below.add(whose.size() == tests.size() ? note : setting.labelled(numbers(whose), note)));
        List<Listing> listings = new ArrayList<>(List.of(inputs.listing(setting.word("table.inputs"), below)));
        tables.forEach((caption, table) -> listings.add(table.listing(caption, List.of())));
        return lay(listings);
    }

    @Override
    public Part findings() {
        Map<Remarks.Remark, List<TestParts>> whose = new LinkedHashMap<>();
        for (TestParts test : tests) {
            new Remarks(setting, test)
                    .all(false).stream()
                            .distinct()
                            .forEach(remark -> whose.computeIfAbsent(remark, any -> new ArrayList<>())
                                    .add(test));
        }
        List<Remarks.Remark> remarks = new ArrayList<>();
        whose.forEach((remark, some) -> remarks.add(
                new Remarks.Remark(remark.kind(), setting.labelled(numbers(some), remark.text()), remark.warning())));
        return Remarks.lay(remarks);
    }

    @Override
    public Part sources() {
        List<List<String>> rows = new ArrayList<>();
        for (TestParts test : tests) {
            new Remarks(setting, test)
                    .sources()
                    .forEach(row -> rows.add(
                            Stream.concat(Stream.of(number(test)), row.stream()).toList()));
        }
        return lay(List.of(Listing.of(
                setting, List.of("number", "input", "value", "rule", "source", "result", "sourceValue"), rows)));
    }

    @Override
    public Part signOff() {
        var table = new Rows(setting.label("number"));
        for (TestParts test : tests) {
            table.start(number(test));
            particulars().stream()
                    .filter(name -> !isCommon(name) && !name.equals("testedOn"))
                    .forEach(name -> table.put(Listing.Heading.of(setting.label(name)), test.field(name)));
            table.put(Listing.Heading.of(setting.label("testedBy")), test.tester());
            table.put(Listing.Heading.of(setting.label("checkedBy")), test.checker());
            table.put(
                    Listing.Heading.of(setting.label("approvedBy")),
                    test.isDraft() ? setting.word("text.unapproved") : test.approver());
        }
        List<String> software = tests.stream()
                .filter(test -> !test.entry().standing().reported())
                .map(test -> setting.word(
                        "text.calculated", test.type(), test.outcome().version()))
                .distinct()
                .toList();
        String note = setting.labelled(setting.label("software"), setting.list(software));
        return Part.headed(
                "heading", setting.word("heading.particulars"), lay(List.of(table.listing("", List.of(note)))));
    }

    private Listing.Heading heading(Field field, boolean result) {
        return new Listing.Heading(setting.say(field.label()), setting.unit(field.unit()), result);
    }

    private Part lay(List<Listing> listings) {
        return Listings.lay(listings, setting.width());
    }

    private String number(TestParts test) {
        return Integer.toString(tests.indexOf(test) + 1);
    }

    private String numbers(List<TestParts> some) {
        int[] numbers = some.stream()
                .mapToInt(test -> tests.indexOf(test) + 1)
                .distinct()
                .toArray();
        List<String> runs = new ArrayList<>();
        for (int start = 0, end = 0; start < numbers.length; start = ++end) {
            while (end + 1 < numbers.length && numbers[end + 1] == numbers[end] + 1) {
                end++;
            }
            runs.add(numbers[start] + (end > start ? "–" + numbers[end] : ""));
        }
        return numbers.length == tests.size()
                ? setting.word("text.all")
                : setting.word("text.numbers", setting.list(runs));
    }
}
