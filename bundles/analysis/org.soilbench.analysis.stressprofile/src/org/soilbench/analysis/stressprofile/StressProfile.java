package org.soilbench.analysis.stressprofile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.ground.Ground;
import org.soilbench.mechanics.ground.GroundPoint;
import org.soilbench.mechanics.ground.Layer;
import org.soilbench.mechanics.ground.Site;
import org.soilbench.mechanics.ground.SteadyState;

/** Stresses with depth in level ground: as it is, and just after and long after a wide change. */
@Component(property = {"type=stress-profile", "kind=analysis"})
public final class StressProfile implements Calculation<Input, Results> {
    private static final double LEAST_UPLIFT_FACTOR = 1.2;
    /** An effective stress below this, in kPa, is a tension that soil cannot carry. */
    private static final double QUICK_STRESS = -0.01;

    @Override
    public EPackage model() {
        return StressProfilePackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        Ground ground = Ground.of(input.getSite());
        List<GroundPoint> points = input.getPoints().isEmpty() ? threePerLayer(ground) : givenPoints(input, ground);
        ground.reviewUnitWeights(run);
        double[] k0 = AtRest.coefficients(ground, run);

        SteadyState before = ground.initial();
        Stage initial = Stage.steady("initial", before);
        points.forEach(point -> results.getInitial().add(initial.row(point, k0)));
        results.setUpliftFactor(before.upliftFactor());
        results.setEffectiveStressAtBase(before.at(ground.base()).effective());
        checkStability(initial, run);
        if (!changes(input.getSite())) {
            ProfileCharts.draw(ground, List.of(initial), k0, run);
            return;
        }
        SteadyState after = ground.longTerm();
        Stage shortTerm = Stage.undrained(ground, before, after);
        Stage longTerm = Stage.steady("longTerm", after);
        for (GroundPoint point : points) {
            boolean onFloor = Math.abs(point.depth() - after.floor()) <= Ground.SAME_DEPTH;
            GroundPoint left = onFloor ? ground.point(point.depth()) : point;
            results.getShortTerm().add(shortTerm.row(left, k0));
            results.getLongTerm().add(longTerm.row(left, k0));
        }
        results.setFinalUpliftFactor(after.upliftFactor());
        checkStability(longTerm, run);
        ProfileCharts.draw(ground, List.of(initial, shortTerm, longTerm), k0, run);
    }

    private static List<GroundPoint> threePerLayer(Ground ground) {
        List<GroundPoint> points = new ArrayList<>();
        for (int i = 0; i < ground.size(); i++) {
            points.add(new GroundPoint(i, ground.top(i), false));
            points.add(new GroundPoint(i, (ground.top(i) + ground.bottom(i)) / 2, false));
            points.add(new GroundPoint(i, ground.bottom(i), true));
        }
        return points;
    }

    private static List<GroundPoint> givenPoints(Input input, Ground ground) throws Refusal {
        List<GroundPoint> points = new ArrayList<>();
        for (Point point : input.getPoints()) {
            ground.requireWithin(point.getDepth(), Place.cell("points", points.size(), "depth"));
            points.add(ground.point(point.getDepth(), point.getSide() == Side.ABOVE));
        }
        return points;
    }

    private static boolean changes(Site site) {
        return site.isSetSurcharge()
                || site.isSetExcavationDepth()
                || site.isSetFinalWaterTableDepth()
                || site.getLayers().stream().anyMatch(Layer::isSetFinalPiezometricDepth);
    }

    private static void checkStability(Stage stage, Run run) {
        SteadyState state = stage.geometry();
        Phrase when = Phrase.of(stage.name());
        if (Threshold.below(state.upliftFactor(), LEAST_UPLIFT_FACTOR)) {
            run.warn("low-uplift-factor", Place.table("layers"), when, state.upliftFactor(), LEAST_UPLIFT_FACTOR);
        }
        stage.corners().stream()
                .filter(point -> Threshold.below(state.at(point).effective(), QUICK_STRESS))
                .min(Comparator.comparingDouble(point -> state.at(point).effective()))
                .ifPresent(point -> run.warn(
                        "quick-condition",
                        Place.table("layers").inRow(point.layer()),
                        when,
                        state.at(point).effective(),
                        point.depth()));
    }
}
