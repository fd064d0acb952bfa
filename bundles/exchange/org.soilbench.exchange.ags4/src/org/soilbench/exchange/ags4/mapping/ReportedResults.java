package org.soilbench.exchange.ags4.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.outcome.Refused;
import org.soilbench.engine.text.Text;
import org.soilbench.exchange.ags4.format.Cell;
import org.soilbench.exchange.ags4.format.Heading;
import org.soilbench.exchange.ags4.format.Notes;
import org.soilbench.exchange.ags4.format.Row;
import org.soilbench.exchange.ags4.format.Types;

/** Gathers the rows of one test into the outcome of results that someone else reported. They print as they were written. */
public final class ReportedResults {
    private static final int CONVERTED_FIGURES = 10;
    private static final Pattern EXPONENT = Pattern.compile("[eE]\\+?(-?)0*(?=\\d)");

    private final Mapping mapping;
    private final Map<String, String> defined;
    private final Notes notes;
    private final Map<Place, Object> values = new LinkedHashMap<>();
    private final Map<Place, Text> texts = new LinkedHashMap<>();
    private final Map<String, Integer> sizes = new LinkedHashMap<>();

    /** @param defined the description of each heading that the file's DICT defines */
    public ReportedResults(Mapping mapping, Map<String, String> defined, Notes notes) {
        this.mapping = mapping;
        this.defined = defined;
        this.notes = notes;
    }

    /** Takes a group's rows, in order. Where two give one result, the first prevails. */
    public void add(Part part, List<Row> rows) {
        // Another laboratory may mean something else by a heading of its own.
        List<Entry> entries = part.entries().stream()
                .filter(entry -> entry.isStandard()
                        || entry.description()
                                .equalsIgnoreCase(defined.get(entry.heading().name())))
                .toList();
        List<Row> filled = new ArrayList<>(rows);
        filled.removeIf(row -> isPlaceholder(part, entries, row));
        if (part.table().isEmpty() && !part.isTestGroup() && filled.size() > 1) {
            filled.stream().skip(1).forEach(row -> notes.at(row.line(), "import.first-only", part.name()));
            filled.subList(1, filled.size()).clear();
        }
        for (Row row : filled) {
            int index = part.table().isEmpty() ? 0 : sizes.merge(part.table(), 1, Integer::sum) - 1;
            for (Entry entry : entries) {
                Cell cell = row.cells().get(entry.heading().name());
                if (cell != null && !cell.text().isBlank()) {
                    entry.options.targets().forEach(target -> take(entry, cell, target, index, row.line()));
                    entry.options.sole().stream()
                            .filter(target -> filled.size() == 1)
                            .forEach(target -> take(entry, cell, target, 0, row.line()));
                }
            }
        }
    }

    public boolean isEmpty() {
        return values.isEmpty() && texts.isEmpty();
    }

    public Outcome outcome() throws Refused {
        Map<String, Object> fields = new LinkedHashMap<>();
        Map<String, Map<String, Object[]>> cells = new HashMap<>();
        values.forEach((place, value) -> {
            if (place.table().isEmpty()) {
                fields.put(place.name(), value);
            } else {
                cells.computeIfAbsent(place.table(), table -> new LinkedHashMap<>())
                        .computeIfAbsent(place.name(), column -> new Object[sizes.get(place.table())])[place.row()] = value;
            }
        });
        Map<String, Table> tables = new LinkedHashMap<>();
        sizes.forEach((table, size) -> {
            Map<String, Column> columns = new LinkedHashMap<>();
            cells.getOrDefault(table, Map.of()).forEach((name, column) -> columns.put(name, Column.ofValues(column)));
            tables.put(table, new Table(size, columns));
        });
        Outcome given = mapping.module().present(new Data(fields, tables), texts);
        return new Outcome(
                given.type(),
                given.kind(),
                given.version(),
                given.name(),
                given.inputForm(),
                given.input(),
                mapping.shown(),
                given.results(),
                given.reportedAs(),
                given.notes(),
                given.withheld(),
                given.findings(),
                given.charts());
    }

    private boolean isPlaceholder(Part part, List<Entry> entries, Row row) {
        List<String> keys = part.definition().keys();
        boolean placeholder = !part.isTestGroup()
                && entries.stream()
                        .map(entry -> entry.heading().name())
                        .allMatch(heading ->
                                keys.contains(heading) || row.get(heading).isBlank());
        if (placeholder) {
            notes.at(row.line(), "import.placeholder", part.name());
        }
        return placeholder;
    }

    private void take(Entry entry, Cell cell, Operand target, int row, int line) {
        Place place = target.place(row);
        String text = cell.text().strip();
        Field field = target.field();
        if (values.containsKey(place) || texts.containsKey(place)) {
            return;
        }
        if (!entry.options.codes().isEmpty()) {
            choice(entry.options.codes(), text, field).ifPresent(value -> values.put(place, value));
        } else if (field.isNumeric()) {
            number(entry, cell.with(text), place, field, line);
        } else {
            other(text, field).ifPresent(value -> values.put(place, value));
        }
    }

    private void number(Entry entry, Cell cell, Place place, Field field, int line) {
        String text = cell.text();
        Heading heading = entry.heading();
        double number = Types.number(text.startsWith("#") ? text.substring(1) : text);
        if (Double.isNaN(number)) {
            texts.put(place, Text.of(text));
            if (text.equals(Field.NON_PLASTIC)) {
                entry.options.nonPlastic().ifPresent(flag -> values.put(flag.place(0), true));
            } else {
                notes.at(line, "import.not-a-number", heading.name(), text);
            }
            return;
        }
        if (cell.unit().isEmpty() && !heading.unit().isEmpty()) {
            notes.at(line, "import.no-unit", heading.name(), heading.unit());
        }
        OptionalDouble value =
                Numbers.converted(number, cell.unit().isEmpty() ? heading.unit() : cell.unit(), field.unit());
        if (value.isEmpty()) {
            notes.at(line, "import.wrong-unit", heading.name(), cell.unit(), field.unit());
            return;
        }
        values.put(place, value.getAsDouble());
        texts.put(
                place,
                Text.of(
                        value.getAsDouble() == number
                                ? EXPONENT.matcher(text).replaceFirst("e$1")
                                : Rounding.shortText(value.getAsDouble(), CONVERTED_FIGURES)));
    }

    /** A code that several choices share says too little. */
    private static Optional<Object> choice(Map<String, String> codes, String code, Field field) {
        List<String> meant = codes.keySet().stream()
                .filter(choice -> codes.get(choice).equalsIgnoreCase(code))
                .toList();
        return meant.size() == 1 && !field.isNumeric() ? other(meant.getFirst(), field) : Optional.empty();
    }

    private static Optional<Object> other(String text, Field field) {
        return switch (field.kind()) {
            case FLAG -> text.matches("[YNyn]") ? Optional.of(text.equalsIgnoreCase("Y")) : Optional.empty();
            case CHOICE ->
                field.choices().stream()
                        .filter(choice -> choice.value().equalsIgnoreCase(text)
                                || choice.label().english().equalsIgnoreCase(text))
                        .<Object>map(Field.Choice::value)
                        .findFirst();
            case TEXT -> Optional.of(text);
            default -> Optional.empty();
        };
    }
}
