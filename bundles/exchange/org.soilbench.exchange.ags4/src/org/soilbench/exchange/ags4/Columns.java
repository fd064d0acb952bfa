package org.soilbench.exchange.ags4;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.soilbench.api.Rounding;
import org.soilbench.exchange.ags4.format.Ascii;
import org.soilbench.exchange.ags4.format.Cell;
import org.soilbench.exchange.ags4.format.Definition;
import org.soilbench.exchange.ags4.format.Group;
import org.soilbench.exchange.ags4.format.Heading;
import org.soilbench.exchange.ags4.format.Notes;
import org.soilbench.exchange.ags4.format.Row;
import org.soilbench.exchange.ags4.format.Types;
import org.soilbench.exchange.ags4.mapping.Numbers;

/**
 * Settles each heading's unit and type. A value is never rounded again, so where imported values do not fit the
 * dictionary's type, the heading takes one that all its values fit.
 */
final class Columns {
    private static final int CONVERTED_FIGURES = 10;

    private final Map<String, List<Row>> rows;
    private final Notes notes;
    private final Map<String, Set<Cell>> cells = new HashMap<>();
    private final Map<Heading, Heading> settled = new HashMap<>();

    Columns(Map<String, List<Row>> rows, Notes notes) {
        this.rows = rows;
        this.notes = notes;
        rows.values()
                .forEach(group -> group.forEach(row -> row.cells()
                        .forEach((heading, cell) -> cells.computeIfAbsent(heading, none -> new LinkedHashSet<>())
                                .add(cell))));
    }

    Group group(Definition definition, Map<String, Heading> own) {
        List<Row> given = rows.get(definition.name());
        Set<String> filled = new LinkedHashSet<>(definition.keys());
        given.forEach(row -> filled.addAll(row.cells().keySet()));
        Map<String, Heading> wanted = new LinkedHashMap<>();
        definition.headings().forEach(heading -> wanted.put(heading.name(), heading));
        own.forEach((name, heading) -> wanted.merge(
                name, heading, (standard, mapped) -> standard.type().isEmpty() ? mapped : standard));
        filled.forEach(name -> wanted.putIfAbsent(name, new Heading(name, "", "")));
        List<Heading> headings = wanted.values().stream()
                .filter(heading -> filled.contains(heading.name()))
                .map(heading -> settled.computeIfAbsent(heading, this::settle))
                .map(heading -> heading.type().equals("ID") && repeats(definition, heading, given)
                        ? new Heading(heading.name(), "", "X")
                        : heading)
                .toList();
        return new Group(
                definition.name(),
                headings,
                given.stream().map(row -> inUnits(row, headings)).toList());
    }

    private static boolean repeats(Definition group, Heading heading, List<Row> given) {
        List<String> texts = given.stream()
                .map(row -> row.get(heading.name()))
                .filter(text -> !text.isEmpty())
                .toList();
        return heading.name().startsWith(group.name()) && Set.copyOf(texts).size() < texts.size();
    }

    private Heading settle(Heading wanted) {
        Set<Cell> given = cells.getOrDefault(wanted.name(), Set.of());
        List<String> units = given.stream()
                .map(cell -> cell.unit().isEmpty() ? wanted.unit() : cell.unit())
                .distinct()
                .toList();
        String unit = units.size() == 1 || wanted.unit().isEmpty() && !units.isEmpty()
                ? units.stream().filter(one -> !one.isEmpty()).findFirst().orElse("")
                : wanted.unit();
        List<String> texts = given.stream()
                .map(cell -> inUnit(cell, unit, wanted.name()))
                .filter(text -> !text.isEmpty())
                .toList();
        Stream<String> types = Stream.of(
                        Stream.of(wanted.type()), given.stream().map(Cell::type).distinct(), Stream.of("U"))
                .flatMap(each -> each);
        String type = types.filter(
                        one -> !one.isEmpty() && texts.stream().allMatch(text -> Types.fits(text, one, unit)))
                .findFirst()
                .orElse(Types.isRounded(wanted.type()) ? "XN" : "X");
        return new Heading(
                wanted.name(), Ascii.spelt(unit.replace("°C", "DegC")).orElse(""), type);
    }

    private Row inUnits(Row row, List<Heading> headings) {
        Row converted = row;
        for (Heading heading : headings) {
            Cell cell = row.cells().get(heading.name());
            if (cell != null && !cell.unit().equals(heading.unit())) {
                converted = converted.with(heading.name(), inUnit(cell, heading.unit(), heading.name()));
            }
        }
        return converted;
    }

    /** Two files may give one heading in two units. A date says its own form. */
    private String inUnit(Cell cell, String unit, String heading) {
        if (cell.unit().isEmpty() || cell.unit().equals(unit) || cell.type().matches("DT|T")) {
            return cell.text();
        }
        double number = Types.number(cell.text().strip());
        OptionalDouble converted = Numbers.converted(Double.isNaN(number) ? 1 : number, cell.unit(), unit);
        if (converted.isPresent() && Numbers.converted(1, cell.unit(), unit).orElseThrow() == 1) {
            return cell.text();
        }
        if (Double.isNaN(number) || converted.isEmpty()) {
            notes.add("export.with-unit", heading, cell.unit(), unit);
            return cell.text() + " " + Ascii.spelt(cell.unit()).orElse("?");
        }
        notes.add("export.converted", heading, cell.unit(), unit);
        return Rounding.shortText(converted.getAsDouble(), CONVERTED_FIGURES);
    }
}
