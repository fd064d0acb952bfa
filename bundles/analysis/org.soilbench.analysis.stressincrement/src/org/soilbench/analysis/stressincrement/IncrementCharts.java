package org.soilbench.analysis.stressincrement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.mechanics.ground.Footprint;
import org.soilbench.mechanics.ground.Ground;
import org.soilbench.mechanics.ground.GroundPoint;
import org.soilbench.mechanics.ground.Loads;
import org.soilbench.mechanics.ground.Outline;
import org.soilbench.mechanics.ground.PlacedLoad;
import org.soilbench.mechanics.ground.SteadyState;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.Contours;

/** The pressure bulb, the increment against depth, and a plan. */
final class IncrementCharts {
    private static final int GRID = 81;
    private static final int MOST_NUMBERED_POINTS = 30;
    private static final double ROOM_BELOW = 1.15;
    private static final double ROOM_BESIDE = 0.5;

    /** The room that a contour's label needs, as shares of the chart's depth. */
    private static final double LABEL_WIDTH = 0.12;

    private static final double LABEL_HEIGHT = 0.08;

    private final List<Point> points;
    private final Results results;
    private final Vertical vertical;
    private final Loads loads;
    private final Run run;
    private final double bottom;

    IncrementCharts(List<Point> points, Results results, Vertical vertical, Run run) {
        this.points = points;
        this.results = results;
        this.vertical = vertical;
        this.run = run;
        loads = vertical.loads().sketch();
        DoubleStream depths = DoubleStream.concat(
                points.stream().mapToDouble(Point::getDepth),
                loads.all().stream().mapToDouble(load -> load.row().getFoundingDepth() + width(load)));
        bottom = ROOM_BELOW * greatest(DoubleStream.concat(depths, DoubleStream.of(results.getBulbDepth())));
    }

    private static double greatest(DoubleStream depths) {
        return depths.filter(depth -> depth > 0).max().orElse(1);
    }

    private static double width(PlacedLoad load) {
        DoubleSummaryStatistics across = extent(load).summaryStatistics();
        return across.getMax() - across.getMin();
    }

    private static DoubleStream extent(PlacedLoad load) {
        return switch (load.footprint()) {
            case Outline outline -> Arrays.stream(outline.closedX());
            case Footprint.Strip strip -> DoubleStream.of(strip.left(), strip.right());
            default -> DoubleStream.of(load.row().getX());
        };
    }

    /** Contours in the plane y = constant through the first point. */
    void bulb() {
        DoubleSummaryStatistics across = DoubleStream.concat(
                        loads.all().stream().flatMapToDouble(IncrementCharts::extent), DoubleStream.of(vertical.x()))
                .summaryStatistics();
        double[] xs =
                Curves.linear(across.getMin() - ROOM_BESIDE * bottom, across.getMax() + ROOM_BESIDE * bottom, GRID);
        double[] depths = depths(bottom);
        double[][] stress = new double[GRID][];
        for (int i = 0; i < GRID; i++) {
            double x = xs[i];
            stress[i] = Curves.map(depths, depth -> loads.increment(x, vertical.y(), depth));
            run.progress(0.5 + 0.5 * i / GRID);
        }
        Chart chart = run.chart("bulb", vertical.y()).equalScale();
        chart.x("x", "m").including(xs[0]).including(xs[GRID - 1]);
        chart.y("depth", "m").reversed().including(-0.05 * bottom).including(bottom);
        chart.horizontal(0).reference();
        var contours = new Contours(xs, depths, stress);
        List<Point> inPlane =
                points.stream().filter(point -> point.getY() == vertical.y()).toList();
        List<double[]> taken = new ArrayList<>();
        inPlane.forEach(point -> taken.add(new double[] {point.getX(), point.getDepth()}));
        for (double level : levels(stress)) {
            Contours.Path path = contours.at(level);
            chart.line(path.x(), path.y()).set(0);
            labelPlace(path, taken).ifPresent(place -> {
                chart.text(place[0], place[1], Phrase.literal(Rounding.shortText(level, 3)));
                taken.add(place);
            });
        }
        loads.all().forEach(load -> section(chart, load));
        chart.points(Curves.column(inPlane, Point::getX), Curves.column(inPlane, Point::getDepth))
                .set(1)
                .named("points");
    }

    /** The deepest place near a contour's foot that is clear of the places taken. Crowded contours have none. */
    private Optional<double[]> labelPlace(Contours.Path path, List<double[]> taken) {
        double foot = Arrays.stream(path.y()).filter(Double::isFinite).max().orElse(0);
        return IntStream.range(0, path.y().length)
                .mapToObj(i -> new double[] {path.x()[i], path.y()[i]})
                .filter(place -> place[1] >= 0.85 * foot)
                .filter(place -> taken.stream()
                        .allMatch(other -> Math.abs(other[0] - place[0]) > LABEL_WIDTH * bottom
                                || Math.abs(other[1] - place[1]) > LABEL_HEIGHT * bottom))
                .max(Comparator.comparingDouble(place -> place[1]));
    }

    /** Even depths, and both sides of each founding depth, where the stress jumps. */
    private double[] depths(double limit) {
        DoubleStream jumps = Arrays.stream(loads.onsets(vertical.x(), vertical.y()))
                .limit(GRID)
                .flatMap(onset -> DoubleStream.of(onset - 1e-6, onset));
        return DoubleStream.concat(Arrays.stream(Curves.linear(0, limit, GRID)), jumps)
                .filter(depth -> depth >= 0 && depth <= limit)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Tenths of the largest pressure, or else round values about the stress at a third of the depth. */
    private double[] levels(double[][] stress) {
        double pressure = StressIncrement.largestPressure(loads);
        if (pressure > 0) {
            return Arrays.stream(Curves.linear(0.1 * pressure, 0.9 * pressure, 9))
                    .filter(Double::isFinite)
                    .toArray();
        }
        double typical = greatest(Arrays.stream(stress).mapToDouble(column -> Math.abs(column[column.length / 3])));
        double decade = Math.pow(10, Math.round(Math.log10(typical)));
        return DoubleStream.of(0.1, 0.2, 0.5, 1, 2, 5)
                .flatMap(factor -> DoubleStream.of(factor * decade, -factor * decade))
                .filter(Double::isFinite)
                .toArray();
    }

    /** A load at its depth: heavy where the plane cuts it, and faint where it lies before or behind. */
    private void section(Chart chart, PlacedLoad load) {
        double depth = load.row().getFoundingDepth();
        if (!load.isArea()) {
            chart.point(load.row().getX(), depth).structure();
            return;
        }
        double[] cuts = load.footprint() instanceof Outline outline
                ? outline.cutAt(vertical.y())
                : extent(load).toArray();
        for (int i = 0; i + 1 < cuts.length; i += 2) {
            chart.segment(cuts[i], depth, cuts[i + 1], depth).structure();
        }
        if (cuts.length == 0) {
            DoubleSummaryStatistics across = extent(load).summaryStatistics();
            chart.segment(across.getMin(), depth, across.getMax(), depth)
                    .construction()
                    .secondary();
        }
    }

    void withDepth(@Nullable Ground ground) {
        Chart chart = run.chart("with-depth", vertical.x(), vertical.y());
        chart.x("stressIncrement", "kPa").including(0);
        chart.y("depth", "m").reversed().including(0);
        double[] depths = depths(greatest(DoubleStream.of(bottom, ROOM_BELOW * results.getInfluenceDepth())));
        chart.line(Curves.map(depths, vertical::increment), depths).set(0).named("stressIncrement");
        if (ground != null) {
            SteadyState initial = ground.initial();
            List<GroundPoint> corners = initial.corners();
            double[] share = Curves.column(
                    corners,
                    point -> StressIncrement.SIGNIFICANT_SHARE
                            * initial.at(point).effective());
            chart.line(share, Curves.column(corners, GroundPoint::depth)).set(1).named("shareOfOverburden");
        }
        if (Double.isFinite(results.getBulbDepth())) {
            chart.horizontal(results.getBulbDepth()).construction().named("bulbDepth");
        }
        if (Double.isFinite(results.getInfluenceDepth())) {
            chart.horizontal(results.getInfluenceDepth()).construction().named("influenceDepth");
        }
    }

    void plan() {
        Chart chart = run.chart("plan").equalScale();
        chart.x("x", "m");
        chart.y("y", "m");
        for (PlacedLoad load : loads.all()) {
            double nameY = load.row().getY();
            switch (load.footprint()) {
                case Outline outline -> {
                    chart.area(outline.closedX(), outline.closedY());
                    chart.line(outline.closedX(), outline.closedY()).structure();
                    nameY = Arrays.stream(outline.closedY()).min().orElseThrow();
                }
                case Footprint.Point point ->
                    chart.point(point.x0(), point.y0()).structure();
                default -> extent(load).forEach(x -> chart.vertical(x).structure());
            }
            if (load.row().isSetName()) {
                chart.callout(
                        extent(load).min().orElseThrow() + width(load) / 2,
                        nameY,
                        Phrase.literal(load.row().getName()));
            }
        }
        chart.points(Curves.column(points, Point::getX), Curves.column(points, Point::getY))
                .set(1)
                .named("points");
        if (points.size() <= MOST_NUMBERED_POINTS) {
            numberPoints(chart);
        }
    }

    /** Points on one vertical share a callout. */
    private void numberPoints(Chart chart) {
        IntStream.range(0, points.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> List.of(points.get(i).getX(), points.get(i).getY()),
                        LinkedHashMap::new,
                        Collectors.mapping(i -> String.valueOf(i + 1), Collectors.joining(", "))))
                .forEach((place, rows) -> chart.callout(place.getFirst(), place.getLast(), Phrase.literal(rows)));
    }
}
