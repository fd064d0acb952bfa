package org.soilbench.sheets.typed;

import java.math.BigDecimal;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.soilbench.sheets.cells.Row;
import org.soilbench.sheets.cells.UnreadableException;
import org.soilbench.units.Unit;
import org.soilbench.units.UnitException;

/** Reads the numbers of one field or column, and gives them in the unit that is due there. */
public final class Numbers {
    private static final int LONGEST = 400;
    private static final Pattern NUMBER =
            Pattern.compile("([+-]?)([.,]?\\d(?:[\\d.,']| (?=\\d{3}))*+)(?:[eE]([+-]?\\d{1,3})(?!\\d))? *(.*)");
    private static final Pattern UNGROUPED = Pattern.compile("\\d*[.,]?\\d*");
    private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("([1-9]\\d{0,2}([.,' ])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)([.,])(\\d*))?");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]?\\d)(?::([0-5]?\\d(?:[.,]\\d{1,9})?))?");

    private final Unit due;
    private final DoubleUnaryOperator conversion;
    private final Notation notation;

    /** For numbers in a unit that converts to the one that is due. A unit typed into a cell prevails. */
    public Numbers(Unit written, Unit due, Notation notation) {
        this.due = due;
        this.conversion = written.converterTo(due);
        this.notation = notation;
    }

    /** A unit that a user wrote where one of the given kind is due. */
    public static Unit unit(String text, Unit due) throws UnreadableException {
        try {
            Unit unit = Unit.parse(text);
            if (unit.convertsTo(due)) {
                return unit;
            }
        } catch (UnitException unknown) {
            if (!due.toString().isEmpty()) {
                throw new UnreadableException("unit.unknown", UnreadableException.quote(text), due.toString());
            }
        }
        throw due.toString().isEmpty()
                ? new UnreadableException("unit.none", UnreadableException.quote(text))
                : new UnreadableException("unit.wrongKind", text, due.toString());
    }

    /** The value of a cell that is not empty. */
    public double read(Row row, int column) throws UnreadableException {
        double value = switch (row.kind(column)) {
            case NUMBER -> conversion.applyAsDouble(Double.parseDouble(row.text(column)));
            case PERCENT -> percentage(new BigDecimal(row.text(column)));
            default -> {
                double plain = PlainNumber.read(row, column, notation);
                yield Double.isNaN(plain) ? read(Cells.text(row, column)) : conversion.applyAsDouble(plain);
            }
        };
        if (!Double.isFinite(value)) {
            throw new UnreadableException("number.tooLarge", UnreadableException.quote(row.text(column)));
        }
        return value;
    }

    private double percentage(BigDecimal fraction) throws UnreadableException {
        if (due.toString().isEmpty()) {
            return fraction.doubleValue();
        }
        return unit("%", due).convert(fraction.movePointRight(2).doubleValue(), due);
    }

    private double read(String text) throws UnreadableException {
        String plain = Plain.of(text);
        Matcher number = NUMBER.matcher(plain);
        if (plain.length() > LONGEST || !number.matches()) {
            throw notANumber(text);
        }
        if (number.group(4).startsWith(":")) {
            return elapsed(text, CLOCK.matcher(plain));
        }
        boolean scientific = number.group(3) != null;
        String digits = digits(number.group(2), scientific, text);
        // Adding zero turns -0 into 0.
        double value = Double.parseDouble(number.group(1) + digits + (scientific ? "e" + number.group(3) : "")) + 0.0;
        return number.group(4).isEmpty()
                ? conversion.applyAsDouble(value)
                : unitInCell(number.group(4), text).convert(value, due);
    }

    /** The digits with a decimal point and no grouping. */
    private String digits(String written, boolean scientific, String cell) throws UnreadableException {
        char mark = written.indexOf(',') >= 0 ? ',' : '.';
        if (!scientific && DOUBTFUL.matcher(written).matches()) {
            return written.replace(String.valueOf(mark), notation.isDecimal(mark, written) ? "." : "");
        }
        if (UNGROUPED.matcher(written).matches()) {
            if (written.indexOf(mark) >= 0) {
                notation.noteDecimal(mark);
            }
            return written.replace(',', '.');
        }
        return ungrouped(GROUPED.matcher(written), cell);
    }

    private String ungrouped(Matcher grouped, String cell) throws UnreadableException {
        if (!grouped.matches()) {
            throw notANumber(cell);
        }
        String thousands = grouped.group(2);
        if (grouped.group(3) != null) {
            notation.noteDecimal(grouped.group(3).charAt(0));
        } else if (".,".contains(thousands)) {
            notation.noteDecimal(thousands.equals(".") ? ',' : '.');
        }
        return grouped.group(1).replace(thousands, "") + (grouped.group(4) == null ? "" : "." + grouped.group(4));
    }

    private Unit unitInCell(String text, String cell) throws UnreadableException {
        try {
            if (Unit.parse(text).pretty().isEmpty()) {
                throw notANumber(cell);
            }
        } catch (UnitException unknown) {
            throw notANumber(cell);
        }
        return unit(text, due);
    }

    private double elapsed(String text, Matcher clock) throws UnreadableException {
        Unit second = Unit.of("s");
        if (!clock.matches() || !second.convertsTo(due)) {
            throw notANumber(text);
        }
        if (clock.group(3) == null) {
            throw new UnreadableException("time.ambiguous", text);
        }
        long minutes = 60 * Long.parseLong(clock.group(1)) + Long.parseLong(clock.group(2));
        BigDecimal seconds = new BigDecimal(clock.group(3).replace(',', '.')).add(BigDecimal.valueOf(60 * minutes));
        return second.convert(seconds.doubleValue(), due);
    }

    private static UnreadableException notANumber(String text) {
        return new UnreadableException("number.not", UnreadableException.quote(text));
    }
}
