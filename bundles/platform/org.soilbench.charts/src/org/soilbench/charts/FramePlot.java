package org.soilbench.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;
import org.soilbench.charts.Ticks.Tick;
import org.soilbench.engine.outcome.Figure.Role;
import org.soilbench.engine.outcome.Figure.Shape;

/** The JFreeChart plot of a frame: its grid, ticks, areas, lines and markers. */
final class FramePlot extends XYPlot {
    private static final long serialVersionUID = 1L;

    private final transient Frame frame;
    private final transient List<Plotted> marks;
    private final boolean outlined;

    FramePlot(Frame frame, List<Tick> across, List<Tick> up, List<Plotted> marks, boolean outlined) {
        super(null, new TickedAxis(across), new TickedAxis(up), null);
        this.frame = frame;
        this.marks = marks;
        this.outlined = outlined;
        setInsets(RectangleInsets.ZERO_INSETS);
        setAxisOffset(RectangleInsets.ZERO_INSETS);
        setOutlineVisible(false);
        setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        styleGrid();
        addSeries();
    }

    private void styleGrid() {
        var major = new Color(0xCFCFCF);
        var minor = new Color(0xE6E6E6);
        var thin = new BasicStroke(0.35f);
        setDomainGridlinePaint(major);
        setRangeGridlinePaint(major);
        setDomainGridlineStroke(thin);
        setRangeGridlineStroke(thin);
        setDomainMinorGridlinesVisible(true);
        setRangeMinorGridlinesVisible(true);
        setDomainMinorGridlinePaint(minor);
        setRangeMinorGridlinePaint(minor);
        setDomainMinorGridlineStroke(thin);
        setRangeMinorGridlineStroke(thin);
    }

    private void addSeries() {
        var dataset = new DefaultXYDataset();
        var renderer = new Renderer();
        List<Plotted> ordered = new ArrayList<>(marks);
        ordered.sort((one, other) -> layer(one) - layer(other));
        for (Plotted plotted : ordered) {
            Shape shape = plotted.mark().shape();
            if (shape != Shape.AREA) {
                add(dataset, renderer, plotted.points(), plotted.pen(), shape == Shape.POINTS);
            }
            if (shape == Shape.LINE && plotted.pen().marker() != null) {
                add(dataset, renderer, plotted.stations(), plotted.pen(), true);
            }
        }
        setRenderer(renderer);
        setDataset(dataset);
    }

    private static int layer(Plotted plotted) {
        return switch (plotted.mark().role()) {
            case REFERENCE -> 0;
            case MEASURED, FITTED -> 1;
            case STRUCTURE, CONSTRUCTION -> 2;
        };
    }

    private void add(DefaultXYDataset dataset, Renderer renderer, Polyline points, Pen pen, boolean markers) {
        double[][] fractions = new double[2][points.size()];
        for (int i = 0; i < points.size(); i++) {
            fractions[0][i] = frame.fractionX(points.x(i));
            fractions[1][i] = frame.fractionY(points.y(i));
        }
        int series = dataset.getSeriesCount();
        dataset.addSeries(series, fractions);
        renderer.setSeriesLinesVisible(series, !markers);
        renderer.setSeriesShapesVisible(series, markers);
        renderer.setSeriesPaint(series, pen.colour(), false);
        renderer.setSeriesFillPaint(series, pen.fill(), false);
        renderer.setSeriesStroke(series, markers ? Pen.MARKER_OUTLINE : pen.stroke(), false);
        renderer.setSeriesShape(series, pen.marker(), false);
    }

    void paint(Graphics2D g) {
        draw(g, (Rectangle2D) frame.area().clone(), null, null, null);
    }

    /** The frame is laid out already, and the axes are drawn around it. */
    @Override
    protected AxisSpace calculateAxisSpace(Graphics2D g, Rectangle2D area) {
        return new AxisSpace();
    }

    @Override
    public void drawBackground(Graphics2D g, Rectangle2D area) {
        drawAreas(g, false);
    }

    @Override
    public boolean render(
            Graphics2D g,
            Rectangle2D area,
            int index,
            @Nullable PlotRenderingInfo info,
            @Nullable CrosshairState crosshair) {
        drawAreas(g, true);
        // Lines are cut to the frame already, and a marker on its edge is shown whole.
        double overhang = 6;
        g.setClip(new Rectangle2D.Double(
                area.getX() - overhang,
                area.getY() - overhang,
                area.getWidth() + 2 * overhang,
                area.getHeight() + 2 * overhang));
        if (outlined) {
            // Over the grid, and under the data.
            g.setPaint(Pen.FRAME);
            g.setStroke(Pen.stroke(0.8, 0));
            g.draw(frame.area());
        }
        return super.render(g, area, index, info, crosshair);
    }

    private void drawAreas(Graphics2D g, boolean structures) {
        List<Plotted> areas = marks.stream()
                .filter(plotted -> plotted.mark().shape() == Shape.AREA)
                .filter(plotted -> structures == (plotted.mark().role() == Role.STRUCTURE))
                .toList();
        if (!areas.isEmpty()) {
            var clip = g.getClip();
            g.clip(frame.area());
            areas.forEach(plotted -> plotted.pen().drawArea(g, plotted.outline()));
            g.setClip(clip);
        }
    }

    /** Draws each line as one path, so that its dashes run on, and assumes no order of its points. */
    private static final class Renderer extends XYLineAndShapeRenderer {
        private static final long serialVersionUID = 1L;

        Renderer() {
            setDrawSeriesLineAsPath(true);
            setUseFillPaint(true);
            setAutoPopulateSeriesOutlineStroke(false);
            setDefaultOutlineStroke(Pen.MARKER_OUTLINE);
        }

        @Override
        public XYItemRendererState initialise(
                Graphics2D g, Rectangle2D area, XYPlot plot, XYDataset data, @Nullable PlotRenderingInfo info) {
            XYItemRendererState state = super.initialise(g, area, plot, data, info);
            state.setProcessVisibleItemsOnly(false);
            return state;
        }
    }
}
