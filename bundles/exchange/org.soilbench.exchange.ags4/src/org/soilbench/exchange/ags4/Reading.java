package org.soilbench.exchange.ags4;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.soilbench.exchange.ags4.format.AgsFile;
import org.soilbench.exchange.ags4.format.Cell;
import org.soilbench.exchange.ags4.format.Definition;
import org.soilbench.exchange.ags4.format.Dictionary;
import org.soilbench.exchange.ags4.format.Group;
import org.soilbench.exchange.ags4.format.Notes;
import org.soilbench.exchange.ags4.format.Row;
import org.soilbench.project.Edit;
import org.soilbench.project.Project;

/** One file on its way into a project. */
final class Reading {
    final AgsFile file;
    final String name;
    final Edit edit;
    final Project project;
    final Notes notes;
    private final Set<String> taken = new HashSet<>(List.of("PROJ", "TRAN"));
    private final Map<String, List<Row>> distinct = new HashMap<>();
    private final Map<Counted, Integer> counts = new HashMap<>();

    /** What the summary counts. */
    enum Counted {
        LOCATION,
        SAMPLE,
        SCHEDULED,
        RESULT,
        UPDATED
    }

    Reading(AgsFile file, String name, Edit edit, Notes notes) {
        this.file = file;
        this.name = name;
        this.edit = edit;
        this.notes = notes;
        project = edit.project();
    }

    /** A group's rows, of which no two share a key. The group then counts as imported. */
    List<Row> take(Definition group) {
        taken.add(group.name());
        return distinct.computeIfAbsent(group.name(), groupName -> {
            Map<List<String>, Row> byKey = new LinkedHashMap<>();
            for (Row row : file.rows(groupName)) {
                Row first = byKey.putIfAbsent(row.get(group.keys()), row);
                if (first != null && first.cells().equals(row.cells())) {
                    notes.at(row.line(), "import.row-again", groupName);
                } else if (first != null) {
                    notes.lost(row.line(), "import.key-again", groupName, first.line());
                }
            }
            return List.copyOf(byKey.values());
        });
    }

    List<Row> take(String standardGroup) {
        return take(Dictionary.standard(standardGroup).orElseThrow());
    }

    void count(Counted what) {
        counts.merge(what, 1, Integer::sum);
    }

    /** The day under a heading; empty where there is none, or it cannot be read. */
    String day(Row row, String heading) {
        Optional<String> day = day(row.cells().getOrDefault(heading, Cell.of("")));
        if (day.isEmpty() && !row.get(heading).isBlank()) {
            notes.at(row.line(), "import.not-a-date", heading);
        }
        return day.orElse("");
    }

    /** The day in a date or a time, where it can be read one way only. */
    static Optional<String> day(Cell cell) {
        String text = cell.text().strip();
        if (cell.unit().startsWith("dd/mm/yyyy")) {
            text = text.replaceFirst("^(\\d\\d)/(\\d\\d)/(\\d{4})", "$3-$2-$1");
        }
        try {
            return text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(LocalDate.parse(text.split("[T ]", 2)[0]).toString());
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    void sumUp() {
        List<String> passedOver = file.groups().stream()
                .map(Group::name)
                .distinct()
                .filter(group -> !taken.contains(group) && !file.rows(group).isEmpty())
                .map(group -> group + " (" + file.rows(group).size() + ")")
                .toList();
        if (!passedOver.isEmpty()) {
            notes.add("import.passed-over", String.join(", ", passedOver));
        }
        notes.add(
                counts.isEmpty() ? "import.unchanged" : "import.summary",
                Stream.of(Counted.values())
                        .map(what -> counts.getOrDefault(what, 0))
                        .toArray());
    }
}
