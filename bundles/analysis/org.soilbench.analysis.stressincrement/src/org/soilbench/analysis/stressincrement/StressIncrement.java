package org.soilbench.analysis.stressincrement;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.ground.Ground;
import org.soilbench.mechanics.ground.Loads;
import org.soilbench.mechanics.ground.PlacedLoad;
import org.soilbench.mechanics.ground.SteadyState;

/** The vertical stress that loads of limited extent add in the ground, and the depth to which it matters. */
@Component(property = {"type=stress-increment", "kind=analysis"})
public final class StressIncrement implements Calculation<Input, Results> {
    /** The share of the pressure, or of the effective stress, below which an increment no longer matters. */
    static final double SIGNIFICANT_SHARE = 0.1;

    private static final double DEEPEST_BULB = 500;

    @Override
    public EPackage model() {
        return StressIncrementPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        if (input.getLoading().getLoads().isEmpty()) {
            throw Refusal.of("no-rows", Place.table("loads"));
        }
        Ground ground = input.getSite().getLayers().isEmpty() ? null : Ground.of(input.getSite());
        Loads loads = Loads.of(input.getLoading(), ground);
        List<Point> points = input.getPoints();
        addPoints(points, loads, results, run);
        for (PlacedLoad load : loads.all()) {
            NetLoad row = StressIncrementFactory.eINSTANCE.createNetLoad();
            row.setNetPressure(load.isArea() ? load.size() : Double.NaN);
            results.getLoads().add(row);
            review(load, loads, points, run);
        }
        loads.reviewUnused(run);

        var vertical =
                new Vertical(loads, points.getFirst().getX(), points.getFirst().getY());
        double pressure = largestPressure(loads);
        if (pressure > 0) {
            results.setBulbDepth(vertical.deepest(DEEPEST_BULB, depth -> SIGNIFICANT_SHARE * pressure, run));
        }
        if (ground != null) {
            compareWithOverburden(points, ground, vertical, results, run);
        }
        draw(input, results, vertical, ground, run);
    }

    private static void addPoints(List<Point> points, Loads loads, Results results, Run run) throws Refusal {
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            loads.requireFiniteAt(point.getX(), point.getY(), point.getDepth(), Place.cell("points", i, "depth"));
            PointStress row = StressIncrementFactory.eINSTANCE.createPointStress();
            row.setStressIncrement(loads.increment(point.getX(), point.getY(), point.getDepth()));
            results.getPoints().add(row);
            run.progress(0.5 * i / points.size());
        }
    }

    /** The largest net pressure of an area; 0 where none is positive. */
    static double largestPressure(Loads loads) {
        return loads.all().stream()
                .filter(PlacedLoad::isArea)
                .mapToDouble(PlacedLoad::size)
                .reduce(0, Math::max);
    }

    private static void review(PlacedLoad load, Loads loads, List<Point> points, Run run) {
        Place where = Place.of(load.row());
        if (load.isArea() && load.size() < 0) {
            run.warn("net-unloading", where, load.size());
        }
        List<Integer> above = rowsOf(points, point -> load.below(point.getDepth()) < 0);
        if (!above.isEmpty()) {
            run.warn(
                    "point-above-load",
                    where,
                    above.size(),
                    above.getFirst(),
                    load.row().getFoundingDepth());
        }
        List<Integer> near = rowsOf(
                points,
                point -> loads.spreadsTo(load, point.getX(), point.getY(), point.getDepth())
                        && Threshold.below(load.below(point.getDepth()), load.smallerSide()));
        if (!near.isEmpty()) {
            run.warn("spread-near-load", where, near.size(), near.getFirst(), load.smallerSide());
        }
    }

    /** The rows, counted from 1, of the points that pass a test. */
    private static List<Integer> rowsOf(List<Point> points, Predicate<Point> test) {
        return IntStream.rangeClosed(1, points.size())
                .filter(row -> test.test(points.get(row - 1)))
                .boxed()
                .toList();
    }

    private static void compareWithOverburden(
            List<Point> points, Ground ground, Vertical vertical, Results results, Run run) {
        ground.reviewUnitWeights(run);
        SteadyState initial = ground.initial();
        for (int i = 0; i < points.size(); i++) {
            double depth = points.get(i).getDepth();
            if (ground.reaches(depth)) {
                results.getPoints()
                        .get(i)
                        .setInitialEffectiveStress(initial.at(depth).effective());
            }
        }
        double base = ground.base();
        results.setInfluenceDepth(vertical.deepest(
                base, depth -> SIGNIFICANT_SHARE * initial.at(depth).effective(), run));
        double atBase = initial.at(base).effective();
        if (Threshold.atLeast(vertical.increment(base), SIGNIFICANT_SHARE * atBase)) {
            run.warn("profile-too-shallow", Place.table("layers"), base, vertical.increment(base), atBase);
        }
    }

    private static void draw(Input input, Results results, Vertical vertical, @Nullable Ground ground, Run run) {
        var charts = new IncrementCharts(input.getPoints(), results, vertical, run);
        charts.bulb();
        charts.withDepth(ground);
        charts.plan();
    }
}
