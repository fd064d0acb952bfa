package org.soilbench.report.birt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.birt.report.engine.content.IBandContent;
import org.eclipse.birt.report.engine.content.IContent;
import org.eclipse.birt.report.engine.content.IReportContent;
import org.eclipse.birt.report.engine.content.IStyle;
import org.eclipse.birt.report.engine.content.impl.Column;
import org.eclipse.birt.report.engine.ir.DimensionType;
import org.eclipse.birt.report.model.api.StyleHandle;
import org.eclipse.birt.report.model.api.metadata.IElementPropertyDefn;
import org.soilbench.report.part.Part;
import org.soilbench.report.part.impl.Piece;
import org.soilbench.report.pdf.Printing;

/** Turns parts into BIRT's content, one piece at a time, so that a long table is never held whole. */
record Contents(IReportContent report, Printing printing) {
    /** A table that breaks across pages leaves at least so many rows on each. */
    private static final int FEWEST_ROWS = 3;

    /** A piece of content, and those inside it. */
    record Node(IContent content, Iterator<Node> children) {}

    /** The content of a design's item, which takes the item's own style. */
    Node item(Part part) {
        return new Node(report.createContainerContent(), each(List.of(part), this::of));
    }

    private Node of(Part part) {
        return switch ((Piece) part) {
            case Piece.Words words -> label(words.style(), printing.printable(words.text()));
            case Piece.Stack stack ->
                new Node(styled(report.createContainerContent(), stack.style()), each(stack.parts(), this::of));
            case Piece.Grid grid -> table(grid);
            case Piece.Plot plot -> room(part, plot.height());
            case Piece.Picture picture -> room(part, picture.height());
            case Piece.Gap gap -> room(part, gap.height());
            case Piece.Anchor anchor -> marked(of(anchor.content()), part);
            case Piece.PageOf page -> marked(label("", " "), part);
            case Piece.PageCount count -> marked(label("", " "), part);
        };
    }

    private Node label(String style, String text) {
        var label = report.createLabelContent();
        label.setText(text);
        return new Node(styled(label, style), Collections.emptyIterator());
    }

    /** Room that is never split between pages, for the emitter to draw in. */
    private Node room(Part part, double height) {
        Node blank = marked(label("", " "), part);
        blank.content().setHeight(points(height));
        blank.content().getStyle().setPageBreakInside("avoid");
        return blank;
    }

    private static Node marked(Node node, Part part) {
        node.content().setUserProperties(new HashMap<>(Map.of(Printing.PART, part)));
        return node;
    }

    private Node table(Piece.Grid grid) {
        var table = report.createTableContent();
        table.setWidth(new DimensionType(100, DimensionType.UNITS_PERCENTAGE));
        table.setHeaderRepeat(true);
        double whole = grid.widths().stream().mapToDouble(Double::doubleValue).sum();
        for (double width : grid.widths()) {
            var column = new Column(report);
            column.setWidth(new DimensionType(100 * width / whole, DimensionType.UNITS_PERCENTAGE));
            table.addColumn(column);
        }
        List<Node> bands = new ArrayList<>();
        if (!grid.head().isEmpty()) {
            bands.add(band(IBandContent.BAND_HEADER, grid.head(), 0));
        }
        bands.add(band(IBandContent.BAND_DETAIL, grid.rows(), grid.head().size()));
        return new Node(styled(table, grid.style()), bands.iterator());
    }

    private Node band(int type, List<List<Part.Cell>> rows, int first) {
        var band = report.createTableBandContent();
        band.setBandType(type);
        // Only a table with a head, whose body therefore starts after row 0, has rows that read as a run.
        boolean run = first > 0;
        return new Node(
                band,
                IntStream.range(0, rows.size())
                        .mapToObj(i -> row(rows.get(i), first + i, run && staysWithNext(i, rows.size())))
                        .iterator());
    }

    private static boolean staysWithNext(int row, int rows) {
        int after = rows - 1 - row;
        return after > 0 && Math.min(row + 1, after) < FEWEST_ROWS;
    }

    private Node row(List<Part.Cell> cells, int number, boolean withNext) {
        var row = report.createRowContent();
        if (withNext) {
            row.getStyle().setPageBreakAfter("avoid");
        }
        row.setRowID(number);
        int[] column = {0};
        return new Node(row, each(cells, cell -> {
            var content = report.createCellContent();
            content.setColumn(column[0]);
            content.setColSpan(cell.span());
            content.setRowSpan(1);
            column[0] += cell.span();
            List<Part> inside = cell.content() == Part.NOTHING ? List.of() : List.of(cell.content());
            return new Node(styled(content, cell.style().isEmpty() ? "bare" : cell.style()), each(inside, this::of));
        }));
    }

    private IContent styled(IContent content, String style) {
        if (!style.isEmpty()) {
            if (report.findStyle(style) == null) {
                report.getDesign().addStyle(style, declared(style));
            }
            content.setStyleClass(style);
        }
        return content;
    }

    /** A named style. BIRT's engine knows only those that the design's own items use. */
    private IStyle declared(String name) {
        StyleHandle named = report.getDesign().getReportDesign().findStyle(name);
        if (named == null) {
            throw new IllegalArgumentException("the design has no style '" + name + "'");
        }
        var css = new StringBuilder();
        for (IElementPropertyDefn property : named.getDefn().getProperties()) {
            String key = property.getName();
            if (property.isStyleProperty() && named.getPropertyHandle(key).isLocal()) {
                css.append(key.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT));
                css.append(':').append(named.getStringProperty(key)).append(';');
            }
        }
        IStyle style = report.createStyle();
        style.setCssText(css.toString());
        return style;
    }

    private static DimensionType points(double length) {
        return new DimensionType(length, DimensionType.UNITS_PT);
    }

    private static <T> Iterator<Node> each(List<T> things, Function<T, Node> maker) {
        return things.stream().map(maker).iterator();
    }
}
