package org.soilbench.report.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.soilbench.charts.ChartView;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.report.part.Part;
import org.soilbench.report.part.impl.Piece;

/** Sets charts on a page. */
public final class Plots {
    private static final double GUTTER = 12;
    private static final double TALLEST_ALONE = 260;
    private static final double TALLEST_OF_SEVERAL = 205;

    private static final double MOST_GROWTH = 1.2;

    private Plots() {}

    /** In pairs; of an odd number, the first has a row of its own. */
    public static Part lay(Setting setting, List<Figure> figures) {
        return lay(setting, figures, Double.POSITIVE_INFINITY);
    }

    /** The same, but lower where that lets them fit in some room, and taller where there is room to spare. */
    static Part lay(Setting setting, List<Figure> figures, double room) {
        List<List<Figure>> rows = new ArrayList<>();
        for (int end = 2 - figures.size() % 2; end <= figures.size(); end += 2) {
            rows.add(figures.subList(Math.max(0, end - 2), end));
        }
        double tallest = figures.size() == 1 ? TALLEST_ALONE : TALLEST_OF_SEVERAL;
        double[] heights = rows.stream()
                .mapToDouble(
                        row -> row.size() == 1 ? Math.min(tallest, height(setting, row, 1)) : height(setting, row, 2))
                .toArray();
        double whole = Arrays.stream(heights).sum();
        double[] lowest = IntStream.range(0, heights.length)
                .mapToDouble(i -> Math.min(
                        heights[i], lowest(setting, rows.get(i), rows.get(i).size())))
                .toArray();
        double least = Arrays.stream(lowest).sum();
        double grown =
                room > whole && room < setting.height() && figures.size() > 1 ? Math.min(MOST_GROWTH, room / whole) : 1;
        double kept = room >= whole || room < least ? 1 : (room - least) / (whole - least);
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < heights.length; i++) {
            double height = grown * (lowest[i] + kept * (heights[i] - lowest[i]));
            parts.add(row(setting, rows.get(i), rows.get(i).size(), height));
        }
        return Part.stack("plots", parts);
    }

    /** So many to a row, of one height unless a chart needs more to be read. */
    public static Part across(Setting setting, List<Figure> figures, int columns, double height) {
        List<Part> rows = new ArrayList<>();
        for (int i = 0; i < figures.size(); i += columns) {
            List<Figure> row = figures.subList(i, Math.min(figures.size(), i + columns));
            rows.add(row(setting, row, columns, Math.max(height, lowest(setting, row, columns))));
        }
        return Part.stack("plots", rows);
    }

    private static double lowest(Setting setting, List<Figure> row, int columns) {
        return row.stream()
                .mapToDouble(figure -> ChartView.of(figure, setting.language()).leastHeightFor(width(setting, columns)))
                .max()
                .orElse(0);
    }

    private static Part row(Setting setting, List<Figure> figures, int columns, double height) {
        List<Part> plots = IntStream.range(0, columns)
                .mapToObj(i -> i < figures.size() ? new Piece.Plot(figures.get(i), height) : Part.NOTHING)
                .toList();
        return Listings.beside(plots, Collections.nCopies(columns, width(setting, columns)));
    }

    private static double width(Setting setting, int columns) {
        return (setting.width() - GUTTER * (columns - 1)) / columns;
    }

    private static double height(Setting setting, List<Figure> row, int columns) {
        return row.stream()
                .mapToDouble(figure -> ChartView.of(figure, setting.language()).heightFor(width(setting, columns)))
                .max()
                .orElse(0);
    }
}
