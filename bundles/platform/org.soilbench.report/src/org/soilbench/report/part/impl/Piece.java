package org.soilbench.report.part.impl;

import java.util.List;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.report.part.Part;

/** Every part is one of these. */
public sealed interface Piece extends Part {
    /** See {@link Part#words}. */
    record Words(String style, String text) implements Piece {}

    /** See {@link Part#stack}. */
    record Stack(String style, List<Part> parts) implements Piece {}

    /** See {@link Part#grid}. */
    record Grid(String style, List<Double> widths, List<List<Part.Cell>> head, List<List<Part.Cell>> rows)
            implements Piece {}

    /** A chart of the whole width. */
    record Plot(Figure figure, double height) implements Piece {}

    /** See {@link Part#picture}. */
    record Picture(byte[] bytes, double height) implements Piece {}

    /** See {@link Part#gap}. */
    record Gap(double height) implements Piece {}

    /** See {@link Part#anchor}. */
    record Anchor(String id, String title, int level, Part content) implements Piece {}

    /** See {@link Part#pageOf}. */
    record PageOf(String anchor) implements Piece {}

    /** See {@link Part#pageCount}. */
    record PageCount(String pattern) implements Piece {}
}
