package org.soilbench.report.layout;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.soilbench.report.part.Part;
import org.soilbench.report.part.Part.Cell;
import org.soilbench.report.part.impl.Piece;

/**
 * Foresees how tall a part will be in the shared styles, so that a chart can be sized to the room that is left. BIRT
 * does the true layout: a wrong estimate costs only white space or a further page.
 */
public final class Heights {
    private static final Map<String, Map<String, String>> STYLES = styles();
    private static final Pattern BREAKS = Pattern.compile("(?<= )|(?<=\\p{IsHan})");

    /** The font that a style sets or inherits. */
    private record Type(double size, double line, boolean bold) {

        Type within(Map<String, String> style) {
            return new Type(
                    style.containsKey("font-size") ? points(style.get("font-size")) : size,
                    style.containsKey("line-height") ? points(style.get("line-height")) : line,
                    bold || style.containsKey("font-weight"));
        }
    }

    private Heights() {}

    /** In points, at a width. */
    public static double of(Part part, double width) {
        return of(part, width, new Type(0, 0, false).within(style("report")));
    }

    private static double of(Part part, double width, Type type) {
        return switch (part) {
            case Piece.Words words ->
                boxed(words.style(), width, type, (room, inner) -> inner.line() * lines(words.text(), room, inner));
            case Piece.Stack stack ->
                boxed(
                        stack.style(),
                        width,
                        type,
                        (room, inner) -> stack.parts().stream()
                                .mapToDouble(one -> of(one, room, inner))
                                .sum());
            case Piece.Grid grid ->
                boxed(
                        grid.style(),
                        width,
                        type,
                        (room, inner) -> Stream.concat(grid.head().stream(), grid.rows().stream())
                                .mapToDouble(row -> row(row, grid.widths(), room, inner))
                                .sum());
            case Piece.Plot plot -> plot.height();
            case Piece.Picture picture -> picture.height();
            case Piece.Gap gap -> gap.height();
            case Piece.Anchor anchor -> of(anchor.content(), width, type);
            default -> type.line();
        };
    }

    private static double row(List<Cell> cells, List<Double> widths, double width, Type type) {
        double scale = width / widths.stream().mapToDouble(Double::doubleValue).sum();
        double tallest = 0;
        int column = 0;
        for (Cell cell : cells) {
            double share = 0;
            for (int end = column + cell.span(); column < end; column++) {
                share += widths.get(column);
            }
            tallest = Math.max(
                    tallest,
                    boxed(cell.style(), scale * share, type, (room, inner) -> of(cell.content(), room, inner)));
        }
        return tallest;
    }

    private static double boxed(String name, double width, Type type, ToDoubleBiFunction<Double, Type> content) {
        Map<String, String> style = style(name);
        double sides = length(style, "padding-left") + length(style, "padding-right");
        double ends = length(style, "padding-top")
                + length(style, "padding-bottom")
                + length(style, "margin-top")
                + length(style, "margin-bottom")
                + length(style, "border-bottom");
        return ends + content.applyAsDouble(width - sides, type.within(style));
    }

    private static int lines(String text, double width, Type type) {
        if (text.indexOf('\n') < 0 && Fonts.width(text, type.size(), type.bold()) <= width) {
            return 1;
        }
        int lines = 0;
        for (String paragraph : text.split("\n")) {
            double used = 0;
            lines++;
            for (String word : BREAKS.split(paragraph)) {
                if (used > 0 && used + Fonts.width(word.strip(), type.size(), type.bold()) > width) {
                    lines++;
                    used = 0;
                }
                used += Fonts.width(word, type.size(), type.bold());
            }
        }
        return lines;
    }

    private static Map<String, String> style(String name) {
        return STYLES.getOrDefault(name, Map.of());
    }

    private static double length(Map<String, String> style, String property) {
        return style.containsKey(property) ? points(style.get(property)) : 0;
    }

    private static double points(String value) {
        return Double.parseDouble(value.substring(0, value.indexOf("pt")));
    }

    private static Map<String, Map<String, String>> styles() {
        Map<String, Map<String, String>> styles = new HashMap<>();
        try (InputStream css = Heights.class.getResourceAsStream("/org/soilbench/report/birt/soilbench.css")) {
            Matcher rule = Pattern.compile("(?m)^\\.([\\w-]+) \\{(.*)}")
                    .matcher(new String(css.readAllBytes(), StandardCharsets.UTF_8));
            while (rule.find()) {
                Map<String, String> style = new HashMap<>();
                Pattern.compile("([\\w-]+): ([^;]+);")
                        .matcher(rule.group(2))
                        .results()
                        .forEach(found -> style.put(found.group(1), found.group(2)));
                String[] padding = style.getOrDefault("padding", "0pt").split(" ");
                List<String> sides = List.of("top", "right", "bottom", "left");
                IntStream.range(0, 4)
                        .forEach(side ->
                                style.putIfAbsent("padding-" + sides.get(side), padding[side % padding.length]));
                styles.put(rule.group(1), style);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return styles;
    }
}
