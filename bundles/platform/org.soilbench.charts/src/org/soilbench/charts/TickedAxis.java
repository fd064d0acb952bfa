package org.soilbench.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;
import org.soilbench.charts.Ticks.Tick;

/** A JFreeChart axis from 0 to 1 with given ticks, which serves for every spacing, since data come as fractions. */
final class TickedAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;

    private final transient List<Tick> ticks;

    TickedAxis(List<Tick> ticks) {
        this.ticks = ticks;
        setRange(0, 1);
        setAxisLineVisible(false);
        setTickLabelFont(Typeface.LATIN.font().deriveFont(Ticks.LABEL_SIZE));
        setTickLabelPaint(Pen.TEXT);
        setTickLabelInsets(new RectangleInsets(2, 2, 2, 2));
        setTickMarkPaint(Pen.FRAME);
        setTickMarkStroke(Pen.HAIRLINE);
        setTickMarkOutsideLength(2.5f);
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        return ticks.stream()
                .map(tick -> new NumberTick(
                        tick.major() ? TickType.MAJOR : TickType.MINOR,
                        tick.fraction(),
                        tick.label(),
                        anchor,
                        anchor,
                        0))
                .toList();
    }

    /** A plot finds an axis's ticks by equality, and these two would otherwise be equal. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
