package org.soilbench.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.soilbench.engine.outcome.Figure.Caption;
import org.soilbench.engine.outcome.Figure.Shape;

/** Finds a place for each text inside a frame, clear of the other texts and, where it can be, of the data. */
final class Labels {
    private static final float SIZE = 7.5f;
    private static final double INK_CELL = 2;
    private static final int MOST = 300;

    /** How far a callout may stand from its point. Beyond the second distance a leader joins them. */
    private static final double[] DISTANCES = {4.5, 8, 16, 26, 40};

    /** The sides of a point, best first. */
    private static final int[][] SIDES = {{1, -1}, {1, 1}, {-1, -1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}};

    /** Where a level line's name may stand, as shares of its length, best first. */
    private static final double[] ALONG = {1, 0, 0.75, 0.25, 0.5, 0.875, 0.125, 0.625, 0.375};

    /** What it costs a level line's name to lie over a box, such as a layer's, whose name it could be taken for. */
    private static final double OVER_A_BOX = 60;

    /** A text in its box. The point is where a leader goes to, or NaN. */
    record Label(Lettering text, Rectangle2D box, boolean upwards, double x, double y) {}

    private final Frame frame;
    private final List<Plotted> marks;
    private final Ink lines;
    private final Ink markers;
    private final List<Label> placed = new ArrayList<>();

    Labels(Frame frame, List<Plotted> marks, List<Caption> captions, String language) {
        this.frame = frame;
        this.marks = marks;
        lines = new Ink(frame.area(), INK_CELL);
        markers = new Ink(frame.area(), INK_CELL);
        marks.forEach(this::ink);
        List<Caption> visible = captions.stream()
                .filter(caption -> frame.holds(frame.x(caption.x()), frame.y(caption.y())))
                .limit(MOST)
                .toList();
        visible.stream().filter(caption -> !caption.callout()).forEach(caption -> centre(caption, language));
        marks.stream()
                .filter(plotted -> plotted.isLevel() && plotted.points().size() > 0)
                .filter(plotted -> !plotted.mark().name().isEmpty())
                .limit(MOST)
                .forEach(level -> along(level, language));
        visible.stream().filter(Caption::callout).forEach(caption -> beside(caption, language));
    }

    List<Label> placed() {
        return placed;
    }

    private void ink(Plotted plotted) {
        Polyline points = plotted.points();
        for (int i = 0; i < points.size(); i++) {
            if (plotted.mark().shape() == Shape.POINTS) {
                for (int[] side : SIDES) {
                    markers.mark(points.x(i) + INK_CELL * side[0], points.y(i) + INK_CELL * side[1]);
                }
            } else if (i > 0 && plotted.mark().shape() != Shape.AREA) {
                lines.mark(points, i);
            }
        }
    }

    private Lettering lettering(String words, double room) {
        return new Lettering(Powers.set(words), SIZE).within(room - 4);
    }

    /** On its point, moved into the frame; or beside the point, where another text is there already. */
    private void centre(Caption caption, String language) {
        Rectangle2D area = frame.area();
        Lettering text = lettering(caption.text().in(language), area.getWidth());
        double left = frame.x(caption.x()) - text.width() / 2;
        double top = frame.y(caption.y()) - text.height() / 2;
        var box = new Rectangle2D.Double(
                Math.max(area.getX() + 1.5, Math.min(left, area.getMaxX() - text.width() - 1.5)),
                Math.max(area.getY() + 1, Math.min(top, area.getMaxY() - text.height() - 1)),
                text.width(),
                text.height());
        if (isFree(box) && markers.under(box) == 0) {
            placed.add(new Label(text, box, false, Double.NaN, Double.NaN));
        } else {
            beside(caption, language);
        }
    }

    /** Beside its line, or else on it. */
    private void along(Plotted level, String language) {
        Rectangle2D area = frame.area();
        boolean upwards = level.mark().shape() == Shape.VERTICAL;
        double length = upwards ? area.getHeight() : area.getWidth();
        Lettering text = lettering(level.mark().name().in(language), length - 4);
        double room = length - text.width() - 6;
        List<Label> candidates = new ArrayList<>();
        for (double[] offsets : List.of(clearSides(level, text.height()), new double[] {-text.height() / 2})) {
            for (int i = 0; i < ALONG.length * offsets.length; i++) {
                double start = 3 + ALONG[i / offsets.length] * room;
                double offset = offsets[i % offsets.length];
                var box = upwards
                        ? new Rectangle2D.Double(
                                level.points().x(0) + offset,
                                area.getMaxY() - start - text.width(),
                                text.height(),
                                text.width())
                        : new Rectangle2D.Double(
                                area.getX() + start, level.points().y(0) + offset, text.width(), text.height());
                candidates.add(new Label(text, box, upwards, Double.NaN, Double.NaN));
            }
        }
        placeBest(candidates, 0.3, box -> isOverABox(box) ? OVER_A_BOX : 0);
    }

    /** The sides of a level line where no other is so near that the name could be taken for its. */
    private double[] clearSides(Plotted level, double height) {
        return DoubleStream.of(-height - 1, 1.5)
                .filter(offset -> marks.stream()
                        .filter(other -> other.mark().shape() == level.mark().shape()
                                && other.points().size() > 0)
                        .mapToDouble(other -> Math.signum(offset) * (position(other) - position(level)))
                        .noneMatch(distance -> distance > 0.5 && distance < height + 4))
                .toArray();
    }

    private static double position(Plotted level) {
        return level.mark().shape() == Shape.VERTICAL
                ? level.points().x(0)
                : level.points().y(0);
    }

    private void beside(Caption caption, String language) {
        Lettering text = lettering(caption.text().in(language), frame.area().getWidth());
        double x = frame.x(caption.x());
        double y = frame.y(caption.y());
        List<Label> candidates = new ArrayList<>();
        for (double distance : DISTANCES) {
            for (int[] side : SIDES) {
                double reach = side[0] * side[1] == 0 ? distance + 1 : 0.75 * distance;
                double left = x + side[0] * reach + (side[0] - 1) * text.width() / 2;
                double inside = Math.min(left, frame.area().getMaxX() - text.width() - 1);
                var box = new Rectangle2D.Double(
                        side[0] == 0 ? Math.max(frame.area().getX() + 1, inside) : left,
                        y + side[1] * reach + (side[1] - 1) * text.height() / 2,
                        text.width(),
                        text.height());
                candidates.add(new Label(text, box, false, distance > DISTANCES[1] ? x : Double.NaN, y));
            }
        }
        placeBest(candidates, 0.25, box -> 0);
    }

    /** Takes the free candidate that hides least, with a cost for each step down the list. With none, it is left out. */
    private void placeBest(List<Label> candidates, double costOfAStep, ToDoubleFunction<Rectangle2D> furtherCost) {
        Label best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < candidates.size() && i * costOfAStep < least; i++) {
            Rectangle2D box = candidates.get(i).box;
            if (frame.area().contains(box) && isFree(box)) {
                double cost = i * costOfAStep
                        + lines.under(inner(box))
                        + 5 * markers.under(inner(box))
                        + furtherCost.applyAsDouble(box);
                if (cost < least) {
                    least = cost;
                    best = candidates.get(i);
                }
            }
        }
        if (best != null) {
            placed.add(best);
        }
    }

    private boolean isOverABox(Rectangle2D box) {
        return marks.stream()
                .filter(plotted -> plotted.mark().shape() == Shape.LINE && isClosed(plotted.points()))
                .anyMatch(plotted -> plotted.outline().intersects(box));
    }

    private static boolean isClosed(Polyline line) {
        int last = line.size() - 1;
        return last > 2 && last < 8 && line.x(0) == line.x(last) && line.y(0) == line.y(last);
    }

    private static Rectangle2D inner(Rectangle2D box) {
        return new Rectangle2D.Double(box.getX() + 1, box.getY() + 1, box.getWidth() - 2, box.getHeight() - 2);
    }

    private boolean isFree(Rectangle2D box) {
        return placed.stream()
                .noneMatch(
                        other -> other.box.intersects(box.getX() - 2, box.getY(), box.getWidth() + 4, box.getHeight()));
    }

    void draw(Graphics2D g) {
        g.setPaint(Pen.FRAME);
        g.setStroke(Pen.stroke(0.4, 0));
        for (Label label : placed) {
            if (!Double.isNaN(label.x)) {
                Rectangle2D box = label.box;
                double x = Math.clamp(label.x, box.getX(), box.getMaxX());
                g.draw(new Line2D.Double(label.x, label.y, x, Math.clamp(label.y, box.getY(), box.getMaxY())));
            }
        }
        for (Label label : placed) {
            Rectangle2D box = label.box;
            Color ground = groundAt(box.getCenterX(), box.getCenterY());
            if (markers.under(box) == 0) {
                g.setPaint(ground);
                g.fill(box);
            }
            g.setPaint(ground.getGreen() < 128 ? Color.WHITE : Pen.TEXT);
            if (label.upwards) {
                label.text.drawUpwards(g, box.getCenterX(), box.getCenterY());
            } else {
                label.text.drawCentred(g, box.getCenterX(), box.getCenterY());
            }
        }
    }

    private Color groundAt(double x, double y) {
        for (Plotted plotted : marks.reversed()) {
            if (plotted.mark().shape() == Shape.AREA && plotted.outline().contains(x, y)) {
                return plotted.pen().fill();
            }
        }
        return Color.WHITE;
    }
}
