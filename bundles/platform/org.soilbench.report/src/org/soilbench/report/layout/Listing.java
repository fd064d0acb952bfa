package org.soilbench.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of texts, not yet fitted to a page.
 *
 * @param keys how many of its first columns say what a row is, and are repeated where it is too wide for one table
 * @param notes lines to print below it
 */
public record Listing(String caption, List<Heading> headings, List<List<String>> rows, int keys, List<String> notes) {
    private static final Pattern NUMBER = Pattern.compile("[<>≤≥≈]? ?[-+−]?\\.?\\d[\\d.,e+\\-–± \\p{Lm}]*");

    /**
     * The head of a column.
     *
     * @param unit as it is printed
     * @param result whether the column was calculated, and not read
     * @param group a title over this column and its neighbours that have the same; may be empty
     */
    public record Heading(String label, String unit, boolean result, String group) {
        /** A heading with nothing but these. */
        public Heading(String label, String unit, boolean result) {
            this(label, unit, result, "");
        }

        /** The heading of a column that was read, and has no unit. */
        public static Heading of(String label) {
            return new Heading(label, "", false);
        }

        /** The label with its unit, on one line. */
        public String title() {
            return unit.isEmpty() ? label : label + " (" + unit + ")";
        }
    }

    /** A table with no caption, whose columns have the labels that {@link Setting#label} gives some names. */
    public static Listing of(Setting setting, List<String> names, List<List<String>> rows) {
        List<Heading> headings =
                names.stream().map(name -> Heading.of(setting.label(name))).toList();
        return new Listing("", headings, rows, 1, List.of()).withoutEmptyColumns();
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** The same table, less the columns in which no row has a text. */
    public Listing withoutEmptyColumns() {
        return select(IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList());
    }

    /** Without the rows that have nothing beyond the first column. */
    Listing withoutEmptyRows() {
        List<List<String>> filled = rows.stream()
                .filter(row -> row.stream().skip(1).anyMatch(cell -> !cell.isEmpty()))
                .toList();
        return new Listing(caption, headings, filled, keys, notes);
    }

    /** Some of its columns. */
    Listing select(List<Integer> columns) {
        return new Listing(
                caption,
                columns.stream().map(headings::get).toList(),
                rows.stream()
                        .map(row -> columns.stream().map(row::get).toList())
                        .toList(),
                (int) columns.stream().filter(column -> column < keys).count(),
                notes);
    }

    /** Some of its rows. */
    Listing slice(int from, int to) {
        return new Listing(caption, headings, rows.subList(from, Math.min(to, rows.size())), keys, notes);
    }

    /** The same table under another caption. */
    public Listing captioned(String other) {
        return new Listing(other, headings, rows, keys, notes);
    }

    /** With a column for each row, as a few specimens with many quantities are usually set. */
    Listing transposed() {
        List<Heading> across = new ArrayList<>(
                List.of(Heading.of(keys > 0 ? headings.getFirst().title() : "")));
        for (int row = 0; row < rows.size(); row++) {
            across.add(Heading.of(keys > 0 ? rows.get(row).getFirst() : Integer.toString(row + 1)));
        }
        List<List<String>> down = IntStream.range(Math.min(1, keys), headings.size())
                .mapToObj(column -> Stream.concat(
                                Stream.of(headings.get(column).title()),
                                rows.stream().map(row -> row.get(column)))
                        .toList())
                .toList();
        return new Listing(caption, across, down, 1, notes);
    }
}
