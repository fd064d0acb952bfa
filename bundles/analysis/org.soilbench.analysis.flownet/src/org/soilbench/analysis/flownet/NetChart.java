package org.soilbench.analysis.flownet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.Contours;

/** The flow net at true scale. */
final class NetChart {
    /** The number of drops where a net cannot be square, or would be too dense to read. */
    private static final double USUAL_DROPS = 12;

    private static final double MOST_DROPS = 100;
    /** The most ground shown beside the structure, as a multiple of the soil's depth or of half the base. */
    private static final double WIDEST_MARGIN = 2;

    private static final double FREEBOARD = 0.06;
    private static final int MOST_NAMED_POINTS = 30;

    private final HeadField field;
    private final Section section;
    private final Input input;
    private final Grid grid;
    private final double[][] stream;
    /** The grid's edges at the ends of the picture. */
    private final int first;

    private final int last;
    private final double left;
    private final double right;
    private final double crest;

    NetChart(HeadField field) {
        this.field = field;
        section = field.section;
        input = section.input();
        grid = field.grid;
        stream = field.streamFunction();
        double margin = margin();
        first = grid.x.cellAt(-margin);
        last = grid.x.cellAt(section.width() + margin) + 1;
        left = grid.x.edges()[first];
        right = grid.x.edges()[last];
        crest = Math.max(input.getUpstreamWaterLevel(), input.getUpstreamGround()) + FREEBOARD * section.depth();
    }

    /** Wide enough for the outermost flow line, unless that leaves the structure too small to see. */
    private double margin() {
        double outermost = 1 / input.getFlowChannels();
        int outside = IntStream.range(0, field.heel)
                .filter(i -> stream[i][grid.height(0)] < outermost)
                .max()
                .orElse(0);
        double widest = WIDEST_MARGIN * Math.max(section.depth(), section.width() / 2);
        return Math.clamp(-grid.x.edges()[outside], section.depth(), widest);
    }

    void draw(Run run) {
        double square = input.getFlowChannels() / field.shapeFactor();
        double drops = square <= MOST_DROPS ? square : USUAL_DROPS;
        Chart chart = run.chart("net").equalScale();
        chart.x("position", "m");
        chart.y("level", "m");
        ground(chart);
        var flow = new Contours(
                Arrays.copyOfRange(grid.x.edges(), first, last + 1),
                grid.z.edges(),
                Arrays.copyOfRange(stream, first, last + 1));
        Contours.Path flowLines =
                joined(steps(input.getFlowChannels()).mapToObj(flow::at).toList());
        chart.line(flowLines.x(), flowLines.y()).set(0).named("flowLines", input.getFlowChannels());
        List<Contours> potentials = potentials();
        Contours.Path equipotentials = joined(steps(drops)
                .boxed()
                .flatMap(lost -> potentials.stream().map(span -> span.at(1 - lost)))
                .toList());
        chart.line(equipotentials.x(), equipotentials.y())
                .set(1)
                .named(
                        "equipotentials",
                        Rounding.shortText(drops, 3),
                        Rounding.shortText(section.headDifference() / drops, 3));
        structure(chart);
        points(chart);
    }

    /** The shares between so many equal steps, of which the last may be a part. */
    private static DoubleStream steps(double count) {
        return DoubleStream.iterate(1, step -> step < count - 0.02, step -> step + 1)
                .map(step -> step / count);
    }

    private static Contours.Path joined(List<Contours.Path> paths) {
        return new Contours.Path(
                paths.stream().flatMapToDouble(path -> Arrays.stream(path.x())).toArray(),
                paths.stream().flatMapToDouble(path -> Arrays.stream(path.y())).toArray());
    }

    /** The potential in each span between walls and edges by itself, since it jumps across them. */
    private List<Contours> potentials() {
        int[] cuts = IntStream.concat(
                        IntStream.of(first, field.heel, field.toe, last),
                        input.getWalls().stream().mapToInt(wall -> grid.x.edgeAt(wall.getPosition())))
                .distinct()
                .sorted()
                .toArray();
        return IntStream.range(1, cuts.length)
                .mapToObj(k -> potentials(cuts[k - 1], cuts[k]))
                .toList();
    }

    private Contours potentials(int from, int to) {
        double[] xs = centresAndEnds(grid.x, from, to);
        double[] zs = centresAndEnds(grid.z, 0, grid.height(from));
        double[][] values = Arrays.stream(xs)
                .mapToObj(x -> Curves.map(zs, z -> field.potential(Math.clamp(grid.x.cellAt(x), from, to - 1), x, z)))
                .toArray(double[][]::new);
        return new Contours(xs, zs, values);
    }

    private static double[] centresAndEnds(GridAxis axis, int from, int to) {
        return DoubleStream.concat(
                        DoubleStream.of(axis.edges()[from], axis.edges()[to]),
                        IntStream.range(from, to).mapToDouble(axis::centre))
                .sorted()
                .toArray();
    }

    private void ground(Chart chart) {
        double upstream = input.getUpstreamGround();
        double width = section.width();
        double gap = Double.NaN;
        chart.line(
                        new double[] {left, 0, gap, width, right},
                        new double[] {upstream, upstream, gap, section.exit(), section.exit()})
                .reference();
        chart.segment(left, section.bottom(), right, section.bottom()).structure();
        double high = input.getUpstreamWaterLevel();
        double low = input.getDownstreamWaterLevel();
        chart.line(new double[] {left, 0, gap, width, right}, new double[] {high, high, gap, low, low})
                .set(2)
                .named("waterLevels");
        if (input.isSetExcavationWidth() && last == grid.x.cells()) {
            chart.vertical(right).reference().named("centreLine");
        }
        double top = upstream;
        for (Bed bed : input.getLayers()) {
            double level = bed.getBottomLevel();
            boundary(chart, level);
            if (bed.isSetName() && level < top) {
                chart.callout(left, (top + level) / 2, Phrase.literal(bed.getName()));
            }
            top = Math.min(top, level);
        }
    }

    private void boundary(Chart chart, double level) {
        if (level < input.getUpstreamGround()) {
            chart.segment(left, level, level < section.base() ? section.width() : 0, level)
                    .reference();
        }
        if (level < section.exit()) {
            chart.segment(section.width(), level, right, level).reference();
        }
    }

    private void structure(Chart chart) {
        double width = section.width();
        double[] x = {0, width, width, 0, 0};
        double[] z = {section.base(), section.base(), crest, crest, section.base()};
        if (width > 0) {
            chart.area(x, z).structure();
        }
        chart.line(x, z).structure();
        for (Wall wall : input.getWalls()) {
            chart.segment(wall.getPosition(), section.base(), wall.getPosition(), wall.getTipLevel())
                    .structure();
            chart.yHandle(
                    Place.of(wall, FlowNetPackage.Literals.WALL__TIP_LEVEL), wall.getPosition(), wall.getTipLevel());
        }
        if (section.embedment() > 0) {
            double outer = width + section.prismWidth();
            double foot = section.exit() - section.embedment();
            chart.area(
                            new double[] {width, outer, outer, width},
                            new double[] {foot, foot, section.exit(), section.exit()})
                    .construction()
                    .named("prism");
        }
    }

    private void points(Chart chart) {
        List<Point> all = input.getPoints();
        for (int row = 0; row < Math.min(all.size(), MOST_NAMED_POINTS); row++) {
            Point point = all.get(row);
            if (point.getPosition() >= left && point.getPosition() <= right) {
                chart.point(point.getPosition(), point.getLevel()).construction();
                chart.callout(
                        point.getPosition(),
                        point.getLevel(),
                        Phrase.literal(point.isSetName() ? point.getName() : String.valueOf(row + 1)));
            }
        }
    }
}
