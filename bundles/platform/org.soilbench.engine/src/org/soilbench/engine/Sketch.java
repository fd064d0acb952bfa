package org.soilbench.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.soilbench.api.Axis;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Trace;
import org.soilbench.engine.data.Column;
import org.soilbench.engine.outcome.Figure;
import org.soilbench.engine.outcome.Figure.Band;
import org.soilbench.engine.outcome.Figure.Caption;
import org.soilbench.engine.outcome.Figure.Handle;
import org.soilbench.engine.outcome.Figure.Mark;
import org.soilbench.engine.outcome.Figure.Role;
import org.soilbench.engine.outcome.Figure.Shape;
import org.soilbench.engine.text.Text;
import org.soilbench.units.Unit;

/** A chart while its module is drawing it. */
final class Sketch implements Chart {
    private static final double[] NONE = {};

    private final String key;
    private final Text title;
    private final Wording wording;
    private final Exclusions exclusions;
    private final SketchedAxis across = new SketchedAxis();
    private final SketchedAxis up = new SketchedAxis();
    private final List<SketchedTrace> traces = new ArrayList<>();
    private final List<Caption> captions = new ArrayList<>();
    private final List<Band> bands = new ArrayList<>();
    private final List<Handle> handles = new ArrayList<>();
    private boolean equalScale;
    private boolean detail;
    private boolean combined;

    Sketch(String key, Text title, Wording wording, Exclusions exclusions) {
        this.key = key;
        this.title = title;
        this.wording = wording;
        this.exclusions = exclusions;
    }

    /** A column with a gap for each infinity. The array is shared where it has none, as a long series needs. */
    static Column finite(double[] values) {
        if (!Column.of(values).hasInfinity()) {
            return Column.of(values);
        }
        return Column.of(Arrays.stream(values)
                .map(value -> Double.isInfinite(value) ? Double.NaN : value)
                .toArray());
    }

    @Override
    public Axis x(String label, String unit) {
        return name(across, label, unit);
    }

    @Override
    public Axis y(String label, String unit) {
        return name(up, label, unit);
    }

    @Override
    public Trace points(double[] x, double[] y) {
        return pairs(Shape.POINTS, x, y);
    }

    @Override
    public Trace line(double[] x, double[] y) {
        return pairs(Shape.LINE, x, y);
    }

    @Override
    public Trace area(double[] x, double[] y) {
        return pairs(Shape.AREA, x, y);
    }

    @Override
    public Trace vertical(double x) {
        return add(Shape.VERTICAL, new double[] {x}, NONE);
    }

    @Override
    public Trace horizontal(double y) {
        return add(Shape.HORIZONTAL, NONE, new double[] {y});
    }

    @Override
    public void text(double x, double y, Phrase text) {
        addAt(x, y, captions, new Caption(x, y, wording.say(text), false));
    }

    @Override
    public void callout(double x, double y, Phrase text) {
        addAt(x, y, captions, new Caption(x, y, wording.say(text), true));
    }

    @Override
    public void band(double from, double to, Phrase name) {
        addAt(from, to, bands, new Band(from, to, wording.say(name)));
    }

    @Override
    public void xHandle(Place input, double x, double y) {
        addAt(x, y, handles, new Handle(exclusions.original(input), x, y, true));
    }

    @Override
    public void yHandle(Place input, double x, double y) {
        addAt(x, y, handles, new Handle(exclusions.original(input), x, y, false));
    }

    @Override
    public Chart equalScale() {
        equalScale = true;
        return this;
    }

    @Override
    public Chart detail() {
        detail = true;
        return this;
    }

    @Override
    public Chart combined() {
        combined = true;
        return this;
    }

    boolean hasContent() {
        return marks().stream().anyMatch(mark -> mark.role() != Role.REFERENCE);
    }

    Figure figure() {
        return new Figure(
                key,
                title,
                across.scale(),
                up.scale(),
                marks(),
                captions,
                bands,
                handles,
                equalScale,
                detail,
                combined);
    }

    private List<Mark> marks() {
        return traces.stream()
                .filter(SketchedTrace::hasContent)
                .map(SketchedTrace::mark)
                .toList();
    }

    private Axis name(SketchedAxis axis, String label, String unit) {
        Unit.of(unit);
        return axis.named(wording.messages().text(label), unit);
    }

    private Trace pairs(Shape shape, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("the chart " + key + " has " + x.length + " x and " + y.length + " y");
        }
        return add(shape, x, y);
    }

    private Trace add(Shape shape, double[] x, double[] y) {
        var trace = new SketchedTrace(shape, finite(x), finite(y), wording);
        traces.add(trace);
        return trace;
    }

    private static <T> void addAt(double x, double y, List<T> list, T item) {
        if (Double.isFinite(x) && Double.isFinite(y)) {
            list.add(item);
        }
    }
}
