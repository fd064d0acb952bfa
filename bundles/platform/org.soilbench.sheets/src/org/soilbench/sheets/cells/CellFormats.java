package org.soilbench.sheets.cells;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.soilbench.sheets.cells.Row.Kind;

/** A workbook stores dates, times and percentages as plain numbers; only the cell's format tells them apart. */
final class CellFormats {
    private enum Meaning {
        NUMBER,
        PERCENT,
        DATE,
        TIME
    }

    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z/0_]+[!?])");
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    /** Quoted text, escaped characters, padding, and brackets other than those of elapsed time. */
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|g/通用格式|e[+-]");

    /** The built-in formats of East Asian editions, which a file names by number only (ECMA-376, 18.8.30). */
    private static final Pattern EASTERN_DATES = Pattern.compile("2[7-9]|3[016]|5[0-478]");

    private static final Pattern EASTERN_TIMES = Pattern.compile("3[2-5]|5[56]");
    private static final int LAST_DAY = 2_958_465;

    private final LocalDate dayZero;
    private final Map<Integer, Meaning> meanings = new HashMap<>();

    CellFormats(boolean from1904) {
        dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    Shown show(Cell cell) {
        return switch (cell.getValue()) {
            case BigDecimal number -> show(number, meaning(cell));
            case null -> withoutValue(cell);
            case Object other -> {
                String text = other.toString();
                boolean failed = cell.getType() == CellType.ERROR
                        || cell.getType() == CellType.FORMULA
                                && ERROR.matcher(text).matches();
                yield new Shown(unescaped(text), failed ? Kind.ERROR : Kind.TEXT);
            }
        };
    }

    private static Shown withoutValue(Cell cell) {
        String raw = cell.getRawValue();
        if (raw != null && !raw.isEmpty()) {
            return new Shown(raw, Kind.ERROR);
        }
        // A formula whose result is the empty text has an empty value too, and then it quotes one.
        boolean uncalculated =
                cell.getFormula() != null && (raw == null || !cell.getFormula().contains("\"\""));
        return uncalculated ? new Shown("=" + cell.getFormula(), Kind.UNCALCULATED) : Shown.NOTHING;
    }

    private Shown show(BigDecimal number, Meaning meaning) {
        double value = number.doubleValue();
        if (!Double.isFinite(value)) {
            return new Shown("#NUM!", Kind.ERROR);
        }
        boolean inCalendar = value >= 0 && value <= LAST_DAY;
        if (meaning == Meaning.DATE && inCalendar) {
            return new Shown(dayZero.plusDays((long) value).toString(), Kind.TEXT);
        }
        if (meaning == Meaning.TIME && inCalendar) {
            return new Shown(elapsed(value), Kind.TEXT);
        }
        // The shortest text of the same double: Excel stores 4.35 as 4.3499999999999996.
        String text = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        return new Shown(text, meaning == Meaning.PERCENT ? Kind.PERCENT : Kind.NUMBER);
    }

    private static String elapsed(double days) {
        long millis = BigDecimal.valueOf(days * 86_400_000)
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        String clock = String.format(
                Locale.ROOT, "%d:%02d:%02d", millis / 3_600_000, millis / 60_000 % 60, millis / 1000 % 60);
        return millis % 1000 == 0 ? clock : String.format(Locale.ROOT, "%s.%03d", clock, millis % 1000);
    }

    private Meaning meaning(Cell cell) {
        Integer id = cell.getDataFormatId();
        return id == null ? Meaning.NUMBER : meanings.computeIfAbsent(id, key -> meaning(key, cell));
    }

    private static Meaning meaning(int id, Cell cell) {
        String format = cell.getDataFormatString();
        if (format == null) {
            if (EASTERN_DATES.matcher(Integer.toString(id)).matches()) {
                return Meaning.DATE;
            }
            return EASTERN_TIMES.matcher(Integer.toString(id)).matches() ? Meaning.TIME : Meaning.NUMBER;
        }
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (codes.matches(".*[hs].*") && !codes.matches(".*[yde].*") || codes.contains("[m")) {
            return Meaning.TIME;
        }
        if (codes.matches(".*[ydem].*")) {
            return Meaning.DATE;
        }
        return codes.contains("%") ? Meaning.PERCENT : Meaning.NUMBER;
    }

    /** Control characters are stored as _x000D_ and the like. */
    private static String unescaped(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
