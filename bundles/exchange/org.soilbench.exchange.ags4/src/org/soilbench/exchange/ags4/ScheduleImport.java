package org.soilbench.exchange.ags4;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.soilbench.engine.text.Failure;
import org.soilbench.exchange.ags4.format.Row;
import org.soilbench.exchange.ags4.mapping.Mappings;
import org.soilbench.model.site.Sample;
import org.soilbench.model.site.SoilRecord;
import org.soilbench.project.Titles;

/** Makes each row of LBST a scheduled record, or ties it to the record that is there. Nothing is withdrawn unasked. */
final class ScheduleImport {
    private static final List<String> KEYS = List.of("LBSG_REF", "LBST_TEST");

    private final Reading reading;
    private final SiteImport samples;
    private final Mappings mappings;
    private final Map<String, String> types = new HashMap<>();
    private final Set<SoilRecord> listed = new HashSet<>();

    ScheduleImport(Reading reading, SiteImport samples, Mappings mappings) {
        this.reading = reading;
        this.samples = samples;
        this.mappings = mappings;
    }

    void run() throws Failure {
        List<SoilRecord> earlier = reading.project.all(SoilRecord.class).stream()
                .filter(record -> !record.getScheduledAs().isEmpty())
                .toList();
        Map<String, String> dueDays = new HashMap<>();
        reading.take("LBSG").forEach(row -> dueDays.put(row.get("LBSG_REF"), reading.day(row, "LBSG_DUE")));
        Set<String> schedules = new HashSet<>();
        for (Row row : reading.take("LBST")) {
            String own = reading.day(row, "LBST_DUE");
            schedule(row, own.isEmpty() ? dueDays.getOrDefault(row.get("LBSG_REF"), "") : own);
            schedules.add(row.get("LBSG_REF"));
        }
        for (SoilRecord record : earlier) {
            Row row = scheduledBy(record);
            if (!listed.contains(record) && !row.cells().isEmpty() && schedules.contains(row.get("LBSG_REF"))) {
                reading.notes.add("schedule.withdrawn", record.getNumber(), Titles.full(reading.project, record));
            }
        }
    }

    private void schedule(Row row, String due) throws Failure {
        Sample sample = samples.sampleOf(row);
        String test = row.get("LBST_TEST");
        String type = types.computeIfAbsent(test, this::typeOf);
        SoilRecord record = existing(sample, row, type).orElseGet(() -> {
            reading.count(Reading.Counted.SCHEDULED);
            return reading.edit.schedule(sample, type, test, due);
        });
        listed.add(record);
        String was = record.getDueOn();
        boolean known = !scheduledBy(record).cells().isEmpty();
        boolean changed = KeptRows.SCHEDULE.keep(reading.edit, record, Map.of("LBST", List.of(row)));
        if (known && !was.equals(due)) {
            reading.notes.add(
                    "schedule.due", record.getNumber(), Titles.full(reading.project, record), shown(was), shown(due));
        }
        if (known && (changed || !was.equals(due))) {
            reading.count(Reading.Counted.UPDATED);
        }
        reading.edit.change(record, scheduled -> {
            scheduled.setScheduledAs(test);
            scheduled.setDueOn(due);
            scheduled.setModuleType(scheduled.getModuleType().isEmpty() ? type : scheduled.getModuleType());
        });
    }

    /** The record that this row made, or else one of its module that no row has claimed. */
    private Optional<SoilRecord> existing(Sample sample, Row row, String type) throws Failure {
        List<SoilRecord> unclaimed = new ArrayList<>();
        for (SoilRecord record : reading.project.children(sample.getRecords())) {
            Row known = scheduledBy(record);
            if (!known.cells().isEmpty() && known.get(KEYS).equals(row.get(KEYS))) {
                return Optional.of(record);
            }
            if (known.cells().isEmpty()
                    && !type.isEmpty()
                    && record.getModuleType().equals(type)) {
                unclaimed.add(record);
            }
        }
        return unclaimed.stream().findFirst();
    }

    private String typeOf(String test) {
        Optional<String> remembered = reading.project.lab().typeOf(test);
        if (remembered.isPresent()) {
            return remembered.get();
        }
        String type = mappings.scheduledAs(test).orElse("");
        reading.notes.add(type.isEmpty() ? "schedule.unmapped" : "schedule.guessed", test, type);
        return type;
    }

    private Row scheduledBy(SoilRecord record) throws Failure {
        return KeptRows.SCHEDULE.of(reading.project, record).row("LBST");
    }

    private static String shown(String day) {
        return day.isEmpty() ? "-" : day;
    }
}
