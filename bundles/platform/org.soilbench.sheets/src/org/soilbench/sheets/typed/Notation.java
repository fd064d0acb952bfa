package org.soilbench.sheets.typed;

import java.util.Optional;
import org.soilbench.sheets.cells.UnreadableException;

/**
 * What a point and a comma mean in one file. Most numbers show it themselves (1.5, 0,125, 1,234.5), but 1,234 and 1.234
 * do not. A first reading takes those as decimals and notes what the others show; where that proves wrong or
 * unfounded, the file is read again.
 */
public final class Notation {
    private enum Reading {
        DECIMAL,
        THOUSANDS,
        AMBIGUOUS
    }

    private final char separator;
    private final boolean settled;
    private final Mark point;
    private final Mark comma;

    private Notation(char separator, boolean settled, Reading point, Reading comma) {
        this.separator = separator;
        this.settled = settled;
        this.point = new Mark(point);
        this.comma = new Mark(comma);
    }

    /** One pass through a file. */
    public interface Pass<T> {
        T read(Notation notation) throws UnreadableException;
    }

    /** Reads a file whose cells are split at the given character, and again where its numbers call for it. */
    public static <T> T settle(char separator, Pass<T> pass) throws UnreadableException {
        var first = new Notation(separator, false, Reading.DECIMAL, Reading.DECIMAL);
        T result = pass.read(first);
        Optional<Notation> corrected = first.corrected();
        return corrected.isPresent() ? pass.read(corrected.get()) : result;
    }

    /** For a file whose decimal mark is stated. */
    public static Notation withDecimalMark(char mark) {
        return mark == ','
                ? new Notation(';', true, Reading.THOUSANDS, Reading.DECIMAL)
                : new Notation(',', true, Reading.DECIMAL, Reading.THOUSANDS);
    }

    /** For a single typed cell, which has no other numbers to go by. */
    public static Notation alone() {
        return new Notation('\t', true, Reading.DECIMAL, Reading.AMBIGUOUS);
    }

    /** The notation to read the file with again, where the first reading may have got a number wrong. */
    private Optional<Notation> corrected() {
        Reading points = pointReading();
        Reading commas = comma.against(point, Reading.AMBIGUOUS);
        boolean wrong = point.doubted && points != Reading.DECIMAL || comma.doubted && commas != Reading.DECIMAL;
        return wrong && !settled ? Optional.of(new Notation(separator, true, points, commas)) : Optional.empty();
    }

    private Reading pointReading() {
        // Semicolons come from countries that write 1.234 for a thousand and more; commas from those that never do.
        Reading reading = point.against(comma, separator == ';' ? Reading.AMBIGUOUS : Reading.DECIMAL);
        return separator == ',' && reading == Reading.THOUSANDS ? Reading.AMBIGUOUS : reading;
    }

    void noteDecimal(char mark) {
        (mark == '.' ? point : comma).shownDecimal = true;
    }

    /** Whether the mark in a number such as 1,234 is its decimal mark. */
    boolean isDecimal(char mark, String number) throws UnreadableException {
        Mark used = mark == '.' ? point : comma;
        if (used.reading == Reading.AMBIGUOUS) {
            String whole = number.replace(String.valueOf(mark), "");
            throw new UnreadableException("number.ambiguous", number, whole, number + "0");
        }
        used.doubted = true;
        return used.reading == Reading.DECIMAL;
    }

    /** Whether the mark in a number such as 1.234 is known, or for now taken, to be its decimal mark. */
    boolean takesAsDecimal(char mark) {
        Mark used = mark == '.' ? point : comma;
        used.doubted = true;
        return used.reading == Reading.DECIMAL;
    }

    private static final class Mark {
        private final Reading reading;
        private boolean shownDecimal;
        private boolean doubted;

        Mark(Reading reading) {
            this.reading = reading;
        }

        Reading against(Mark other, Reading withoutEvidence) {
            if (other.shownDecimal) {
                return shownDecimal ? Reading.AMBIGUOUS : Reading.THOUSANDS;
            }
            return shownDecimal ? Reading.DECIMAL : withoutEvidence;
        }
    }
}
