package org.soilbench.sheets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Failure;
import org.soilbench.sheets.ImportProfile.Mapping;
import org.soilbench.sheets.cells.Grid;
import org.soilbench.sheets.cells.Row;
import org.soilbench.sheets.cells.Rows;
import org.soilbench.sheets.cells.TextGrid;
import org.soilbench.sheets.cells.UnreadableException;
import org.soilbench.sheets.typed.Heading;
import org.soilbench.sheets.typed.Labels;
import org.soilbench.units.Unit;

/**
 * A first profile for a logger file, for a person to check and complete. A column is mapped only where one heading
 * alone suits it.
 *
 * @param headings all those of the file, as a mapping names them
 * @param firstRows the first rows under them, as they stand in the file
 */
public record Proposal(ImportProfile profile, List<String> headings, List<List<String>> firstRows) {
    private static final int PREVIEW_ROWS = 20;
    private static final Pattern READING = Pattern.compile("[-+−]?[.,]?\\d[\\d.,:]*([eE][-+]?\\d+)?");
    private static final Pattern STAGE = Pattern.compile("(stage|step|階段)(number|no)?");
    private static final ImportProfile UNKNOWN = new ImportProfile("", "", "", "", "", 0, "", "", List.of());

    /** Looks at the start of a file, to fill the given table. */
    public static Proposal of(Path path, TableForm table) throws Failure {
        return of(path, table, UNKNOWN);
    }

    /** The same, with the encoding, the separator and the header row that a profile states. */
    public static Proposal of(Path path, TableForm table, ImportProfile stated) throws Failure {
        try (LoggerFile file = LoggerFile.open(path, stated)) {
            Grid grid = file.grid();
            List<List<String>> rows = start(grid, stated.headerRow());
            if (grid instanceof TextGrid text
                    && stated.separator().isEmpty()
                    && rows.stream().skip(rows.size() / 2).allMatch(row -> row.size() == 1)) {
                grid = text.separatedBy(' ');
                rows = start(grid, stated.headerRow());
            }
            int first = firstReading(rows);
            int found = first > 1 && isUnits(rows.get(first - 1)) ? first - 2 : first - 1;
            return of(
                    rows,
                    stated.headerRow() > 0 ? 0 : found,
                    grid instanceof TextGrid ? separatorName(grid.separator()) : "",
                    table);
        } catch (UnreadableException fault) {
            throw Origin.failure(path.toString(), fault);
        }
    }

    /** The unit that the file gives a column, in its heading or in the row below; empty where it gives none. */
    public String unitOf(String heading) {
        try {
            int at = LoggerFile.position(headings, heading);
            List<String> below = firstRows.isEmpty() ? List.of() : firstRows.getFirst();
            return Stream.of(
                            at < headings.size() ? Heading.of(headings.get(at)).unit() : "",
                            at < below.size() && isUnits(below) ? TableReader.unitIn(below.get(at)) : "")
                    .filter(TableReader::isUnit)
                    .findFirst()
                    .orElse("");
        } catch (UnreadableException noSuchColumn) {
            return "";
        }
    }

    private static Proposal of(List<List<String>> rows, int header, String separator, TableForm table) throws Failure {
        List<String> headings = header < 0 ? numbered(rows.getFirst().size()) : rows.get(header);
        List<List<String>> preview = rows.subList(header + 1, Math.min(rows.size(), header + 1 + PREVIEW_ROWS));
        for (String name : ImportProfile.SHIPPED) {
            ImportProfile shipped = ImportProfile.find(name);
            if (suits(shipped, headings, table)) {
                return new Proposal(shipped, headings, preview);
            }
        }
        List<Mapping> mappings = new ArrayList<>();
        List<String> free = new ArrayList<>(headings);
        for (boolean exactly : new boolean[] {true, false}) {
            map(table, free, exactly, mappings);
        }
        String stage = free.stream()
                .filter(text -> STAGE.matcher(Labels.key(text)).matches())
                .findFirst()
                .orElse("");
        String label = table.sheetLabel().english();
        return new Proposal(new ImportProfile("", label, "", separator, "", 0, stage, "", mappings), headings, preview);
    }

    private static List<List<String>> start(Grid grid, int fromRow) throws UnreadableException {
        List<List<String>> start = new ArrayList<>();
        try (Rows rows = grid.rows()) {
            for (Row row = rows.next(); row != null && row.number() <= LoggerFile.SEARCHED_ROWS; row = rows.next()) {
                if (row.number() >= fromRow) {
                    start.add(row.texts());
                }
            }
        }
        return start;
    }

    /** Where the longest run of rows of numbers starts. A row of "label, value" above it has one number at most. */
    private static int firstReading(List<List<String>> rows) throws UnreadableException {
        int best = 0;
        int longest = 0;
        int run = 0;
        for (int i = 0; i < rows.size(); i++) {
            long numbers = rows.get(i).stream()
                    .filter(cell -> READING.matcher(cell).matches())
                    .count();
            run = numbers >= Math.min(2, rows.get(i).size()) ? run + 1 : 0;
            if (run > longest) {
                longest = run;
                best = i - run + 1;
            }
        }
        if (longest == 0) {
            throw new UnreadableException("logger.noReadings");
        }
        return best;
    }

    private static boolean isUnits(List<String> row) {
        return 2
                        * row.stream()
                                .filter(cell -> TableReader.isUnit(TableReader.unitIn(cell)))
                                .count()
                >= row.size();
    }

    private static boolean suits(ImportProfile profile, List<String> headings, TableForm table) {
        var columns = new Names<>(table.columns());
        List<String> wanted = profile.columns().stream().map(Mapping::heading).toList();
        return LoggerFile.found(headings, wanted) == wanted.size()
                && profile.columns().stream().allMatch(m -> m.optional() || columns.find(m.feeds()) != null);
    }

    private static void map(TableForm table, List<String> free, boolean exactly, List<Mapping> mappings) {
        for (Field column : table.columns()) {
            String label = column.sheetLabel().english();
            if (mappings.stream().noneMatch(mapping -> mapping.feeds().equals(label))) {
                soleHeading(column, free, exactly).ifPresent(heading -> {
                    mappings.add(Mapping.of(label, heading));
                    free.remove(heading);
                });
            }
        }
    }

    private static Optional<String> soleHeading(Field column, List<String> headings, boolean exactly) {
        List<String> suited = headings.stream()
                .filter(text -> isNamed(column, Labels.key(Heading.of(text).label()), exactly))
                .filter(text -> hasUnitFor(column, Heading.of(text).unit()))
                .toList();
        return suited.size() == 1 ? Optional.of(suited.getFirst()) : Optional.empty();
    }

    private static boolean isNamed(Field column, String heading, boolean exactly) {
        return column.sheetLabel().byLanguage().values().stream()
                .map(Labels::key)
                .anyMatch(label -> exactly
                        ? label.equals(heading)
                        : Math.min(label.length(), heading.length()) > 3
                                && (heading.contains(label) || label.contains(heading)));
    }

    private static boolean hasUnitFor(Field column, String unit) {
        return !TableReader.isUnit(unit) || Unit.of(unit).convertsTo(Unit.of(column.unit()));
    }

    private static List<String> numbered(int columns) {
        List<String> headings = new ArrayList<>();
        for (int column = 1; column <= columns; column++) {
            headings.add("#" + column);
        }
        return headings;
    }

    private static String separatorName(char separator) {
        return LoggerFile.SEPARATORS.entrySet().stream()
                .filter(entry -> entry.getValue() == separator)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }
}
