package org.soilbench.report.feed;

import java.util.ArrayList;
import java.util.List;
import org.soilbench.charts.ChartView;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.report.part.Part;

/** Sets charts on a page, one or two across. */
public final class Plots {
    private static final double GUTTER = 12;
    private static final double TALLEST = 240;

    private Plots() {}

    /** In pairs; of an odd number, the first has a row of its own. */
    public static Part lay(Setting setting, List<Figure> figures) {
        List<Part> rows = new ArrayList<>();
        int alone = figures.size() % 2;
        if (alone == 1) {
            double height = height(setting, figures.getFirst(), setting.width());
            rows.add(new Part.Plot(figures.getFirst(), Math.min(height, figures.size() == 1 ? TALLEST : 200)));
        }
        double half = (setting.width() - GUTTER) / 2;
        for (int i = alone; i < figures.size(); i += 2) {
            double height = Math.max(height(setting, figures.get(i), half), height(setting, figures.get(i + 1), half));
            rows.add(Listings.beside(
                    List.of(new Part.Plot(figures.get(i), height), new Part.Plot(figures.get(i + 1), height)),
                    List.of(half, half)));
        }
        return Part.stack("plots", rows);
    }

    private static double height(Setting setting, Figure figure, double width) {
        return ChartView.of(figure, setting.language()).heightFor(width);
    }
}
