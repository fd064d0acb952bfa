package org.soilbench.report.part;

import java.util.Arrays;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.soilbench.report.part.impl.Piece;

/**
 * Something to print. A style is the name of one in the design or its library, or is empty. Lengths are in points.
 * Texts are printed as they are: nothing in them is markup.
 */
@ProviderType
public interface Part {
    /** Prints nothing, and takes no room. */
    Part NOTHING = new Piece.Stack("", List.of());

    /** A cell of a {@linkplain #grid grid}, over one column or more. */
    final class Cell {
        private final String style;
        private final int span;
        private final Part content;

        private Cell(String style, int span, Part content) {
            this.style = style;
            this.span = span;
            this.content = content;
        }

        /** A text in one column. */
        public static Cell of(String style, String text) {
            return of(style, words("", text));
        }

        /** A part in one column. */
        public static Cell of(String style, Part content) {
            return spanning(style, 1, content);
        }

        /** A part over so many columns. */
        public static Cell spanning(String style, int span, Part content) {
            return new Cell(style, span, content);
        }

        /** Its style. */
        public String style() {
            return style;
        }

        /** How many columns it covers. */
        public int span() {
            return span;
        }

        /** What it holds. */
        public Part content() {
            return content;
        }
    }

    /** A paragraph, or nothing for an empty text. */
    static Part words(String style, String text) {
        return text.isEmpty() ? NOTHING : new Piece.Words(style, text);
    }

    /** The parts that print something, one below another. */
    static Part stack(String style, Part... parts) {
        return stack(style, Arrays.asList(parts));
    }

    /** The parts that print something, or nothing where none does. */
    static Part stack(String style, List<Part> parts) {
        List<Part> printed = parts.stream().filter(part -> part != NOTHING).toList();
        return printed.isEmpty() ? NOTHING : new Piece.Stack(style, printed);
    }

    /** One row of cells. */
    static Part row(String style, List<Double> widths, Cell... cells) {
        return grid(style, widths, List.of(), List.of(List.of(cells)));
    }

    /** Content under a heading that stays with it; nothing where there is no content. */
    static Part headed(String style, String heading, Part content) {
        return content == NOTHING ? NOTHING : stack("", words(style, heading), content);
    }

    /**
     * A table of the whole width, whose head is repeated on each page.
     *
     * @param widths of the columns, in proportion to each other
     */
    static Part grid(String style, List<Double> widths, List<List<Cell>> head, List<List<Cell>> rows) {
        return new Piece.Grid(style, widths, head, rows);
    }

    /** A PNG or JPEG, as large as fits the width and this height. */
    static Part picture(byte[] bytes, double height) {
        return new Piece.Picture(bytes, height);
    }

    /** Empty room. */
    static Part gap(double height) {
        return new Piece.Gap(height);
    }

    /**
     * A part that the PDF's bookmarks and {@link #pageOf} lead to.
     *
     * @param level 1 at the top of the bookmarks
     */
    static Part anchor(String id, String title, int level, Part content) {
        return new Piece.Anchor(id, title, level, content);
    }

    /** The number of the page that an {@linkplain #anchor anchor} is on, at the right and as a link. */
    static Part pageOf(String anchor) {
        return new Piece.PageOf(anchor);
    }

    /** A text at the right, with {@code {0}} for this page's number and {@code {1}} for the last one's. */
    static Part pageCount(String pattern) {
        return new Piece.PageCount(pattern);
    }
}
