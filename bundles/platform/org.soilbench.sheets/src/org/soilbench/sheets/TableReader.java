package org.soilbench.sheets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.Names.Match;
import org.soilbench.sheets.cells.Row;
import org.soilbench.sheets.cells.UnreadableException;
import org.soilbench.sheets.typed.Heading;
import org.soilbench.sheets.typed.Labels;
import org.soilbench.sheets.typed.Notation;
import org.soilbench.sheets.typed.Plain;
import org.soilbench.units.Unit;
import org.soilbench.units.UnitException;

/** Reads the rows of one table into its columns. */
final class TableReader {
    /**
     * A column of the file that feeds one of the table.
     *
     * @param label how messages name it
     * @param unit as written; empty for the field's own
     */
    record Feed(int position, Text label, Field field, String unit) {}

    private static final List<String> SUMMARIES =
            List.of("total", "totals", "sum", "mean", "average", "合計", "總計", "平均", "平均值");

    private final Feed[] feeds;
    private final ColumnBuilder[] builders;
    private final Notation notation;
    private final int rowsAtMost;
    private int size;

    TableReader(List<Feed> feeds, Notation notation, int rowsAtMost) throws UnreadableException {
        this.feeds = feeds.toArray(Feed[]::new);
        this.builders = new ColumnBuilder[feeds.size()];
        this.notation = notation;
        this.rowsAtMost = rowsAtMost;
        for (int i = 0; i < builders.length; i++) {
            start(i, feeds.get(i).unit());
        }
    }

    /** The columns that a header row names. An unknown or repeated heading is refused. */
    static List<Feed> feeds(Row header, Names<Field> columns) throws UnreadableException {
        Map<String, Feed> feeds = new LinkedHashMap<>();
        for (int at = header.nextFilled(0); at < header.size(); at = header.nextFilled(at + 1)) {
            Match<Field> match = columns.match(header.text(at));
            if (match == null) {
                throw columns.unknown("label.column", header.text(at), "");
            }
            Field field = match.declared();
            var feed = new Feed(at, field.sheetLabel(), field, match.unit());
            if (feeds.put(field.name(), feed) != null) {
                throw new UnreadableException("column.repeated").inColumn(feed.label());
            }
        }
        return List.copyOf(feeds.values());
    }

    /** The text of a cell in a row of units, without the brackets that it may have. */
    static String unitIn(String cell) {
        String text = Plain.of(cell);
        return text.matches("[(\\[].*[)\\]]")
                ? text.substring(1, text.length() - 1).strip()
                : text;
    }

    /** Gives a unit to each column whose heading names none. A row of units still prevails. */
    void assumeUnits(Function<Field, String> units) throws UnreadableException {
        for (int i = 0; i < feeds.length; i++) {
            if (feeds[i].unit().isEmpty()) {
                start(i, units.apply(feeds[i].field()));
            }
        }
    }

    int width() {
        return feeds.length;
    }

    /** Takes a row whose every cell belongs to a column. */
    void addWhole(Row row) throws UnreadableException {
        int next = row.nextFilled(0);
        for (Feed feed : feeds) {
            next = next == feed.position() ? row.nextFilled(next + 1) : next;
        }
        if (next < row.size()) {
            throw new UnreadableException("column.unnamed", UnreadableException.quote(row.text(next)), next + 1);
        }
        add(row);
    }

    /** Under a column of names, a spreadsheet's row of totals would pass for one more reading. */
    void refuseSummary(Row row) throws UnreadableException {
        String name = row.text(feeds[0].position());
        if (size > 1
                && feeds[0].field().kind() == Field.Kind.TEXT
                && SUMMARIES.contains(Labels.key(Heading.of(name).label()))) {
            throw new UnreadableException("table.summary", UnreadableException.quote(name));
        }
    }

    /** Takes the columns' cells from a row, and leaves the others. */
    void add(Row row) throws UnreadableException {
        for (int i = 0; i < feeds.length; i++) {
            try {
                builders[i].add(row, feeds[i].position());
            } catch (UnreadableException fault) {
                throw fault.inColumn(feeds[i].label());
            }
        }
        size++;
    }

    /** Where the row under the headings holds the columns' units and no readings, takes them and says so. */
    boolean takeUnits(Row row) throws UnreadableException {
        if (size > 0 || !holdsUnits(row)) {
            return false;
        }
        for (int i = 0; i < feeds.length; i++) {
            String unit = unitIn(row.text(feeds[i].position()));
            String written = feeds[i].unit();
            if (isUnit(unit)) {
                if (!written.isEmpty() && !Unit.of(written).equals(Unit.of(unit))) {
                    throw new UnreadableException("unit.twice", written, unit).inColumn(feeds[i].label());
                }
                start(i, unit);
            }
        }
        return true;
    }

    Table build() {
        Map<String, Column> columns = new LinkedHashMap<>();
        for (int i = 0; i < feeds.length; i++) {
            columns.put(feeds[i].field().name(), builders[i].build());
        }
        return new Table(size, columns);
    }

    private void start(int index, String unit) throws UnreadableException {
        try {
            builders[index] = new ColumnBuilder(new CellReader(feeds[index].field(), unit, notation), rowsAtMost);
        } catch (UnreadableException fault) {
            throw fault.inColumn(feeds[index].label());
        }
    }

    private boolean holdsUnits(Row row) {
        boolean any = false;
        for (Feed feed : feeds) {
            String text = unitIn(row.text(feed.position()));
            if (feed.field().isNumeric() && isUnit(text)) {
                any = true;
            } else if (!text.isEmpty() && !text.equals("-")) {
                return false;
            }
        }
        return any;
    }

    static boolean isUnit(String text) {
        if (text.isEmpty() || Character.isDigit(text.charAt(0)) && !text.startsWith("1/")) {
            return false;
        }
        try {
            return !Unit.parse(text).pretty().isEmpty();
        } catch (UnitException none) {
            return false;
        }
    }
}
