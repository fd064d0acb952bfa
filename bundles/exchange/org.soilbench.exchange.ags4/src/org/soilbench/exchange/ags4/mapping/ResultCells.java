package org.soilbench.exchange.ags4.mapping;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.outcome.Outcome;
import org.soilbench.engine.text.Text;
import org.soilbench.exchange.ags4.format.Cell;
import org.soilbench.exchange.ags4.format.Heading;
import org.soilbench.exchange.ags4.format.Row;
import org.soilbench.exchange.ags4.format.Types;

/** Writes a calculated outcome's values as a mapping says, each rounded once. */
public final class ResultCells {
    private static final int PLAIN_FIGURES = 12;

    private final Outcome outcome;

    public ResultCells(Outcome outcome) {
        this.outcome = outcome;
    }

    /** Whether a group is for this outcome, and it or one under it has a result to hold. */
    public boolean fills(Part part) {
        return part.condition().test(outcome)
                && part.withDetails().stream()
                        .anyMatch(each -> !rowsWithResults(each).isEmpty());
    }

    /** The rows of a group that have a result, without the keys of its parent. */
    public List<Row> rows(Part part) {
        return rowsWithResults(part).stream().map(row -> row(part, row)).toList();
    }

    /** One row of a group, without the keys of its parent. */
    public Row row(Part part, int row) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        for (Entry entry : part.entries()) {
            entry.sources.stream()
                    .map(source -> text(entry, source, row))
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .ifPresent(text ->
                            cells.put(entry.heading().name(), entry.heading().cell(text)));
        }
        return new Row(cells, 0);
    }

    private List<Integer> rowsWithResults(Part part) {
        int size = part.table().isEmpty()
                ? 1
                : outcome.results().table(part.table()).size();
        return IntStream.range(0, size)
                .filter(row -> !Boolean.TRUE.equals(outcome.input().get(Place.cell(part.table(), row, Field.EXCLUDED))))
                .filter(row -> part.entries().stream()
                        .anyMatch(entry -> entry.sources.stream()
                                .anyMatch(source -> source instanceof Source.Value(Operand operand)
                                        && !operand.input()
                                        && !text(entry, source, row).isEmpty())))
                .boxed()
                .toList();
    }

    private String text(Entry entry, Source source, int row) {
        if (entry.options
                .nonPlastic()
                .filter(flag -> Boolean.TRUE.equals(flag.value(outcome, row)))
                .isPresent()) {
            return Field.NON_PLASTIC;
        }
        return switch (source) {
            case Source.Literal(String text) -> text;
            case Source.RowNumber() -> String.valueOf(row + 1);
            case Source.Difference(Operand from, Operand less) ->
                from.value(outcome, row) instanceof Double one && less.value(outcome, row) instanceof Double other
                        ? number(entry.heading(), from, one - other)
                        : "";
            case Source.Value(Operand operand) -> value(entry, operand, row);
        };
    }

    private String value(Entry entry, Operand operand, int row) {
        Object value = operand.value(outcome, row);
        Text printed = operand.input() ? null : outcome.reportedAs().get(operand.place(row));
        if (printed != null && operand.field().isNumeric()) {
            return asPrinted(entry.heading(), operand, printed.english());
        }
        if (value == null) {
            return "";
        }
        if (!entry.options.codes().isEmpty()) {
            return entry.options
                    .codes()
                    .getOrDefault(
                            operand.field().typed(value).english(),
                            entry.options.codes().getOrDefault(value.toString(), ""));
        }
        return switch (value) {
            case Double number -> number(entry.heading(), operand, number);
            case Boolean flag -> flag ? "Y" : "N";
            default -> operand.field().typed(value).english();
        };
    }

    /** A module that prints something other than its rounded value, as for PI, is followed. A bound keeps its sign. */
    private static String asPrinted(Heading heading, Operand operand, String printed) {
        double number = Types.number(printed);
        if (Double.isNaN(number)) {
            return Types.isRounded(heading.type()) && printed.chars().noneMatch(Character::isDigit) ? "" : printed;
        }
        boolean same = Numbers.converted(number, operand.field().unit(), heading.unit())
                        .orElseThrow()
                == number;
        return same && !Types.isRounded(heading.type()) ? printed : number(heading, operand, number);
    }

    private static String number(Heading heading, Operand operand, double value) {
        Field field = operand.field();
        if (Types.isRounded(heading.type())) {
            return Types.format(
                    Numbers.converted(value, field.unit(), heading.unit()).orElseThrow(), heading.type());
        }
        String printed = (operand.input() ? field.typed(value) : field.reported(value)).english();
        double converted = Numbers.converted(Types.number(printed), field.unit(), heading.unit())
                .orElseThrow();
        return converted == Types.number(printed) ? printed : Rounding.shortText(converted, PLAIN_FIGURES);
    }
}
