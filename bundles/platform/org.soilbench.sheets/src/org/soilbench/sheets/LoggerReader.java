package org.soilbench.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.soilbench.engine.data.Field;
import org.soilbench.engine.data.Table;
import org.soilbench.sheets.ImportProfile.Mapping;
import org.soilbench.sheets.TableReader.Feed;
import org.soilbench.sheets.cells.Row;
import org.soilbench.sheets.cells.Rows;
import org.soilbench.sheets.cells.UnreadableException;
import org.soilbench.sheets.typed.Heading;
import org.soilbench.sheets.typed.Notation;
import org.soilbench.units.Unit;

/** Reads the rows of one stage from one logger file, in the table's units but with the logger's signs and zeros. */
final class LoggerReader {
    /** @param stage the one that was taken; empty for every row */
    record Taken(Table rows, RowNumbers numbers, String stage) {}

    private final LoggerFile file;
    private final Wiring wiring;
    private final String stageColumn;
    private final List<String> wanted;

    LoggerReader(LoggerFile file, Wiring wiring, String stageColumn) {
        this.file = file;
        this.wiring = wiring;
        this.stageColumn = stageColumn;
        wanted = Stream.concat(wiring.mappings().values().stream().map(Mapping::heading), Stream.of(stageColumn))
                .filter(heading -> !heading.isEmpty())
                .toList();
    }

    Taken read(String stage) throws UnreadableException {
        String value = stage.equalsIgnoreCase(ImportProfile.LAST_STAGE) ? lastStage() : stage;
        Taken taken = file.read(notation -> read(value, notation));
        if (taken.rows().size() == 0) {
            throw value.isEmpty()
                    ? new UnreadableException("logger.noReadings")
                    : new UnreadableException("logger.noStage", UnreadableException.quote(value), stageColumn);
        }
        return taken;
    }

    private String lastStage() throws UnreadableException {
        try (Rows rows = file.grid().rows()) {
            int column = LoggerFile.position(file.headings(rows, wanted), stageColumn);
            String last = "";
            for (Row row = rows.next(); row != null; row = rows.next()) {
                last = row.isEmpty(column) || row.holds(column, last) ? last : row.text(column);
            }
            return last;
        }
    }

    private Taken read(String stage, Notation notation) throws UnreadableException {
        try (Rows rows = file.grid().rows()) {
            List<String> headings = file.headings(rows, wanted);
            int stageAt = stage.isEmpty() ? 0 : LoggerFile.position(headings, stageColumn);
            var reader = new TableReader(feeds(headings), notation, file.grid().rowsAtMost());
            var numbers = new RowNumbers();
            boolean first = true;
            for (Row row = rows.next(); row != null; row = rows.next()) {
                try {
                    boolean units = first && reader.takeUnits(row);
                    if (!units && (stage.isEmpty() || isStage(row, stageAt, stage))) {
                        checkWidth(row, headings);
                        reader.add(row);
                        numbers.add(row.number());
                    }
                } catch (UnreadableException fault) {
                    throw fault.inRow(row.number());
                }
                first = false;
            }
            return new Taken(reader.build(), numbers, stage);
        }
    }

    /** Some loggers write stage 3 as 3.000. */
    private static boolean isStage(Row row, int column, String stage) {
        if (row.length(column) <= stage.length() || ".,".indexOf(row.charAt(column, stage.length())) < 0) {
            return row.holds(column, stage);
        }
        return row.text(column).replaceFirst("[.,]0+$", "").equals(stage);
    }

    /** More cells than headings mean that the columns have slipped, as they do where a comma is both marks. */
    private static void checkWidth(Row row, List<String> headings) throws UnreadableException {
        if (!headings.isEmpty() && row.size() > headings.size()) {
            throw new UnreadableException("logger.tooWide", row.size(), headings.size());
        }
    }

    private List<Feed> feeds(List<String> headings) throws UnreadableException {
        List<Feed> feeds = new ArrayList<>();
        for (Map.Entry<Field, Mapping> entry : wiring.mappings().entrySet()) {
            Field field = entry.getKey();
            Mapping mapping = entry.getValue();
            if (!mapping.heading().isEmpty()) {
                int at = LoggerFile.position(headings, mapping.heading());
                String heading = at < headings.size() ? headings.get(at) : "";
                feeds.add(new Feed(at, field.sheetLabel(), field, unit(field, mapping, heading)));
            }
        }
        return feeds;
    }

    private static String unit(Field field, Mapping mapping, String heading) throws UnreadableException {
        String inFile = Heading.of(heading).unit();
        String stated = mapping.unit();
        if (!field.isNumeric() || stated.isEmpty() && field.unit().isEmpty() && !TableReader.isUnit(inFile)) {
            return "";
        }
        if (stated.isEmpty()) {
            return inFile.isEmpty() ? Heading.of(mapping.heading()).unit() : inFile;
        }
        if (TableReader.isUnit(inFile)
                && TableReader.isUnit(stated)
                && !Unit.of(stated).equals(Unit.of(inFile))) {
            throw new UnreadableException("unit.twice", stated, inFile).inColumn(field.sheetLabel());
        }
        return stated;
    }
}
