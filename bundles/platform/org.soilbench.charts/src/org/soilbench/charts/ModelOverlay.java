package org.soilbench.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.outcome.Figure.Mark;
import org.soilbench.engine.outcome.Figure.Role;
import org.soilbench.engine.outcome.Figure.Shape;
import org.soilbench.engine.text.Text;

/** Draws several models on the charts that they share: the measurements once, and each model in a pen of its own. */
public final class ModelOverlay {
    /** The set whose pen is black. */
    private static final int MEASUREMENTS = 4;

    private final List<Text> names = new ArrayList<>();
    /** For each pair of axes, the figure of each model that has one, by the model's position. */
    private final List<Map<Integer, Figure>> groups = new ArrayList<>();

    /** Adds a model's charts. One without any still takes its pen, so that the others keep theirs. */
    public ModelOverlay add(Text name, List<Figure> charts) {
        int model = names.size();
        names.add(name);
        for (Figure chart : charts) {
            if (chart.marks().stream().anyMatch(ModelOverlay::isSimulated)) {
                groupOf(chart).putIfAbsent(model, chart);
            }
        }
        return this;
    }

    /** The charts on which two or more models are drawn, those with the most first. */
    public List<Figure> figures() {
        return groups.stream()
                .filter(group -> group.size() > 1)
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .map(this::figure)
                .toList();
    }

    private Map<Integer, Figure> groupOf(Figure chart) {
        for (Map<Integer, Figure> group : groups) {
            if (Overlay.haveSameAxes(group.values().iterator().next(), chart)) {
                return group;
            }
        }
        groups.add(new LinkedHashMap<>());
        return groups.getLast();
    }

    private Figure figure(Map<Integer, Figure> group) {
        Set<Mark> marks = new LinkedHashSet<>();
        group.values().stream()
                .flatMap(chart -> chart.marks().stream())
                .filter(mark -> mark.role() == Role.MEASURED && mark.x().size() > 0)
                .filter(mark -> mark.shape() == Shape.LINE || mark.shape() == Shape.POINTS)
                .filter(mark -> !mark.secondary() || mark.name().isEmpty())
                .map(ModelOverlay::measured)
                .forEach(marks::add);
        group.forEach((model, chart) -> chart.marks().stream()
                .filter(ModelOverlay::isSimulated)
                .forEach(mark -> marks.add(new Mark(
                        Shape.LINE,
                        Role.FITTED,
                        names.get(model),
                        model < MEASUREMENTS ? model : model + 1,
                        false,
                        mark.x(),
                        mark.y()))));
        List<Figure> charts = List.copyOf(group.values());
        Figure first = charts.getFirst();
        return new Figure(
                first.key(),
                first.title(),
                Overlay.union(charts, Figure::x),
                Overlay.union(charts, Figure::y),
                List.copyOf(marks),
                List.of(),
                List.of(),
                List.of(),
                first.equalScale(),
                false,
                true);
    }

    /** A continuous record is drawn in grey, or it would hide the models. */
    private static Mark measured(Mark mark) {
        Text name = ChartView.MESSAGES.text("legend.measured");
        return mark.shape() == Shape.LINE
                ? new Mark(Shape.LINE, Role.REFERENCE, name, -1, false, mark.x(), mark.y())
                : new Mark(Shape.POINTS, Role.MEASURED, name, MEASUREMENTS, true, mark.x(), mark.y());
    }

    private static boolean isSimulated(Mark mark) {
        return mark.role() == Role.FITTED && mark.shape() == Shape.LINE && !mark.secondary();
    }
}
