package org.soilbench.charts;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.soilbench.charts.Ticks.Tick;
import org.soilbench.engine.outcome.Figure;

/** Shares a chart's rectangle among its title, bands, frame, axes and legend. */
final class Layout {
    private static final double TITLE = 15;
    private static final double AXIS_LABEL = 13;
    private static final double TICK_LABELS = 13;
    private static final double MARGIN = 5;
    private static final double LEAST_FRAME = 12;

    /** The lowest frame that reads well on paper. A profile against depth needs half as much again. */
    private static final double READABLE_FRAME = 78;

    private static final double MOST_FOR_LEGEND = 0.3;

    private final ChartView view;
    private final double width;
    private final Extent x;
    private final Extent y;
    private final Bands bands;
    private final Legend legend;
    private final Pens pens;

    private Frame frame;
    private List<Tick> across = List.of();
    private List<Tick> up = List.of();

    Layout(ChartView view, double width, double height) {
        this.view = view;
        this.width = width;
        Figure figure = view.figure();
        x = new Extent(figure.x(), true, view.units());
        y = new Extent(figure.y(), false, view.units());
        Window window = view.window();
        if (window == null) {
            x.cover(figure);
            y.cover(figure);
        } else {
            x.fix(window.xFrom(), window.xTo());
            y.fix(window.yFrom(), window.yTo());
        }
        pens = new Pens(figure.marks());
        bands = new Bands(figure.bands());
        legend = new Legend(figure.marks(), pens, view.language(), width, MOST_FOR_LEGEND * height);
        double top = above();
        double tall = Math.max(LEAST_FRAME, height - top - below() - legend.height());
        // The margins depend on the labels, and the labels on the room: a guess, then the margins that it needs.
        frame = fit(new Rectangle2D.Double(40, top, Math.max(LEAST_FRAME, width - 50), tall));
        double left = beside();
        double right = MARGIN + (across.isEmpty() ? 0 : widest(across) / 2);
        frame = fit(new Rectangle2D.Double(left, top, Math.max(LEAST_FRAME, width - left - right), tall));
    }

    static double heightFor(ChartView view, double width) {
        Figure figure = view.figure();
        double shape = isProfile(figure) ? 0.95 : 0.66;
        double frameHeight = Math.min(shape * (width - 50), shape * 290);
        var layout = new Layout(view, width, width);
        if (figure.equalScale()) {
            double needed =
                    (width - 50) * layout.y.snug().span() / layout.x.snug().span();
            frameHeight = Math.max(Math.min(needed, 1.3 * frameHeight), 0.45 * frameHeight);
        }
        return layout.above() + frameHeight + layout.below() + layout.legend.height();
    }

    static double leastHeightFor(ChartView view, double width) {
        var layout = new Layout(view, width, width);
        double frameHeight = (isProfile(view.figure()) ? 1.5 : 1) * READABLE_FRAME;
        double legend = layout.legend.height();
        return Math.max(layout.above() + frameHeight + layout.below() + legend, legend / MOST_FOR_LEGEND);
    }

    private static boolean isProfile(Figure figure) {
        return figure.y().reversed() && figure.y().unit().equals("m");
    }

    private double above() {
        return MARGIN + (view.titled() ? TITLE : 0) + bands.height();
    }

    private double below() {
        return x.isDrawn() ? TICK_LABELS + AXIS_LABEL : MARGIN;
    }

    private double beside() {
        double labels = y.isDrawn() ? AXIS_LABEL + Math.max(12, widest(up)) + 6 : MARGIN;
        return Math.max(labels, widest(across) / 2 + 1);
    }

    private static double widest(List<Tick> ticks) {
        return ticks.stream()
                .filter(tick -> !tick.label().isEmpty())
                .mapToDouble(tick -> new Lettering(tick.label(), Ticks.LABEL_SIZE).width())
                .max()
                .orElse(0);
    }

    private Frame fit(Rectangle2D room) {
        boolean equal = view.figure().equalScale();
        Frame fitted =
                equal ? equalScales(room) : new Frame(room, x.rounded(room.getWidth()), y.rounded(room.getHeight()));
        Rectangle2D area = fitted.area();
        across = x.isDrawn() ? new Ticks(fitted.across(), area.getWidth(), true).list() : List.of();
        up = y.isDrawn() ? new Ticks(fitted.up(), area.getHeight(), false).list(Ticks.pitch(equal)) : List.of();
        return fitted;
    }

    /** Widens the axis that has room to spare; where its ends are fixed, the frame shrinks instead. */
    private Frame equalScales(Rectangle2D room) {
        Ruler horizontal = x.snug();
        Ruler vertical = y.snug();
        double perPoint = Math.max(horizontal.span() / room.getWidth(), vertical.span() / room.getHeight());
        horizontal = x.widened(horizontal, Math.min(perPoint * room.getWidth(), 1.5 * horizontal.span()));
        vertical = y.widened(vertical, perPoint * room.getHeight());
        double wide = Math.max(1, horizontal.span() / perPoint);
        double tall = Math.max(1, vertical.span() / perPoint);
        var area = new Rectangle2D.Double(room.getCenterX() - wide / 2, room.getCenterY() - tall / 2, wide, tall);
        return new Frame(area, horizontal, vertical);
    }

    Frame frame() {
        return frame;
    }

    Pens pens() {
        return pens;
    }

    /** Draws everything but the texts inside the frame. */
    void draw(Graphics2D g, List<Plotted> marks) {
        Rectangle2D area = frame.area();
        String language = view.language();
        bands.draw(g, frame, language);
        new FramePlot(frame, across, up, marks, x.isDrawn() || y.isDrawn()).paint(g);
        g.setPaint(Pen.TEXT);
        double centred = 2 * Math.min(area.getCenterX(), width - area.getCenterX());
        if (view.titled()) {
            new Lettering(Powers.set(view.figure().title().in(language)), 8.5f, true)
                    .within(centred)
                    .drawCentred(g, area.getCenterX(), area.getY() - bands.height() - TITLE / 2 - 3);
        }
        if (x.isDrawn()) {
            new Lettering(x.label(language), 8)
                    .within(centred)
                    .drawCentred(g, area.getCenterX(), area.getMaxY() + TICK_LABELS + AXIS_LABEL / 2);
        }
        if (y.isDrawn()) {
            new Lettering(y.label(language), 8)
                    .within(area.getHeight() + 2 * (view.titled() ? TITLE : MARGIN))
                    .drawUpwards(g, Math.max(0, area.getX() - beside()) + AXIS_LABEL / 2, area.getCenterY());
        }
        legend.draw(g, area.getCenterX(), area.getMaxY() + below(), width);
    }
}
