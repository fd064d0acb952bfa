package org.soilbench.sheets;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.engine.Engine;
import org.soilbench.engine.data.Data;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.engine.data.TableForm;
import org.soilbench.engine.text.Text;
import org.soilbench.sheets.Names.Match;
import org.soilbench.sheets.cells.Row;
import org.soilbench.sheets.cells.Rows;
import org.soilbench.sheets.cells.UnreadableException;
import org.soilbench.sheets.typed.Heading;
import org.soilbench.sheets.typed.Notation;
import org.soilbench.sheets.typed.Plain;

/** One reading of the rows below a sheet's type: its fields, and then its tables. */
final class SheetParser {
    /** What a sheet holds. */
    record Contents(Data header, Data input, Origin origin) {}

    private final String type;
    private final Vocabulary vocabulary;
    private final String name;
    private final Notation notation;
    private final int rowsAtMost;

    private final Map<String, Object> header = new LinkedHashMap<>();
    private final Map<String, Object> fields = new LinkedHashMap<>();
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<Place, Integer> labelRows = new HashMap<>();
    private final Map<String, RowNumbers> tableRows = new HashMap<>();

    private @Nullable TableForm table;
    private @Nullable TableReader readings;
    private RowNumbers rowNumbers = new RowNumbers();
    private int previousRow;

    SheetParser(String type, Vocabulary vocabulary, String name, Notation notation, int rowsAtMost) {
        this.type = type;
        this.vocabulary = vocabulary;
        this.name = name;
        this.notation = notation;
        this.rowsAtMost = rowsAtMost;
    }

    Contents parse(Rows rows, int typeRow) throws UnreadableException {
        labelRows.put(Place.field(Vocabulary.TYPE), typeRow);
        for (Row row = rows.next(); row != null; row = rows.next()) {
            try {
                take(row);
            } catch (UnreadableException fault) {
                throw fault.inRow(row.number());
            }
            previousRow = row.number();
        }
        closeTable();
        var origin = new Origin(name, labelRows, tableRows);
        return new Contents(new Data(header, Map.of()), new Data(fields, tables), origin);
    }

    /** Reads on to the row that names the module, and gives it; null where there is none. */
    static @Nullable Row typeRow(Rows rows) throws UnreadableException {
        Row row = rows.next();
        while (row != null && !Vocabulary.isType(row.text(row.nextFilled(0)))) {
            row = rows.next();
        }
        return row;
    }

    /** The column of the one value that follows a label, or the row's size. Merged cells leave gaps before it. */
    static int valueColumn(Row row) throws UnreadableException {
        int value = row.nextFilled(row.nextFilled(0) + 1);
        int extra = row.nextFilled(value + 1);
        if (extra < row.size()) {
            throw new UnreadableException("field.extra", UnreadableException.quote(row.text(extra)));
        }
        return value;
    }

    private void take(Row row) throws UnreadableException {
        int first = row.nextFilled(0);
        if ("[［【".indexOf(row.charAt(first, 0)) >= 0 && opensTable(row, first)) {
            return;
        }
        TableForm open = table;
        TableReader reader = readings;
        if (open == null) {
            readField(row, row.text(first));
        } else if (reader == null) {
            readings = new TableReader(TableReader.feeds(row, vocabulary.columnsOf(open)), notation, rowsAtMost);
        } else if (!reader.takeUnits(row)) {
            refuseStrayField(row, first, reader);
            if (!open.series()) {
                reader.refuseSummary(row);
            }
            reader.addWhole(row);
            rowNumbers.add(row.number());
        }
    }

    private void readField(Row row, String label) throws UnreadableException {
        if (Vocabulary.isType(label)) {
            claim(Place.field(Vocabulary.TYPE), "field.repeated", Text.of(Vocabulary.TYPE), row);
        }
        Match<Field> match = vocabulary.fields().match(label);
        if (match == null) {
            throw unknownField(label);
        }
        String field = match.declared().name();
        claim(Place.field(field), "field.repeated", match.declared().sheetLabel(), row);
        // A module may declare a field of the header, such as the depth, and then both have it.
        store(vocabulary.form().field(field), match.unit(), row, fields);
        store(Engine.HEADER.field(field), match.unit(), row, header);
    }

    private void store(Optional<Field> declared, String unit, Row row, Map<String, Object> values)
            throws UnreadableException {
        if (declared.isEmpty()) {
            return;
        }
        Field field = declared.get();
        try {
            var reader = new CellReader(field, unit, notation);
            int column = valueColumn(row);
            if (!row.isEmpty(column)) {
                values.put(field.name(), reader.value(row, column));
            }
        } catch (UnreadableException fault) {
            throw fault.inColumn(field.sheetLabel());
        }
    }

    private UnreadableException unknownField(String text) {
        String label = Heading.of(text).label();
        if (vocabulary.tables().find(label) != null) {
            return new UnreadableException("label.tableAsField", label);
        }
        for (TableForm other : vocabulary.form().tables()) {
            if (vocabulary.columnsOf(other).find(label) != null) {
                return new UnreadableException("label.columnAsField", label, other.sheetLabel());
            }
        }
        return vocabulary.fields().unknown("label.field", text, type);
    }

    /** Under a table whose first column is a name, a field would otherwise pass for one more row. */
    private void refuseStrayField(Row row, int first, TableReader reader) throws UnreadableException {
        if (row.size() != first + 2 || !Character.isLetter(row.charAt(first, 0))) {
            return;
        }
        Match<Field> match = vocabulary.fields().match(row.text(first));
        if (match != null && (reader.width() != 2 || !match.unit().isEmpty() || row.number() > previousRow + 1)) {
            throw new UnreadableException("field.afterTable")
                    .inColumn(match.declared().sheetLabel());
        }
    }

    private boolean opensTable(Row row, int first) throws UnreadableException {
        String text = Plain.of(row.text(first));
        if (!text.endsWith("]")) {
            return false;
        }
        String label = text.substring(1, text.length() - 1);
        TableForm found = vocabulary.tables().find(label);
        int extra = row.nextFilled(first + 1);
        if (found == null) {
            if (extra < row.size()) {
                return false;
            }
            throw vocabulary.tables().unknown("label.table", label, type);
        }
        if (extra < row.size()) {
            throw new UnreadableException("table.extra", UnreadableException.quote(row.text(extra)));
        }
        claim(Place.table(found.name()), "table.repeated", found.sheetLabel(), row);
        closeTable();
        table = found;
        rowNumbers = new RowNumbers();
        rowNumbers.from(name);
        return true;
    }

    private void closeTable() {
        TableForm open = table;
        TableReader reader = readings;
        if (open != null && reader != null) {
            tables.put(open.name(), reader.build());
            tableRows.put(open.name(), rowNumbers);
        }
        readings = null;
    }

    private void claim(Place place, String key, Text label, Row row) throws UnreadableException {
        Integer earlier = labelRows.putIfAbsent(place, row.number());
        if (earlier != null) {
            throw new UnreadableException(key, earlier).inColumn(label);
        }
    }
}
