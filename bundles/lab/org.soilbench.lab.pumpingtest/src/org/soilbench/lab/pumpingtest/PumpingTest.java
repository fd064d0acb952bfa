package org.soilbench.lab.pumpingtest;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;

/** An aquifer's permeability from the steady levels round a pumped well, after Thiem (1906) and Dupuit (1863). */
@Component(property = {"type=pumping-test", "kind=lab"})
public final class PumpingTest implements Calculation<Input, Results> {
    private static final double LEAST_R_SQUARED = 0.95;
    private static final double STEEPEST_WATER_TABLE = 0.2;

    /** The curve is drawn no further than this many times the distance of the furthest well. */
    private static final double FURTHEST_DRAWN = 1000;

    private static final int CURVE_POINTS = 80;

    @Override
    public EPackage model() {
        return PumpingTestPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        var cone = new Cone(input);
        if (cone.confined) {
            results.setTransmissivity(input.getDischarge() / (2 * Math.PI * cone.slope()));
            results.setK(results.getTransmissivity() / input.getAquiferThickness());
            reviewConfined(input, cone, run);
        } else {
            results.setK(input.getDischarge() / (Math.PI * cone.slope()));
            results.setTransmissivity(results.getK() * input.getInitialHead());
            reviewUnconfined(input, cone, run);
        }
        results.setRadiusOfInfluence(cone.radiusOfInfluence());
        results.setRSquared(cone.rSquared());
        for (Well well : input.getWells()) {
            Misfit row = PumpingTestFactory.eINSTANCE.createMisfit();
            row.setResidual(cone.head(well) - cone.headAt(well.getDistance()));
            results.getWells().add(row);
        }
        if (cone.used.size() == 2) {
            run.inform("two-wells-only", Place.table("wells"));
        }
        if (Threshold.below(results.getRSquared(), LEAST_R_SQUARED)) {
            run.warn("poor-fit", Place.table("wells"), results.getRSquared(), LEAST_R_SQUARED);
        }
        draw(input.getWells(), cone, run.chart("cone"));
    }

    private static void reviewConfined(Input input, Cone cone, Run run) {
        if (!input.isSetAquiferThickness()) {
            run.warn("no-thickness", Place.field("aquiferThickness"));
        }
        if (cone.byDrawdown && !input.isSetInitialHead()) {
            return;
        }
        List<Well> wells = input.getWells();
        List<Place> dewatered = IntStream.range(0, wells.size())
                .filter(row -> !wells.get(row).isExcluded()
                        && Threshold.below(cone.head(wells.get(row)), input.getAquiferThickness()))
                .mapToObj(Place.table("wells")::inRow)
                .toList();
        if (!dewatered.isEmpty()) {
            run.warn("aquifer-dewatered", dewatered, input.getAquiferThickness());
        }
    }

    private static void reviewUnconfined(Input input, Cone cone, Run run) {
        Well nearest = cone.used.stream()
                .min(Comparator.comparingDouble(Well::getDistance).thenComparingDouble(cone::head))
                .orElseThrow();
        double slope = cone.slope() / (2 * nearest.getDistance() * cone.head(nearest));
        if (Threshold.above(slope, STEEPEST_WATER_TABLE)) {
            run.warn("steep-drawdown", Place.of(nearest), slope, STEEPEST_WATER_TABLE);
        }
        if (input.isSetAquiferThickness()) {
            Inputs.informUnused(Place.field("aquiferThickness"), run);
        }
    }

    private static void draw(List<Well> wells, Cone cone, Chart chart) {
        DoubleUnaryOperator shown = head -> cone.byDrawdown ? cone.rest - head : head;
        chart.x("distance", "m").log();
        if (cone.byDrawdown) {
            chart.y("drawdown", "m").reversed().including(0);
        } else {
            chart.y("head", "m");
        }
        mark(cone.used, cone, shown, chart).named("wells");
        if (cone.used.size() < wells.size()) {
            mark(wells.stream().filter(Well::isExcluded).toList(), cone, shown, chart)
                    .secondary()
                    .named("excluded");
        }
        wells.stream()
                .filter(Well::isSetName)
                .forEach(well -> chart.callout(
                        well.getDistance(), shown.applyAsDouble(cone.head(well)), Phrase.literal(well.getName())));
        var distances = wells.stream().mapToDouble(Well::getDistance).summaryStatistics();
        double radius = cone.radiusOfInfluence();
        double end = radius > distances.getMax()
                ? Math.min(radius, FURTHEST_DRAWN * distances.getMax())
                : distances.getMax();
        double[] along = Curves.logarithmic(distances.getMin(), end, CURVE_POINTS);
        chart.line(along, Curves.map(along, distance -> shown.applyAsDouble(cone.headAt(distance))))
                .fitted()
                .named(cone.confined ? "thiem" : "dupuit");
        if (radius >= distances.getMin() && radius <= end) {
            chart.point(radius, shown.applyAsDouble(cone.rest)).construction().named("radiusOfInfluence");
        }
    }

    private static Trace mark(List<Well> wells, Cone cone, DoubleUnaryOperator shown, Chart chart) {
        return chart.points(
                        Curves.column(wells, Well::getDistance), Curves.map(Curves.column(wells, cone::head), shown))
                .set(0);
    }
}
