package org.soilbench.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Failure;
import org.soilbench.sheets.TableReader.Feed;
import org.soilbench.sheets.cells.Grid;
import org.soilbench.sheets.cells.Row;
import org.soilbench.sheets.cells.Rows;
import org.soilbench.sheets.cells.TextGrid;
import org.soilbench.sheets.cells.UnreadableException;
import org.soilbench.sheets.typed.Notation;
import org.soilbench.units.Unit;
import org.soilbench.units.UnitSystem;

/** Reads what is typed or pasted into an editor, by the rules for files. Values come in their field's own unit. */
public final class Typing {
    /** One cell of a spreadsheet's column: a number with commas in it, or words with a comma and a space. */
    private static final Pattern ONE_CELL = Pattern.compile(
            "[^,;]*|\\s*[-−]?[\\d. ]*\\d,\\d+\\s*|\\s*-?\\d{1,3}(,\\d{3})+(\\.\\d+)?\\s*|.*[,;] \\p{L}.*");

    /**
     * A pasted block.
     *
     * @param columns those that it fills, its empty cells included
     * @param headed whether its first row named them
     */
    public record Block(List<Field> columns, Table rows, boolean headed) {}

    private Typing() {}

    /**
     * One typed value, or null for none: "4.5 cm", "NP", "是", "114/3/14", "1:30:00".
     *
     * @param units those in which the editor shows numbers, and in which one with no unit is meant
     * @throws Failure with the cause alone: "'abc' is not a number"
     */
    public static @Nullable Object cell(Field field, String text, UnitSystem units) throws Failure {
        try {
            Row row = Row.of(text);
            if (row.isEmpty(0)) {
                return null;
            }
            // What is typed into a form is not guarded as a file's text is.
            return field.kind() == Field.Kind.TEXT
                    ? row.text(0)
                    : new CellReader(field, shownUnit(field, units), Notation.alone()).value(row, 0);
        } catch (UnreadableException fault) {
            throw new Failure(Origin.cause(fault));
        }
    }

    /**
     * A block from the clipboard. Under a row of headings its cells go to the columns named, and without one to the given
     * columns. A number is in the unit shown unless its cell or its heading names another. Empty rows keep their place.
     *
     * @param fromCursor the editor's columns from the selected one rightwards
     */
    public static Block block(TableForm table, List<Field> fromCursor, String text, UnitSystem units) throws Failure {
        TextGrid detected = TextGrid.of(text, label -> new Names<>(table.columns()).match(label) != null);
        boolean oneColumn = text.lines().allMatch(line -> ONE_CELL.matcher(line).matches());
        try {
            boolean headed = isHeaded(detected, new Names<>(table.columns()), fromCursor);
            Grid grid = oneColumn && !headed ? detected.separatedBy('\t') : detected;
            List<Feed> feeds = headed ? namedFeeds(grid, table) : feedsInOrder(grid, fromCursor);
            Table rows = Notation.settle(grid.separator(), notation -> read(grid, feeds, headed, notation, units));
            return new Block(feeds.stream().map(Feed::field).toList(), rows, headed);
        } catch (UnreadableException fault) {
            throw Origin.failure(Origin.MESSAGES.text("source.clipboard"), fault);
        }
    }

    /** A row with any heading in it is one of headings, so that a misspelt one is refused and not pasted as a text. */
    private static boolean isHeaded(Grid grid, Names<Field> columns, List<Field> fromCursor)
            throws UnreadableException {
        try (Rows rows = grid.rows()) {
            Row first = rows.next();
            List<String> cells = first == null ? List.of() : first.texts();
            for (int i = 0; i < cells.size(); i++) {
                Names.Match<Field> match = columns.match(cells.get(i));
                boolean mayBeValue = i < fromCursor.size() && !fromCursor.get(i).isNumeric();
                if (match != null && (!mayBeValue || match.declared().equals(fromCursor.get(i)))) {
                    return true;
                }
            }
            return !cells.isEmpty() && cells.stream().allMatch(cell -> columns.match(cell) != null);
        }
    }

    private static List<Feed> namedFeeds(Grid grid, TableForm table) throws UnreadableException {
        try (Rows rows = grid.rows()) {
            Row header = rows.next();
            return header == null ? List.of() : TableReader.feeds(header, new Names<>(table.columns()));
        }
    }

    private static List<Feed> feedsInOrder(Grid grid, List<Field> columns) throws UnreadableException {
        List<Feed> feeds = new ArrayList<>();
        try (Rows rows = grid.rows()) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (row.size() > columns.size()) {
                    throw new UnreadableException("paste.tooWide", row.size(), columns.size()).inRow(row.number());
                }
                for (int at = feeds.size(); at < row.size(); at++) {
                    Field field = columns.get(at);
                    feeds.add(new Feed(at, field.sheetLabel(), field, ""));
                }
            }
        }
        return feeds;
    }

    private static Table read(Grid grid, List<Feed> feeds, boolean headed, Notation notation, UnitSystem units)
            throws UnreadableException {
        var reader = new TableReader(feeds, notation, 0);
        reader.assumeUnits(field -> shownUnit(field, units));
        try (Rows rows = grid.rows()) {
            Row header = headed ? rows.next() : null;
            int expected = header == null ? 1 : lineAfter(header);
            for (Row row = rows.next(); row != null; row = rows.next()) {
                try {
                    for (; expected < row.number(); expected++) {
                        reader.add(Row.blank());
                    }
                    if (!headed || !reader.takeUnits(row)) {
                        reader.addWhole(row);
                    }
                } catch (UnreadableException fault) {
                    throw fault.inRow(row.number());
                }
                expected = lineAfter(row);
            }
        }
        return reader.build();
    }

    private static int lineAfter(Row row) {
        return row.number() + (int) String.join(" ", row.texts()).lines().count();
    }

    private static String shownUnit(Field field, UnitSystem units) {
        return units.display(Unit.of(field.unit())).toString();
    }
}
