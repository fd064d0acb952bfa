package org.soilbench.report.part;

import java.util.Arrays;
import java.util.List;
import org.soilbench.engine.outcome.Figure;

/**
 * Something to print. A style is the name of one in the design or its library, or is empty. Lengths are in points.
 * Texts are printed as they are: nothing in them is markup.
 */
public sealed interface Part {
    /** Prints nothing, and takes no room. */
    Part NOTHING = new Stack("", List.of());

    /** A paragraph. */
    record Words(String style, String text) implements Part {}

    /** Parts one below another. */
    record Stack(String style, List<Part> parts) implements Part {}

    /**
     * A table of the whole width, whose head is repeated on each page.
     *
     * @param widths of the columns, in proportion to each other
     */
    record Grid(String style, List<Double> widths, List<List<Cell>> head, List<List<Cell>> rows) implements Part {}

    /** A cell of a {@link Grid}, over one column or more. */
    record Cell(String style, int span, Part content) {
        /** A text in one column. */
        public static Cell of(String style, String text) {
            return new Cell(style, 1, words("", text));
        }

        /** A part in one column. */
        public static Cell of(String style, Part content) {
            return new Cell(style, 1, content);
        }
    }

    /** A chart of the whole width. */
    record Plot(Figure figure, double height) implements Part {}

    /** A PNG or JPEG, as large as fits the width and this height. */
    record Picture(byte[] bytes, double height) implements Part {}

    /** Empty room. */
    record Gap(double height) implements Part {}

    /**
     * A part that the PDF's bookmarks and a {@link PageOf} lead to.
     *
     * @param level 1 at the top of the bookmarks
     */
    record Anchor(String id, String title, int level, Part content) implements Part {}

    /** The number of the page that an {@link Anchor} is on, at the right and as a link. */
    record PageOf(String anchor) implements Part {}

    /** A text at the right, with {@code {0}} for this page's number and {@code {1}} for the last one's. */
    record PageCount(String pattern) implements Part {}

    /** A paragraph, or nothing for an empty text. */
    static Part words(String style, String text) {
        return text.isEmpty() ? NOTHING : new Words(style, text);
    }

    /** The parts that print something, one below another. */
    static Part stack(String style, Part... parts) {
        return stack(style, Arrays.asList(parts));
    }

    /** The parts that print something, or nothing where none does. */
    static Part stack(String style, List<Part> parts) {
        List<Part> printed = parts.stream().filter(part -> part != NOTHING).toList();
        return printed.isEmpty() ? NOTHING : new Stack(style, printed);
    }

    /** One row of cells. */
    static Part row(String style, List<Double> widths, Cell... cells) {
        return new Grid(style, widths, List.of(), List.of(List.of(cells)));
    }

    /** Content under a heading that stays with it; nothing where there is no content. */
    static Part headed(String style, String heading, Part content) {
        return content == NOTHING ? NOTHING : stack("", words(style, heading), content);
    }
}
