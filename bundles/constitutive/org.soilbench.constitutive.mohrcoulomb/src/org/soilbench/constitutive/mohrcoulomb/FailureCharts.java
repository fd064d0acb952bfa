package org.soilbench.constitutive.mohrcoulomb;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.soilbench.api.Chart;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.MohrCircle;
import org.soilbench.mechanics.strength.PlaneStress;
import org.soilbench.mechanics.strength.StressCharts;
import org.soilbench.mechanics.triaxial.MeasuredCurve;

/** The envelope among the measured failures, and each point's way to it. */
record FailureCharts(Input input, Results results, Envelope envelope, Run run) {
    /** How far the envelope runs, in kPa, where there is no stress to scale it by. */
    private static final double USUAL_STRESS = 100;

    /** Only so many points are drawn. */
    private static final int MOST_POINTS = 8;

    void draw() {
        measurements();
        int[] states = IntStream.range(0, input.getPoints().size())
                .filter(i -> input.getPoints().get(i).isSetVerticalStress())
                .limit(MOST_POINTS)
                .toArray();
        if (states.length > 0) {
            paths(states);
            Arrays.stream(states).forEach(this::circles);
        }
    }

    private void measurements() {
        Chart chart = StressCharts.mohrPlane(run, "envelope");
        List<Measurement> rows = input.getMeasurements();
        double[] normal = Curves.column(rows, row -> row.getNormalStress() - row.getPorePressure());
        double[] asked = Curves.column(input.getPoints(), row -> row.getNormalStress() - row.getPorePressure());
        double end = StressCharts.OVERRUN * greatest(DoubleStream.concat(Arrays.stream(normal), Arrays.stream(asked)));
        List<MeasuredCurve> curves = MeasuredCurve.in(rows.stream()
                .map(row -> Objects.requireNonNullElse(row.getCurve(), ""))
                .toArray(String[]::new));
        for (int set = 0; set < curves.size(); set++) {
            MeasuredCurve curve = curves.get(set);
            for (int index : curve.rows()) {
                MohrCircle circle = MohrCoulomb.circle(rows.get(index));
                Trace trace = circle.isKnown()
                        ? StressCharts.halfCircle(chart, circle)
                        : chart.point(normal[index], rows.get(index).getShearStress());
                trace.set(set).named(curve.legend());
                end = greatest(DoubleStream.of(end, circle.major()));
            }
        }
        if (Curves.hasValues(asked)) {
            chart.points(asked, Curves.map(asked, envelope::shearStrength))
                    .construction()
                    .named("points");
        }
        StressCharts.envelope(chart, envelope, end > 0 ? end : USUAL_STRESS).named("envelope");
    }

    private void paths(int[] states) {
        Chart chart = StressCharts.pathPlane(run);
        double end = 0;
        for (int set = 0; set < states.length; set++) {
            Point point = input.getPoints().get(states[set]);
            Predicted row = results.getPoints().get(states[set]);
            var path = new PathToFailure(point, envelope);
            PlaneStress from = path.at(0);
            chart.point(from.centre(), from.halfDifference()).set(set).named("legend.point", states[set] + 1);
            end = Math.max(end, from.centre());
            if (row.isSetStressIncrement()) {
                PlaneStress to = path.at(row.getStressIncrement());
                double pressure = point.getPorePressure();
                chart.segment(from.centre(), from.halfDifference(), to.centre(), to.halfDifference())
                        .set(set);
                chart.segment(
                                from.centre() + pressure,
                                from.halfDifference(),
                                to.centre() + pressure + row.getExcessPorePressure(),
                                to.halfDifference())
                        .set(set)
                        .secondary();
                chart.point(to.centre(), to.halfDifference()).construction().named("failurePoint");
                end = Math.max(end, to.centre());
            }
        }
        end *= StressCharts.OVERRUN;
        StressCharts.mirrored(chart, envelope.kfIntercept(), end, envelope.radiusAt(end))
                .named("kfLine");
    }

    private void circles(int index) {
        Chart chart = StressCharts.mohrPlane(run, "point-circles", index + 1).detail();
        Predicted row = results.getPoints().get(index);
        var path = new PathToFailure(input.getPoints().get(index), envelope);
        MohrCircle now = path.at(0).circle();
        StressCharts.halfCircle(chart, now).set(0).secondary().named("presentCircle");
        chart.point(now.centre(), 0).set(0).secondary();
        if (row.isSetStressIncrement()) {
            StressCharts.halfCircle(chart, path.at(row.getStressIncrement()).circle())
                    .set(0)
                    .named("failureCircle");
            chart.point(row.getFailureNormalStress(), row.getFailureShearStress())
                    .construction()
                    .named("failurePlane");
        }
        double end = greatest(DoubleStream.of(now.major(), row.getMajorEffectiveStress()));
        StressCharts.envelope(chart, envelope, end).named("envelope");
    }

    private static double greatest(DoubleStream stresses) {
        return stresses.filter(Double::isFinite).reduce(0, Math::max);
    }
}
