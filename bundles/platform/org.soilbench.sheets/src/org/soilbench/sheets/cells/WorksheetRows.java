package org.soilbench.sheets.cells;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** The rows of a worksheet. A cell that is merged down several rows, such as a specimen's name, holds in each. */
final class WorksheetRows implements Rows {
    private record Merged(int lastRow, Shown content) {}

    private final Stream<org.dhatim.fastexcel.reader.Row> stream;
    private final Iterator<org.dhatim.fastexcel.reader.Row> source;
    private final Deque<CellRangeAddress> mergesAhead = new ArrayDeque<>();
    private final Map<Integer, Merged> mergedByColumn = new HashMap<>();
    private final CellFormats formats;
    private final Row row = new Row();

    WorksheetRows(Stream<org.dhatim.fastexcel.reader.Row> stream, List<CellRangeAddress> merges, boolean from1904) {
        this.stream = stream;
        source = stream.iterator();
        merges.stream()
                .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
                .forEach(mergesAhead::add);
        formats = new CellFormats(from1904);
    }

    @Override
    public @Nullable Row next() throws UnreadableException {
        try {
            while (source.hasNext()) {
                if (fill(source.next())) {
                    return row;
                }
            }
            return null;
        } catch (RuntimeException damaged) {
            throw new UnreadableException("file.damagedWorkbook");
        }
    }

    @Override
    public void close() {
        stream.close();
    }

    /** Whether the row holds anything of its own. */
    private boolean fill(org.dhatim.fastexcel.reader.Row cells) throws UnreadableException {
        int number = Math.max(cells.getRowNum(), row.number() + 1);
        row.clear(number);
        mergedByColumn.values().removeIf(merged -> merged.lastRow() < number);
        int width = cells.getCellCount();
        for (int column : mergedByColumn.keySet()) {
            width = Math.max(width, column + 1);
        }
        boolean filled = false;
        for (int column = 0; column < width; column++) {
            Merged merged = mergedByColumn.get(column);
            Shown content = merged != null ? merged.content() : content(cells, column);
            row.add(content.text(), content.kind());
            filled |= merged == null && !row.isEmpty(column);
        }
        while (!mergesAhead.isEmpty() && mergesAhead.peek().getFirstRow() < number) {
            CellRangeAddress range = mergesAhead.remove();
            if (range.getFirstRow() + 1 == number) {
                int column = range.getFirstColumn();
                mergedByColumn.put(column, new Merged(range.getLastRow() + 1, content(cells, column)));
            }
        }
        return filled;
    }

    private Shown content(org.dhatim.fastexcel.reader.Row cells, int column) {
        return cells.getOptionalCell(column).map(formats::show).orElse(Shown.NOTHING);
    }
}
