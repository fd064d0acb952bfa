package org.soilbench.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.soilbench.report.part.Part;
import org.soilbench.report.part.Part.Cell;

/** Labelled values, set in as many columns as they fit. One with no value is left out. */
public final class Pairs {
    private static final double SIZE = 7.5;
    private static final double PADDING = 6;
    private static final double GUTTER = 12;

    /** A value longer than this, in points, is a text that needs a row of its own. */
    private static final double LONGEST_VALUE = 95;

    private record Pair(String label, String value, String unit) {}

    private final Setting setting;
    private final List<Pair> pairs = new ArrayList<>();

    /** Starts with no values. */
    public Pairs(Setting setting) {
        this.setting = setting;
    }

    /** Adds a text under the label of a name, as {@link Setting#label} gives it. */
    public Pairs add(String name, String value) {
        return add(setting.label(name), value, "");
    }

    /** Adds a value under a label that is printed as it is. */
    public Pairs add(String label, String value, String unit) {
        if (!value.isEmpty()) {
            pairs.add(new Pair(label, value, Listing.isNumber(value) ? setting.unit(unit) : ""));
        }
        return this;
    }

    /** As texts, read across three columns. A long one takes two, or all three. */
    public Part texts() {
        double label = Math.min(80, widest(pairs, Pair::label, false) + PADDING);
        double value = setting.width() / 3 - label;
        List<List<Cell>> rows = new ArrayList<>();
        List<Cell> row = new ArrayList<>();
        int used = 0;
        for (Pair pair : pairs) {
            double needed = Fonts.width(pair.value(), SIZE, false) + label + PADDING;
            int columns = (int) Math.min(3, Math.ceil(needed / (label + value)));
            if (used + columns > 3) {
                rows.add(stretched(row, 6));
                row = new ArrayList<>();
                used = 0;
            }
            row.add(Cell.of("label", pair.label()));
            row.add(Cell.spanning("text", 2 * columns - 1, Part.words("", pair.value())));
            used += columns;
        }
        if (row.isEmpty()) {
            return Part.NOTHING;
        }
        rows.add(stretched(row, 6));
        return Part.grid("pairs", List.of(label, value, label, value, label, value), List.of(), rows);
    }

    /** As figures with units, read down two or three columns, with long texts below them. */
    public Part figures(String valueStyle) {
        List<Pair> figures = pairs.stream().filter(pair -> !isLong(pair)).toList();
        List<List<Cell>> texts = pairs.stream()
                .filter(Pairs::isLong)
                .map(pair -> List.of(Cell.of("label", pair.label()), Cell.of("text", pair.value())))
                .toList();
        return Part.stack(
                "",
                figures.isEmpty() ? Part.NOTHING : columns(figures, valueStyle),
                texts.isEmpty() ? Part.NOTHING : Part.grid("", List.of(1.0, 3.0), List.of(), texts));
    }

    /** Side by side, each large under its label. */
    public Part tiles() {
        List<Double> widths = new ArrayList<>();
        List<Cell> cells = new ArrayList<>();
        for (Pair pair : pairs) {
            String value = (pair.value() + " " + pair.unit()).strip();
            boolean wordy = Fonts.width(value, 12, true) > 130;
            double needed = Math.max(Fonts.width(value, wordy ? 9 : 12, true), Fonts.width(pair.label(), 7, false));
            widths.add(Math.min(needed, 200) + 24);
            Part label = Part.words("tile-label", pair.label());
            cells.add(Cell.of("tile", Part.stack("", label, Part.words(wordy ? "tile-text" : "tile-value", value))));
        }
        return cells.isEmpty() ? Part.NOTHING : Part.grid("tiles", widths, List.of(), List.of(cells));
    }

    /** One to a line, for a cover. */
    Part large() {
        List<List<Cell>> rows = pairs.stream()
                .map(pair -> List.of(Cell.of("cover-label", pair.label()), Cell.of("cover-value", pair.value())))
                .toList();
        return Part.grid("", List.of(1.0, 3.0), List.of(), rows);
    }

    private Part columns(List<Pair> figures, String valueStyle) {
        List<List<Pair>> columns = split(figures, 3);
        if (columns.stream().mapToDouble(Pairs::natural).sum() + 2 * GUTTER > setting.width()) {
            columns = split(figures, 2);
        }
        double spare = setting.width()
                - GUTTER * (columns.size() - 1)
                - columns.stream().mapToDouble(Pairs::natural).sum();
        List<Double> widths = new ArrayList<>();
        for (List<Pair> column : columns) {
            widths.add(Math.max(50, widest(column, Pair::label, false) + PADDING + spare / columns.size()));
            widths.add(widest(column, Pair::value, true) + PADDING);
            widths.add(widest(column, Pair::unit, false) + PADDING);
            widths.add(GUTTER);
        }
        widths.removeLast();
        List<List<Cell>> rows = new ArrayList<>();
        for (int row = 0; row < columns.getFirst().size(); row++) {
            List<Cell> cells = new ArrayList<>();
            for (List<Pair> column : columns) {
                if (row < column.size()) {
                    Pair pair = column.get(row);
                    cells.add(Cell.of("label", pair.label()));
                    cells.add(Cell.of(valueStyle, pair.value()));
                    cells.add(Cell.of("unit", pair.unit()));
                    cells.add(Cell.of("", Part.NOTHING));
                } else {
                    cells.add(Cell.spanning("", 3, Part.NOTHING));
                    cells.add(Cell.of("", Part.NOTHING));
                }
            }
            cells.removeLast();
            rows.add(cells);
        }
        return Part.grid("", widths, List.of(), rows);
    }

    private static List<List<Pair>> split(List<Pair> all, int columns) {
        int each = Math.ceilDiv(all.size(), columns);
        return IntStream.range(0, columns)
                .mapToObj(i -> all.subList(Math.min(all.size(), i * each), Math.min(all.size(), (i + 1) * each)))
                .toList();
    }

    private static double natural(List<Pair> column) {
        return widest(column, Pair::label, false)
                + widest(column, Pair::value, true)
                + widest(column, Pair::unit, false)
                + 3 * PADDING;
    }

    private static boolean isLong(Pair pair) {
        return Fonts.width(pair.value(), SIZE, true) > LONGEST_VALUE;
    }

    private static double widest(List<Pair> pairs, Function<Pair, String> text, boolean bold) {
        return pairs.stream()
                .mapToDouble(pair -> Fonts.width(text.apply(pair), SIZE, bold))
                .max()
                .orElse(0);
    }

    /** A row whose last cell reaches the table's edge. */
    private static List<Cell> stretched(List<Cell> row, int columns) {
        Cell last = row.removeLast();
        row.add(Cell.spanning(
                last.style(), columns - row.stream().mapToInt(Cell::span).sum(), last.content()));
        return row;
    }
}
