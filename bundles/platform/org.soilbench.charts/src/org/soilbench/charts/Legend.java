package org.soilbench.charts;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.soilbench.engine.outcome.Figure.Mark;
import org.soilbench.engine.outcome.Figure.Role;
import org.soilbench.engine.outcome.Figure.Shape;

/** The key under a chart: an entry for each name, in centred rows. */
final class Legend {
    private static final float SIZE = 7.5f;
    private static final double ROW = 11;
    private static final double SAMPLE = 20;
    private static final double GAP = 4;
    private static final double BETWEEN = 11;

    /** Clear of the chart's sides, which may be the page's margins. */
    private static final double EDGE = 5;

    private final Pens pens;
    private final List<List<Entry>> rows = new ArrayList<>();

    private record Entry(Lettering name, List<Mark> marks) {
        double sample() {
            return marks.stream().anyMatch(mark -> mark.shape() == Shape.LINE) ? SAMPLE : marks.isEmpty() ? 0 : 9;
        }

        double width() {
            return sample() + GAP + name.width() + BETWEEN;
        }
    }

    Legend(List<Mark> marks, Pens pens, String language, double width, double mostHeight) {
        this.pens = pens;
        Map<String, List<Mark>> byName = named(marks, language);
        int mostRows = Math.max(1, (int) (mostHeight / ROW));
        int left = byName.size();
        for (Map.Entry<String, List<Mark>> named : byName.entrySet()) {
            var name = new Lettering(named.getKey(), SIZE).within(width - SAMPLE - GAP - BETWEEN);
            var entry = new Entry(name, named.getValue());
            if (rows.isEmpty() || widthOf(rows.getLast()) + entry.width() > width) {
                if (rows.size() == mostRows) {
                    rows.getLast().removeLast();
                    String more =
                            ChartView.MESSAGES.text("legend.more", left + 1).in(language);
                    rows.getLast().add(new Entry(new Lettering(more, SIZE), List.of()));
                    break;
                }
                rows.add(new ArrayList<>());
            }
            rows.getLast().add(entry);
            left--;
        }
    }

    /** The first mark of each shape under each name. A level line has its name along it instead. */
    private static Map<String, List<Mark>> named(List<Mark> marks, String language) {
        Map<String, List<Mark>> byName = new LinkedHashMap<>();
        List<Mark> constructionsLast = marks.stream()
                .sorted(Comparator.comparing(mark -> mark.role() == Role.CONSTRUCTION))
                .toList();
        for (Mark mark : constructionsLast) {
            if (!mark.name().isEmpty() && mark.shape() != Shape.VERTICAL && mark.shape() != Shape.HORIZONTAL) {
                List<Mark> same = byName.computeIfAbsent(mark.name().in(language), name -> new ArrayList<>());
                if (same.stream().noneMatch(other -> other.shape() == mark.shape())) {
                    same.add(mark.shape() == Shape.POINTS ? same.size() : 0, mark);
                }
            }
        }
        return byName;
    }

    double height() {
        return rows.isEmpty() ? 0 : rows.size() * ROW + 2;
    }

    /** Draws it centred on a line as nearly as the width of the chart allows. */
    void draw(Graphics2D g, double centre, double top, double chartWidth) {
        double y = top + 2 + ROW / 2;
        for (List<Entry> row : rows) {
            double width = widthOf(row) - BETWEEN;
            double x = Math.max(EDGE, Math.min(centre - width / 2, chartWidth - width - EDGE));
            for (Entry entry : row) {
                for (Mark mark : entry.marks) {
                    drawSample(g, mark, x, y, entry.sample());
                }
                g.setPaint(Pen.TEXT);
                entry.name.draw(g, x + entry.sample() + GAP, y);
                x += entry.width();
            }
            y += ROW;
        }
    }

    private void drawSample(Graphics2D g, Mark mark, double x, double y, double width) {
        Pen pen = pens.of(mark, 1);
        if (mark.shape() == Shape.AREA) {
            pen.drawArea(g, new Rectangle2D.Double(x, y - 3.5, width, 7));
        } else if (mark.shape() == Shape.LINE) {
            pen.drawLine(g, new Line2D.Double(x, y, x + width, y));
        }
        pen.drawMarker(g, x + width / 2, y);
    }

    private static double widthOf(List<Entry> row) {
        return row.stream().mapToDouble(Entry::width).sum();
    }
}
