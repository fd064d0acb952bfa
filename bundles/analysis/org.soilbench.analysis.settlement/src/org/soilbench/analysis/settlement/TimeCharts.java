package org.soilbench.analysis.settlement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;

/** Settlement against time, and isochrones. */
final class TimeCharts {
    private static final int CURVE_POINTS = 200;
    private static final int ISOCHRONE_POINTS = 81;
    private static final int MOST_ISOCHRONES = 12;
    private static final double FIRST_DEGREE_DRAWN = 0.05;
    private static final double LAST_DEGREE_DRAWN = 0.995;

    private TimeCharts() {}

    static void draw(Input input, Results results, Course course, Run run) {
        againstTime(input, results, course, run.chart("time"));
        isochrones(input, course.consolidation(), run.chart("isochrones"));
    }

    private static void againstTime(Input input, Results results, Course course, Chart chart) {
        chart.x("time", "yr").log();
        chart.y("settlement", "mm").reversed().including(0);
        double[] times = span(input, results, course.consolidation());
        double[] secondary = Curves.map(times, course.creep()::at);
        chart.line(times, Curves.map(times, course::total)).set(0).named("totalSettlement");
        chart.line(times, Curves.map(times, course::primary)).set(1).named("primarySettlement");
        if (!Double.isNaN(results.getImmediateSettlement())) {
            chart.line(times, Curves.map(times, time -> results.getImmediateSettlement()))
                    .set(2)
                    .named("immediateSettlement");
        }
        if (Curves.hasValues(secondary)) {
            chart.line(times, secondary).set(3).named("secondarySettlement");
            results.getLayers().stream()
                    .mapToDouble(LayerSettlement::getPrimaryEndTime)
                    .filter(Double::isFinite)
                    .max()
                    .ifPresent(end -> chart.xHandle(Place.field("primaryEndTime"), end, course.total(end)));
        }
        mark(chart, "t50Mark", results.getT50(), course);
        mark(chart, "t90Mark", results.getT90(), course);
        double[] reached = Curves.column(results.getTargets(), TargetTime::getTime);
        if (Curves.hasValues(reached)) {
            chart.points(reached, Curves.column(results.getTargets(), TargetTime::getPrimarySettlement))
                    .set(1)
                    .named("targets");
        }
        if (input.isSetDesignLife()) {
            chart.vertical(input.getDesignLife()).reference().named("designLife");
        }
    }

    private static void mark(Chart chart, String key, double time, Course course) {
        if (Double.isFinite(time)) {
            chart.point(time, course.primary(time)).construction();
            chart.callout(time, course.primary(time), Phrase.of(key, Rounding.figuresText(time, 3)));
        }
    }

    /** Whole decades that hold the consolidation and every time that the sheet names. */
    private static double[] span(Input input, Results results, Consolidation consolidation) {
        double[] own = {
            consolidation.timeTo(FIRST_DEGREE_DRAWN),
            consolidation.timeTo(LAST_DEGREE_DRAWN),
            input.getDesignLife(),
            input.getPrimaryEndTime()
        };
        var decades = Stream.of(
                        own,
                        Curves.column(input.getTimes(), Moment::getTime),
                        Curves.column(results.getTargets(), TargetTime::getTime))
                .flatMapToDouble(Arrays::stream)
                .map(Math::log10)
                .filter(Double::isFinite)
                .summaryStatistics();
        return Curves.logarithmic(
                Math.pow(10, Math.floor(decades.getMin())), Math.pow(10, Math.ceil(decades.getMax())), CURVE_POINTS);
    }

    private static void isochrones(Input input, Consolidation consolidation, Chart chart) {
        chart.x("excessPorePressure", "kPa").including(0);
        chart.y("depth", "m").reversed().including(0);
        List<ClayBed> beds = consolidation.beds();
        List<Slice> slices = beds.stream().flatMap(bed -> bed.slices().stream()).toList();
        DepthCharts.steps(chart, slices, slice -> slice.stresses().excess())
                .set(0)
                .named("atTime", "0");

        double[] times = input.getTimes().isEmpty()
                ? DoubleStream.of(0.1, 0.3, 0.5, 0.7, 0.9)
                        .map(consolidation::timeTo)
                        .filter(Double::isFinite)
                        .toArray()
                : input.getTimes().stream()
                        .mapToDouble(Moment::getTime)
                        .limit(MOST_ISOCHRONES)
                        .toArray();
        double[] depths = beds.stream()
                .flatMapToDouble(bed -> DoubleStream.concat(
                        Arrays.stream(Curves.linear(bed.top(), bed.bottom(), ISOCHRONE_POINTS)),
                        DoubleStream.of(Double.NaN)))
                .toArray();
        double[] excess = consolidation.excess(
                Arrays.stream(times)
                        .flatMap(time -> Arrays.stream(depths).map(depth -> time))
                        .toArray(),
                Arrays.stream(times).flatMap(time -> Arrays.stream(depths)).toArray());
        for (int i = 0; i < times.length; i++) {
            double[] isochrone = Arrays.copyOfRange(excess, i * depths.length, (i + 1) * depths.length);
            chart.line(isochrone, depths).set(i + 1).named("atTime", Rounding.shortText(times[i], 3));
        }
    }
}
