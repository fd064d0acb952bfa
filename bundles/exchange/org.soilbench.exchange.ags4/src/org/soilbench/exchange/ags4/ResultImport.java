package org.soilbench.exchange.ags4;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Failure;
import org.soilbench.exchange.ags4.format.Dictionary;
import org.soilbench.exchange.ags4.format.Group;
import org.soilbench.exchange.ags4.format.Notes;
import org.soilbench.exchange.ags4.format.Row;
import org.soilbench.exchange.ags4.format.Types;
import org.soilbench.exchange.ags4.mapping.Mapping;
import org.soilbench.exchange.ags4.mapping.Mappings;
import org.soilbench.exchange.ags4.mapping.Part;
import org.soilbench.exchange.ags4.mapping.ReportedResults;
import org.soilbench.exchange.ags4.mapping.ResultCells;
import org.soilbench.model.site.Holder;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.model.site.Status;

/** Makes a record of each test whose results a file reports. */
final class ResultImport {
    private final Reading reading;
    private final SiteImport samples;
    private final Mappings mappings;
    private final Map<String, String> defined = new HashMap<>();
    private final Set<SoilRecord> seen = new HashSet<>();

    ResultImport(Reading reading, SiteImport samples, Mappings mappings) {
        this.reading = reading;
        this.samples = samples;
        this.mappings = mappings;
        reading.file.rows("DICT").forEach(row -> defined.put(row.get("DICT_HDNG"), row.get("DICT_DESC")));
    }

    void run() throws Failure {
        var finder = new TestFinder(reading);
        for (String type : mappings.typesWith(
                reading.file.groups().stream().map(Group::name).toList())) {
            Mapping mapping;
            try {
                mapping = mappings.of(type).orElseThrow();
            } catch (Failure e) {
                reading.notes.add("import.module-failed", e.text());
                continue;
            }
            for (ReportedTest test : finder.tests(mapping)) {
                store(mapping, test);
            }
        }
        finder.noteUnclaimed();
    }

    private void store(Mapping mapping, ReportedTest test) throws Failure {
        Holder holder = samples.holderOf(test);
        String type = mapping.module().type();
        List<SoilRecord> alike = reading.project.all(holder, SoilRecord.class).stream()
                .filter(record -> record.getModuleType().equals(type) && !seen.contains(record))
                .toList();
        Optional<SoilRecord> earlier = earlier(alike, test);
        earlier.ifPresent(seen::add);
        if (earlier.filter(record -> !record.isReported()).isPresent()) {
            reading.notes.at(
                    test.first().line(), "import.own-result", test.part().name());
            return;
        }
        SoilRecord record = earlier.or(() -> alike.stream()
                        .filter(one -> one.getStatus() == Status.SCHEDULED)
                        .findFirst())
                .orElseGet(() -> reading.edit.addRecord(holder, type));
        seen.add(record);
        if (KeptRows.OWN.keep(reading.edit, record, test.byName())) {
            try {
                reading.edit.record(record).setReported(test.header(), outcome(mapping, test));
            } catch (Failure e) {
                throw new Failure(
                        Notes.text("note.line", reading.name, test.first().line(), e.text()), e);
            }
            reading.edit.change(record, changed -> changed.setOrigin(reading.name));
            reading.count(earlier.isPresent() ? Reading.Counted.UPDATED : Reading.Counted.RESULT);
        }
    }

    /** The record that the same keys were imported to, or the calculated one that this row was exported from. */
    private Optional<SoilRecord> earlier(List<SoilRecord> alike, ReportedTest test) throws Failure {
        Part part = test.part();
        List<String> keys = part.definition().keys().stream()
                .filter(key -> !Dictionary.SAMPLE_KEYS.contains(key))
                .toList();
        for (SoilRecord record : alike) {
            boolean same = record.isReported()
                    ? KeptRows.OWN.of(reading.project, record).rows(part.name()).stream()
                            .anyMatch(row -> row.get(keys).equals(test.first().get(keys)))
                    : wasExportedAs(record, test);
            if (same) {
                return Optional.of(record);
            }
        }
        return Optional.empty();
    }

    private boolean wasExportedAs(SoilRecord record, ReportedTest test) throws Failure {
        Optional<Outcome> outcome = reading.project.outcome(record);
        String specimen = test.first().get("SPEC_REF");
        if (outcome.isEmpty()
                || !specimen.equals(record.getSpecimen()) && !specimen.equals(RecordRows.reference(record))) {
            return false;
        }
        var cells = new ResultCells(outcome.get());
        return test.rows().entrySet().stream().allMatch(group -> {
            List<String> headings = group.getKey().entries().stream()
                    .map(entry -> entry.heading().name())
                    .toList();
            Set<List<String>> given =
                    group.getValue().stream().map(row -> row.get(headings)).collect(Collectors.toSet());
            return cells.rows(group.getKey()).stream().allMatch(row -> given.contains(row.get(headings)));
        });
    }

    private Outcome outcome(Mapping mapping, ReportedTest test) throws Failure {
        var results = new ReportedResults(mapping, defined, reading.notes);
        test.rows()
                .forEach((part, rows) -> results.add(
                        part,
                        rows.stream()
                                .map(this::withNonPlastic)
                                .sorted(byLastKey(part))
                                .toList()));
        if (results.isEmpty()) {
            reading.notes.at(
                    test.first().line(), "import.no-results", test.part().name());
        }
        return results.outcome();
    }

    /** Some laboratories write a non-plastic soil as a plastic limit of zero. No soil has that, and empty is not tested. */
    private Row withNonPlastic(Row row) {
        String limit = row.get("LLPL_PL").strip();
        String index = row.get("LLPL_PI").strip();
        boolean zero = Types.number(limit) == 0;
        boolean named = limit.matches("(?i)N\\.?P\\.?|non[- ]?plastic");
        Row limits = row;
        if (Types.number(row.get("LLPL_LL").strip()) == 0) {
            limits = row.without(List.of("LLPL_LL"));
            if (!named && !(Types.number(limit) > 0)) {
                // A row of nothing but zeros is an empty form.
                reading.notes.at(row.line(), "import.zero-unread");
                return limits.without(List.of("LLPL_PL", "LLPL_PI", "LLPL_425"));
            }
        }
        if (zero && Types.number(index) != 0 && !index.equalsIgnoreCase(Field.NON_PLASTIC)) {
            reading.notes.at(row.line(), "import.zero-unread");
            return limits.without(List.of("LLPL_PL", "LLPL_PI"));
        }
        if (zero) {
            reading.notes.at(row.line(), "import.zero-is-np");
        }
        return zero || named ? limits.with("LLPL_PL", Field.NON_PLASTIC).with("LLPL_PI", Field.NON_PLASTIC) : limits;
    }

    /** Stages and increments in order, as numbers where they are numbers; sizes from the largest down, as sieves stand. */
    private static Comparator<Row> byLastKey(Part part) {
        String key = part.definition().keys().getLast();
        Comparator<Row> rising =
                Comparator.comparingDouble(row -> Types.number(row.get(key).strip()));
        return key.equals("GRAT_SIZE") ? rising.reversed() : rising;
    }
}
