package org.soilbench.analysis.settlement;

import static org.soilbench.mechanics.units.Factors.KPA_PER_MPA;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.soilbench.analysis.settlement.Slice.Stresses;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.ground.Footprint.Influence;
import org.soilbench.mechanics.ground.Ground;
import org.soilbench.mechanics.ground.GroundPoint;
import org.soilbench.mechanics.ground.Layer;
import org.soilbench.mechanics.ground.Loads;
import org.soilbench.mechanics.ground.SteadyState;

/** The ground on one vertical before and after loading, cut into slices below the first load. */
final class LoadedGround {
    private static final double USUAL_SLICE = 0.5;
    private static final double SLICE_COUNT_NOISE = 1e-6;
    private static final int MOST_SLICES = 10_000;
    private static final double GRANULAR_POISSON_RATIO = 0.3;
    private static final double UNDRAINED_POISSON_RATIO = 0.5;

    private final Input input;
    private final Ground ground;
    private final Loads loads;
    private final SteadyState initial;
    private final SteadyState longTerm;
    private final double foundingDepth;

    LoadedGround(Input input) throws Refusal {
        this.input = input;
        ground = Ground.of(input.getSite());
        loads = Loads.of(input.getLoading(), ground);
        initial = ground.initial();
        longTerm = ground.longTerm();
        foundingDepth = loads.all().isEmpty() ? 0 : loads.all().getFirst().row().getFoundingDepth();
        for (int i = 0; i < ground.size(); i++) {
            compressibility(i).checkColumns();
            if (consolidates(i)) {
                compressibility(i).checkComplete();
            }
        }
    }

    /** The slices that the layers ask for, or those of the usual thickness, from the top. */
    List<Slice> slices(boolean usual, Run run) throws Refusal {
        int[] counts = IntStream.range(0, ground.size())
                .map(layer -> count(layer, usual))
                .toArray();
        int total = IntStream.of(counts).sum();
        if (total > MOST_SLICES) {
            throw Refusal.of("too-many-slices", Place.table("layers"), total, MOST_SLICES);
        }
        List<Slice> slices = new ArrayList<>();
        for (int layer = 0; layer < counts.length; layer++) {
            for (int i = 0; i < counts[layer]; i++) {
                double thickness = countedThickness(layer) / counts[layer];
                slices.add(slice(layer, Math.max(ground.top(layer), foundingDepth) + i * thickness, thickness));
                run.progress(0.5 * slices.size() / total);
            }
        }
        return slices;
    }

    private int count(int index, boolean usual) {
        Layer layer = ground.layer(index);
        if (!counts(index) || !ground.isCohesive(index) && !layer.isSetElasticModulus()) {
            return 0;
        }
        return layer.isSetSublayers() && !usual
                ? layer.getSublayers()
                : (int) Math.max(1, Math.ceil(countedThickness(index) / USUAL_SLICE - SLICE_COUNT_NOISE));
    }

    private Slice slice(int layer, double top, double thickness) throws Refusal {
        var middle = new GroundPoint(layer, top + thickness / 2, false);
        double before = initial.at(middle).effective();
        double after = finalStress(middle, Ground.cell(layer, "sublayers"));
        double immediate = immediateStrain(middle);
        if (!ground.isCohesive(layer)) {
            return new Slice(layer, top, thickness, new Stresses(before, after, Double.NaN), immediate, Double.NaN);
        }
        Stresses stresses = compressibility(layer).history(before, after, middle.depth());
        return new Slice(
                layer,
                top,
                thickness,
                stresses,
                immediate,
                compressibility(layer).strain(stresses, after));
    }

    /** The elastic strain under the loads (after Steinbrenner 1934), and in drained soil the confined strain too. */
    private double immediateStrain(GroundPoint point) {
        Layer layer = ground.layer(point.layer());
        if (!layer.isSetElasticModulus()) {
            return Double.NaN;
        }
        boolean cohesive = ground.isCohesive(point.layer());
        double usual = cohesive ? UNDRAINED_POISSON_RATIO : GRANULAR_POISSON_RATIO;
        double nu = layer.isSetPoissonRatio() ? layer.getPoissonRatio() : usual;
        Influence local = loads.elastic(input.getX(), input.getY(), point.depth());
        double wide = cohesive
                ? 0
                : longTerm.at(point).effective() - initial.at(point).effective();
        double stress = local.stress() - nu * local.solidAngle() / Math.PI + wide * (1 - 2 * nu) / (1 - nu);
        return (1 + nu) * stress / (KPA_PER_MPA * layer.getElasticModulus());
    }

    /** The effective stress once consolidation is over. */
    double finalStress(GroundPoint point, Place where) throws Refusal {
        loads.requireFiniteAt(input.getX(), input.getY(), point.depth(), where);
        double stress = longTerm.at(point).effective() + loads.increment(input.getX(), input.getY(), point.depth());
        if (!Double.isFinite(stress)) {
            throw Refusal.of("stress-overflows", where, point.depth());
        }
        return stress;
    }

    /** Whether a layer is cohesive and some of it lies below the first load. */
    boolean consolidates(int layer) {
        return ground.isCohesive(layer) && counts(layer);
    }

    private boolean counts(int layer) {
        return countedThickness(layer) > Ground.SAME_DEPTH;
    }

    double countedThickness(int layer) {
        return ground.bottom(layer) - Math.max(ground.top(layer), foundingDepth);
    }

    Compressibility compressibility(int layer) {
        return new Compressibility(ground.layer(layer), layer);
    }

    Ground ground() {
        return ground;
    }

    Loads loads() {
        return loads;
    }

    SteadyState longTerm() {
        return longTerm;
    }
}
