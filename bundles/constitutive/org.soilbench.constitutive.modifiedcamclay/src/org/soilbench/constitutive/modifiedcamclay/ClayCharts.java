package org.soilbench.constitutive.modifiedcamclay;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.strength.StressCharts;
import org.soilbench.mechanics.triaxial.MeasuredCurve;
import org.soilbench.mechanics.triaxial.TriaxialCharts;

/** The model beside its measurements: against strain, and in the planes of q and of e against p′. */
final class ClayCharts {
    private static final int POINTS_A_SURFACE = 91;

    private final Clay clay;
    private final Chart stress;
    private final Chart porePressure;
    private final Chart volume;
    private final Chart path;
    private final Chart compression;
    private int set;
    private double greatestStress;

    private ClayCharts(Clay clay, Run run) {
        this.clay = clay;
        stress = TriaxialCharts.stressStrain(run);
        porePressure = TriaxialCharts.porePressure(run);
        volume = TriaxialCharts.volumeChange(run);
        path = run.chart("q-p").equalScale();
        path.x("meanEffectiveStress", "kPa").including(0);
        path.y("deviatorStress", "kPa").including(0);
        compression = run.chart("e-p");
        compression.x("meanEffectiveStress", "kPa").log();
        compression.y("voidRatio", "");
    }

    static void draw(Clay clay, List<TriaxialCurve> curves, List<Point> points, List<Predicted> predicted, Run run) {
        var charts = new ClayCharts(clay, run);
        curves.forEach(charts::measured);
        Map<Start, Double> furthest = new LinkedHashMap<>();
        points.forEach(point -> furthest.merge(Start.of(point), point.getAxialStrain(), Math::max));
        furthest.entrySet().stream()
                .limit(TriaxialCharts.MOST_PREDICTIONS)
                .forEach(test -> charts.predicted(test.getKey(), test.getValue()));
        if (!points.isEmpty()) {
            double[] strain = Curves.column(points, Point::getAxialStrain);
            charts.stress
                    .points(strain, Curves.column(predicted, Predicted::getDeviatorStress))
                    .construction()
                    .named("points");
        }
        charts.criticalStateLine();
    }

    private void measured(TriaxialCurve curve) {
        MeasuredCurve source = curve.source();
        double[] strain = curve.strain();
        Simulation model = simulate(curve.start(), StatUtils.max(strain));
        source.overlay(stress, set, strain, curve.deviatorStress(), model.strain(), model.deviatorStress());
        if (curve.start().drained()) {
            source.overlay(volume, set, strain, curve.volumetricStrain(), model.strain(), model.volumetricStrain());
        } else {
            source.overlay(
                    porePressure, set, strain, curve.excessPorePressure(), model.strain(), model.excessPorePressure());
        }
        source.overlay(
                path, set, curve.meanStress(), curve.deviatorStress(), model.meanStress(), model.deviatorStress());
        double[] voidRatio = Curves.map(model.volumetricStrain(), curve.start()::voidRatioAfter);
        source.overlay(compression, set, curve.meanStress(), curve.voidRatio(), model.meanStress(), voidRatio);
        set++;
    }

    private void predicted(Start start, double lastStrain) {
        Simulation model = simulate(start, lastStrain);
        Phrase name = Phrase.of(
                start.drained() ? "legend.drained" : "legend.undrained", start.confiningStress(), start.ocr());
        Trace response = start.drained()
                ? volume.line(model.strain(), model.volumetricStrain())
                : porePressure.line(model.strain(), model.excessPorePressure());
        List<Trace> traces = List.of(
                response,
                stress.line(model.strain(), model.deviatorStress()),
                path.line(model.meanStress(), model.deviatorStress()),
                compression.line(model.meanStress(), Curves.map(model.volumetricStrain(), start::voidRatioAfter)));
        traces.forEach(trace -> trace.set(set).fitted().secondary().named(name));
        set++;
    }

    /** Also draws the surface that the element first yields on. */
    private Simulation simulate(Start start, double lastStrain) {
        double size = start.ocr() * start.confiningStress();
        double[] p = Curves.map(Curves.linear(0, Math.PI, POINTS_A_SURFACE), angle -> size * (1 - Math.cos(angle)) / 2);
        path.line(p, Curves.map(p, each -> clay.yieldSurface(each, size)))
                .construction()
                .named("yieldSurface");
        var element = new Element(clay, start);
        greatestStress = Math.max(greatestStress, start.confiningStress() * element.criticalDeviatorStress());
        greatestStress = Math.max(greatestStress, clay.yieldSurface(size / 2, size));

        // With the point of first yield among the strains, a sharp peak is drawn at its full height.
        double yieldStrain = Math.min(100 * element.yieldStrain(), lastStrain);
        double[] strain = DoubleStream.concat(
                        Arrays.stream(TriaxialCharts.strainsTo(lastStrain)), DoubleStream.of(yieldStrain))
                .sorted()
                .toArray();
        return Simulation.of(clay, start, strain);
    }

    private void criticalStateLine() {
        if (greatestStress > 0) {
            double q = StressCharts.OVERRUN * greatestStress;
            path.segment(0, 0, q / clay.m(), q).structure().named("criticalStateLine");
        }
    }
}
