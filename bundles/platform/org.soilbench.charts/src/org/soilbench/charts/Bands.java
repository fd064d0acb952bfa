package org.soilbench.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.soilbench.engine.outcome.Figure.Band;
import org.soilbench.engine.outcome.Figure.Spacing;

/** The named stretches along the top of a chart. Those that overlap go into further tiers. */
final class Bands {
    private static final double TIER = 11;
    private static final int MOST_TIERS = 3;

    private final List<List<Band>> tiers = new ArrayList<>();

    Bands(List<Band> bands) {
        for (Band band : bands) {
            int tier = 0;
            while (tier < tiers.size() && tiers.get(tier).stream().anyMatch(other -> overlap(band, other))) {
                tier++;
            }
            if (tier == tiers.size() && tier < MOST_TIERS) {
                tiers.add(new ArrayList<>());
            }
            if (tier < MOST_TIERS) {
                tiers.get(tier).add(band);
            }
        }
    }

    private static boolean overlap(Band one, Band other) {
        return Math.max(one.from(), one.to()) > Math.min(other.from(), other.to())
                && Math.max(other.from(), other.to()) > Math.min(one.from(), one.to());
    }

    double height() {
        return tiers.size() * TIER;
    }

    /** Draws the bands, and their limits down through the frame. */
    void draw(Graphics2D g, Frame frame, String language) {
        Rectangle2D area = frame.area();
        var limit = new Pen(new Color(0x888888), Color.WHITE, Pen.stroke(0.5, 6), null);
        var box = new Pen(Pen.FRAME, new Color(0xF2F4F6), Pen.HAIRLINE, null);
        for (int tier = 0; tier < tiers.size(); tier++) {
            double top = area.getY() - (tier + 1) * TIER;
            for (Band band : tiers.get(tier)) {
                double from = end(frame, band.from());
                double to = end(frame, band.to());
                double width = Math.abs(to - from);
                if (width > 0.5) {
                    box.drawArea(g, new Rectangle2D.Double(Math.min(from, to), top, width, TIER));
                    limit.drawLine(g, new Line2D.Double(from, area.getY(), from, area.getMaxY()));
                    limit.drawLine(g, new Line2D.Double(to, area.getY(), to, area.getMaxY()));
                    var name = new Lettering(band.name().in(language), 7);
                    if (name.canFit(width - 2) || width > 30) {
                        g.setPaint(Pen.TEXT);
                        name.within(width - 2).drawCentred(g, (from + to) / 2, top + TIER / 2);
                    }
                }
            }
        }
    }

    /** Where a band ends. One that starts at zero on a logarithmic axis starts at the frame's edge. */
    private static double end(Frame frame, double value) {
        double shown = frame.across().spacing() == Spacing.LINEAR ? value : Math.max(value, 1e-250);
        return Math.clamp(frame.x(shown), frame.area().getX(), frame.area().getMaxX());
    }
}
