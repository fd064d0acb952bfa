package org.soilbench.charts;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.outcome.Figure.Caption;
import org.soilbench.engine.outcome.Figure.Mark;
import org.soilbench.engine.outcome.Figure.Role;
import org.soilbench.engine.outcome.Figure.Scale;
import org.soilbench.engine.outcome.Figure.Shape;
import org.soilbench.engine.text.Text;

/** Draws the charts of several records as one: what is the same in all once, and each record's data without its constructions. */
public final class Overlay {
    /** Up to this many records can be told apart by their pens. */
    static final int FEW = 16;

    private final List<Text> names = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();

    /** Whether two figures have one key and the same axes, so that they can be overlaid. */
    public static boolean matches(Figure one, Figure other) {
        return one.key().equals(other.key()) && haveSameAxes(one, other);
    }

    static boolean haveSameAxes(Figure one, Figure other) {
        return matches(one.x(), other.x()) && matches(one.y(), other.y());
    }

    private static boolean matches(Scale one, Scale other) {
        return one.unit().equals(other.unit())
                && one.spacing() == other.spacing()
                && one.label().english().equals(other.label().english());
    }

    /** Whether a figure {@link #matches} those that have been added. */
    public boolean accepts(Figure figure) {
        return figures.isEmpty() || matches(figures.getFirst(), figure);
    }

    /** Adds a record's figure, which it must {@linkplain #accepts accept}. */
    public Overlay add(Text record, Figure figure) {
        if (!accepts(figure)) {
            throw new IllegalArgumentException(figure.key() + " has other axes than the charts before it");
        }
        names.add(record);
        figures.add(figure);
        return this;
    }

    /** How many figures have been added. */
    public int size() {
        return figures.size();
    }

    /** The one figure of those added, of which there must be one or more. */
    public Figure figure() {
        Figure first = figures.getFirst();
        List<Mark> marks = new ArrayList<>(references());
        for (int i = 0; i < figures.size(); i++) {
            boolean few = figures.size() <= FEW;
            Text name = few ? names.get(i) : ChartView.MESSAGES.text("legend.records", figures.size());
            for (Mark mark : dataOf(figures.get(i), few)) {
                Role role = few && mark.role() == Role.FITTED ? Role.FITTED : Role.MEASURED;
                marks.add(new Mark(mark.shape(), role, name, few ? i : -1, false, mark.x(), mark.y()));
            }
        }
        List<Caption> captions = first.captions().stream()
                .filter(caption -> !caption.callout())
                .filter(caption ->
                        figures.stream().allMatch(figure -> figure.captions().contains(caption)))
                .toList();
        boolean sameBands = figures.stream().allMatch(figure -> figure.bands().equals(first.bands()));
        return new Figure(
                first.key(),
                first.title(),
                union(figures, Figure::x),
                union(figures, Figure::y),
                marks,
                captions,
                sameBands ? first.bands() : List.of(),
                List.of(),
                first.equalScale(),
                false,
                true);
    }

    /** Each different reference once. */
    private Set<Mark> references() {
        Set<Mark> references = new LinkedHashSet<>();
        for (Figure figure : figures) {
            figure.marks().stream()
                    .filter(mark -> mark.role() == Role.REFERENCE)
                    .forEach(references::add);
        }
        return references;
    }

    /** What was measured or fitted; failing that, the points that were arrived at. Among many, lines alone. */
    private static List<Mark> dataOf(Figure figure, boolean few) {
        List<Mark> drawn = figure.marks().stream()
                .filter(mark -> !mark.secondary() && (mark.shape() == Shape.LINE || mark.shape() == Shape.POINTS))
                .toList();
        List<Mark> data = drawn.stream()
                .filter(mark -> mark.role() == Role.MEASURED || mark.role() == Role.FITTED)
                .toList();
        if (data.isEmpty()) {
            return drawn.stream()
                    .filter(mark -> mark.role() == Role.CONSTRUCTION && mark.shape() == Shape.POINTS)
                    .toList();
        }
        List<Mark> lines =
                data.stream().filter(mark -> mark.shape() == Shape.LINE).toList();
        return few || lines.isEmpty() ? data : lines;
    }

    /** An end stays fixed only where every figure fixes it. */
    static Scale union(List<Figure> figures, Function<Figure, Scale> axis) {
        Scale first = axis.apply(figures.getFirst());
        double from = first.from();
        double to = first.to();
        Set<Double> including = new LinkedHashSet<>();
        for (Figure figure : figures) {
            Scale scale = axis.apply(figure);
            from = Math.min(from, scale.from());
            to = Math.max(to, scale.to());
            including.addAll(scale.including());
        }
        return new Scale(
                first.label(), first.unit(), first.spacing(), first.reversed(), from, to, List.copyOf(including));
    }
}
