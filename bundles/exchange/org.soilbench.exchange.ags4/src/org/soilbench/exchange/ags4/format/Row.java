package org.soilbench.exchange.ags4.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A DATA line, immutable.
 *
 * @param cells by heading, without the empty ones
 * @param line where it starts in its file; 0 for a row that is in none
 */
public record Row(Map<String, Cell> cells, int line) {
    public static final Row EMPTY = new Row(Map.of(), 0);

    /** A row of headings and texts in turn. */
    public static Row of(String... headingsAndTexts) {
        Row row = EMPTY;
        for (int i = 0; i < headingsAndTexts.length; i += 2) {
            row = row.with(headingsAndTexts[i], headingsAndTexts[i + 1]);
        }
        return row;
    }

    /** The text under a heading; empty where there is none. */
    public String get(String heading) {
        Cell cell = cells.get(heading);
        return cell == null ? "" : cell.text();
    }

    public List<String> get(List<String> headings) {
        List<String> texts = new ArrayList<>(headings.size());
        headings.forEach(heading -> texts.add(get(heading)));
        return texts;
    }

    /** The same with another text, under the unit and type that the cell had. */
    public Row with(String heading, String text) {
        return with(heading, cells.getOrDefault(heading, Cell.of("")).with(text));
    }

    public Row with(String heading, Cell cell) {
        Map<String, Cell> changed = new LinkedHashMap<>(cells);
        changed.compute(heading, (name, old) -> cell.text().isEmpty() ? null : cell);
        return new Row(changed, line);
    }

    /** The same with another row's cells, which prevail. */
    public Row with(Row other) {
        Map<String, Cell> changed = new LinkedHashMap<>(cells);
        changed.putAll(other.cells);
        return new Row(changed, line);
    }

    public Row without(List<String> headings) {
        Map<String, Cell> changed = new LinkedHashMap<>(cells);
        headings.forEach(changed::remove);
        return new Row(changed, line);
    }

    public Row only(List<String> headings) {
        Map<String, Cell> changed = new LinkedHashMap<>(cells);
        changed.keySet().retainAll(headings);
        return new Row(changed, line);
    }
}
