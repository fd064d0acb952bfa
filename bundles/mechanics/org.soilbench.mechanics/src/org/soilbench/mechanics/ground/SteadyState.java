package org.soilbench.mechanics.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.ground.Ground.ClayRun;

/**
 * Vertical stresses in level ground once its water has settled (Terzaghi 1925): hydrostatic in granular layers, and
 * steady seepage, with one permeability, across each run of cohesive layers.
 */
public final class SteadyState {
    /** Pore pressure that starts at a depth and is linear below it. */
    private record Water(double start, double pressure, double gradient) {
        double at(double depth) {
            return pressure + gradient * Math.max(0, depth - start);
        }
    }

    private final Ground ground;
    private final WaterLevels levels;
    private final double floor;
    private final double waterWeight;
    private final double capillarySaturation;
    private final Water[] water;
    private final double[] stressOnLayer;
    private final List<ClayRun> liftedRuns = new ArrayList<>();

    SteadyState(Ground ground, WaterLevels levels, double surcharge, double floor) {
        this.ground = ground;
        this.levels = levels;
        this.floor = floor;
        waterWeight = ground.site().getWaterUnitWeight();
        capillarySaturation = ground.site().getCapillarySaturation() / 100;
        water = new Water[ground.size()];
        for (int i = 0; i < water.length; i++) {
            water[i] = new Water(levels.standpipes()[i], 0, waterWeight);
        }
        ground.clayRuns().forEach(this::seepAcross);
        stressOnLayer = new double[ground.size()];
        stressOnLayer[0] = surcharge + hydrostatic(floor, levels.waterTable());
        for (int i = 1; i < stressOnLayer.length; i++) {
            stressOnLayer[i] = stressOnLayer[i - 1] + weightWithin(i - 1, ground.top(i));
        }
    }

    private void seepAcross(ClayRun run) {
        double top = Math.max(ground.top(run.first()), floor);
        double bottom = ground.bottom(run.last());
        if (bottom <= floor + Ground.SAME_DEPTH) {
            return;
        }
        boolean exposed = top <= floor + Ground.SAME_DEPTH;
        double upperLevel = exposed ? levels.waterTable() : levels.standpipes()[run.first() - 1];
        double lowerLevel = run.last() + 1 < ground.size() ? levels.standpipes()[run.last() + 1] : upperLevel;
        double start = Math.max(top, Threshold.atLeast(upperLevel, bottom) ? lowerLevel : upperLevel);
        double atStart = hydrostatic(start, upperLevel);
        double gradient = start < bottom ? (hydrostatic(bottom, lowerLevel) - atStart) / (bottom - start) : 0;
        for (int i = run.first(); i <= run.last(); i++) {
            water[i] = new Water(start, atStart, gradient);
        }
        if (Threshold.below(lowerLevel, upperLevel) && Threshold.below(lowerLevel, bottom)) {
            liftedRuns.add(run);
        }
    }

    private double hydrostatic(double depth, double level) {
        return waterWeight * Math.max(0, depth - level);
    }

    /** The weight of what is left of a layer above a depth. */
    private double weightWithin(int layer, double depth) {
        double top = Math.max(ground.top(layer), floor);
        double wetFrom = water[layer].start();
        double saturated = overlap(top, depth, wetFrom, depth);
        if (Threshold.on(capillarySaturation, 1)) {
            saturated += overlap(top, Math.min(depth, wetFrom), capillaryTop(), levels.waterTable());
        }
        double moist = Math.max(0, depth - top) - saturated;
        return moist * ground.unitWeight(layer) + saturated * ground.saturatedUnitWeight(layer);
    }

    private static double overlap(double from, double to, double otherFrom, double otherTo) {
        return Math.max(0, Math.min(to, otherTo) - Math.max(from, otherFrom));
    }

    private double capillaryTop() {
        return levels.waterTable() - ground.site().getCapillaryRise();
    }

    /** The stresses at a point that has not been dug away. */
    public VerticalStress at(GroundPoint point) {
        return new VerticalStress(
                stressOnLayer[point.layer()] + weightWithin(point.layer(), point.depth()), porePressure(point));
    }

    /** The stresses just below a depth, or at the base. */
    public VerticalStress at(double depth) {
        return at(ground.point(depth));
    }

    private double porePressure(GroundPoint point) {
        if (point.isUnder(water[point.layer()].start())) {
            return water[point.layer()].at(point.depth());
        }
        if (point.isUnder(capillaryTop()) && point.depth() < levels.waterTable()) {
            return -capillarySaturation * waterWeight * (levels.waterTable() - point.depth());
        }
        return 0;
    }

    /** The least σv / u at the base of a run with upward seepage; NaN where there is none. */
    public double upliftFactor() {
        return liftedRuns.stream()
                .map(run -> at(new GroundPoint(run.last(), ground.bottom(run.last()), true)))
                .mapToDouble(stress -> stress.total() / stress.porePressure())
                .min()
                .orElse(Double.NaN);
    }

    /**
     * Both sides of every boundary and water level under the floor, from the top. The stresses of this state, and of the
     * other one, are linear between them.
     */
    public List<GroundPoint> corners(SteadyState other) {
        List<GroundPoint> corners = new ArrayList<>();
        for (int i = 0; i < ground.size(); i++) {
            double top = Math.max(ground.top(i), floor);
            double bottom = ground.bottom(i);
            if (bottom <= top + Ground.SAME_DEPTH) {
                continue;
            }
            double[] inside = DoubleStream.concat(levelsIn(i), other.levelsIn(i))
                    .filter(level -> level > top + Ground.SAME_DEPTH && level < bottom - Ground.SAME_DEPTH)
                    .distinct()
                    .sorted()
                    .toArray();
            corners.add(new GroundPoint(i, top, false));
            for (double level : inside) {
                corners.add(new GroundPoint(i, level, true));
                corners.add(new GroundPoint(i, level, false));
            }
            corners.add(new GroundPoint(i, bottom, true));
        }
        return corners;
    }

    /** The corners of this state alone. */
    public List<GroundPoint> corners() {
        return corners(this);
    }

    private DoubleStream levelsIn(int layer) {
        return DoubleStream.of(water[layer].start(), capillaryTop(), levels.waterTable());
    }

    /** The depth of the surface, or of the excavation's floor. */
    public double floor() {
        return floor;
    }

    WaterLevels levels() {
        return levels;
    }
}
