package org.soilbench.report.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.soilbench.report.part.Part;
import org.soilbench.report.part.Part.Cell;

/** A listing with the widths that its columns need, in points. */
final class Measured {
    private static final double SIZE = 7;
    private static final double HEADING_SIZE = 6.5;
    private static final double PADDING = 7.5;

    /** A text column may wrap beyond this width, and is given no more than the next. */
    private static final double WRAPPING = 70;

    private static final double WIDEST = 230;

    private static final double ROOMY_NUMBER = 36;

    private final Listing listing;
    private final double[] least;
    private final double[] ample;
    private final boolean[] numeric;

    Measured(Listing listing) {
        this.listing = listing;
        int count = listing.headings().size();
        least = new double[count];
        ample = new double[count];
        numeric = new boolean[count];
        IntStream.range(0, count).forEach(this::measure);
        IntStream.range(0, count).forEach(this::widenForGroup);
    }

    Listing listing() {
        return listing;
    }

    int rows() {
        return listing.rows().size();
    }

    /** The narrowest that it can be set without breaking a word or a number. */
    double least() {
        return Arrays.stream(least).sum();
    }

    double least(int column) {
        return least[column];
    }

    /** The narrowest that it still reads well at. */
    double comfortable() {
        return IntStream.range(0, least.length)
                .mapToDouble(column -> numeric[column]
                        ? Math.max(least[column], ROOMY_NUMBER)
                        : Math.max(least[column], 0.8 * ample[column]))
                .sum();
    }

    /** Some of its rows, as a table of a width. */
    Part grid(int from, int to, double width, boolean captioned) {
        List<List<Cell>> head = new ArrayList<>();
        if (!listing.caption().isEmpty()) {
            head.add(List.of(
                    Cell.spanning("caption", least.length, Part.words("", captioned ? listing.caption() : " "))));
        }
        if (listing.headings().stream().anyMatch(heading -> !heading.group().isEmpty())) {
            head.add(groups());
        }
        head.add(IntStream.range(0, least.length).mapToObj(this::heading).toList());
        List<List<Cell>> body = listing.slice(from, to).rows().stream()
                .map(row -> IntStream.range(0, least.length)
                        .mapToObj(column -> Cell.of(numeric[column] ? "number" : "words", row.get(column)))
                        .toList())
                .toList();
        return Part.grid("listing", widths(width), head, body);
    }

    private List<Cell> groups() {
        List<Cell> cells = new ArrayList<>();
        for (int start = 0, end = 0; start < least.length; start = end) {
            String group = listing.headings().get(start).group();
            while (end < least.length && listing.headings().get(end).group().equals(group)) {
                end++;
            }
            cells.add(Cell.spanning(group.isEmpty() ? "" : "head-group", end - start, Part.words("", group)));
        }
        return cells;
    }

    private Cell heading(int column) {
        Listing.Heading heading = listing.headings().get(column);
        String text = heading.unit().isEmpty() ? heading.label() : heading.label() + "\n" + heading.unit();
        String style = (heading.result() ? "head-result" : "head") + (numeric[column] ? "-number" : "");
        return Cell.of(style, text);
    }

    /** Each column has its least; what is left goes first to those that would wrap, and then to all alike. */
    private List<Double> widths(double width) {
        double spare = Math.max(0, width - least());
        double wanted = Arrays.stream(ample).sum() - least();
        double share = wanted <= 0 ? 0 : Math.min(1, spare / wanted);
        double rest = (spare - share * wanted) / least.length;
        return IntStream.range(0, least.length)
                .mapToObj(column -> least[column] + share * (ample[column] - least[column]) + rest)
                .toList();
    }

    /** Makes room for the longest word of the title over a column and its neighbours. */
    private void widenForGroup(int column) {
        String group = listing.headings().get(column).group();
        double room = IntStream.range(0, least.length)
                .filter(other -> listing.headings().get(other).group().equals(group))
                .mapToDouble(this::least)
                .sum();
        least[column] += Math.max(0, Math.min(WIDEST, widestWord(group)) + PADDING - room);
        ample[column] = Math.max(ample[column], least[column]);
    }

    private static double widestWord(String heading) {
        return Arrays.stream(heading.split("\\s|(?<=\\p{IsHan})"))
                .mapToDouble(part -> Fonts.width(part, HEADING_SIZE, true))
                .max()
                .orElse(0);
    }

    private void measure(int column) {
        double widest = 0;
        double widestWord = 0;
        int numbers = 0;
        int texts = 0;
        for (List<String> row : listing.rows()) {
            String cell = row.get(column);
            double width = Fonts.width(cell, SIZE, false);
            widest = Math.max(widest, width);
            boolean number = Listing.isNumber(cell);
            widestWord = Math.max(widestWord, number || width <= WRAPPING ? width : WRAPPING);
            numbers += number ? 1 : 0;
            texts += number || cell.isEmpty() ? 0 : 1;
        }
        numeric[column] = numbers > 0 && numbers >= texts;
        Listing.Heading heading = listing.headings().get(column);
        double title = Fonts.width(heading.label(), HEADING_SIZE, true);
        double word = widestWord(heading.label() + " " + heading.unit());
        least[column] =
                Math.max(widestWord, Math.max(Math.min(word, WIDEST), Math.min(title / 2.4, WRAPPING))) + PADDING;
        ample[column] = Math.max(least[column], Math.min(WIDEST, Math.max(widest, title)) + PADDING);
    }
}
