package org.soilbench.mechanics.ground;

import java.util.ArrayList;
import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.series.Intervals;

/** The layers of a {@link Site}, checked and stacked. Depths are in m, unit weights in kN/m³. */
public final class Ground {
    /** Depths closer than this, in m, are one depth: sums of thicknesses are not exact. */
    public static final double SAME_DEPTH = 1e-9;

    private static final int MOST_LAYERS = 1000;
    private static final double LIGHTEST_SOIL = 10;
    private static final double HEAVIEST_SOIL = 26;

    /** Cohesive layers in contact, by the indices of the first and the last. */
    public record ClayRun(int first, int last) {}

    private final Site site;
    private final List<Layer> layers;
    private final double[] boundaries;

    private Ground(Site site) {
        this.site = site;
        layers = List.copyOf(site.getLayers());
        boundaries = new double[layers.size() + 1];
        for (int i = 0; i < layers.size(); i++) {
            boundaries[i + 1] = boundaries[i] + layers.get(i).getThickness();
        }
    }

    /** The ground of a site, which needs at least one layer. */
    public static Ground of(Site site) throws Refusal {
        int count = site.getLayers().size();
        if (count == 0) {
            throw Refusal.of("no-rows", Place.table("layers"));
        }
        Inputs.limitRows(count, MOST_LAYERS, Place.table("layers"));
        var ground = new Ground(site);
        for (int i = 0; i < count; i++) {
            ground.check(i);
        }
        if (site.getExcavationDepth() > 0 && site.getExcavationDepth() >= ground.base() - SAME_DEPTH) {
            throw Refusal.of("excavation-to-base", Place.field("excavationDepth"), ground.base());
        }
        return ground;
    }

    /** A cell of the table of layers. */
    public static Place cell(int layer, String column) {
        return Place.cell("layers", layer, column);
    }

    private void check(int i) throws Refusal {
        Layer layer = layers.get(i);
        if (!layer.isSetUnitWeight() && !layer.isSetSaturatedUnitWeight()) {
            throw Refusal.of("one-needed", List.of(cell(i, "unitWeight"), cell(i, "saturatedUnitWeight")));
        }
        if ((layer.isSetPiezometricDepth() || layer.isSetFinalPiezometricDepth()) && !isConfined(i)) {
            String column = layer.isSetPiezometricDepth() ? "piezometricDepth" : "finalPiezometricDepth";
            throw Refusal.of("layer-not-confined", cell(i, column));
        }
    }

    /** Warns of unit weights that few soils have, which are often densities or buoyant weights. */
    public void reviewUnitWeights(Run run) {
        for (int i = 0; i < size(); i++) {
            double moist = unitWeight(i);
            double saturated = saturatedUnitWeight(i);
            if (Threshold.outside(moist, LIGHTEST_SOIL, HEAVIEST_SOIL)) {
                run.warn("unusual-unit-weight", cell(i, "unitWeight"), moist, LIGHTEST_SOIL, HEAVIEST_SOIL);
            } else if (Threshold.outside(saturated, LIGHTEST_SOIL, HEAVIEST_SOIL)) {
                run.warn(
                        "unusual-unit-weight", cell(i, "saturatedUnitWeight"), saturated, LIGHTEST_SOIL, HEAVIEST_SOIL);
            } else if (Threshold.below(saturated, moist)) {
                run.warn("unusual-unit-weight.saturated", cell(i, "saturatedUnitWeight"), saturated, moist);
            }
        }
    }

    /** The steady state before anything is changed. */
    public SteadyState initial() {
        return new SteadyState(this, WaterLevels.initial(this), 0, 0);
    }

    /** The steady state with the final water levels, the surcharge and the excavation. */
    public SteadyState longTerm() {
        return new SteadyState(this, WaterLevels.last(this), site.getSurcharge(), site.getExcavationDepth());
    }

    /** The point at a depth within the layers, on the lower side of a boundary unless it is the base. */
    public GroundPoint point(double depth) {
        return point(depth, false);
    }

    /** The point at a depth within the layers. The surface has no upper side, and the base no lower. */
    public GroundPoint point(double depth, boolean above) {
        boolean upperSide = depth >= base() - SAME_DEPTH || above && depth > SAME_DEPTH;
        int layer = Intervals.startingAt(boundaries, depth + (upperSide ? -SAME_DEPTH : SAME_DEPTH));
        return new GroundPoint(layer, depth, upperSide);
    }

    /** Whether a depth is within the layers. */
    public boolean reaches(double depth) {
        return depth >= -SAME_DEPTH && depth <= base() + SAME_DEPTH;
    }

    /** Refuses a depth that is not within the layers. */
    public void requireWithin(double depth, Place where) throws Refusal {
        if (!reaches(depth)) {
            throw Refusal.of("outside-layers", where, depth, base());
        }
    }

    /** The runs of cohesive layers, from the top. */
    public List<ClayRun> clayRuns() {
        List<ClayRun> runs = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < size(); i++) {
            if (!isCohesive(i)) {
                first = i + 1;
            } else if (i + 1 == size() || !isCohesive(i + 1)) {
                runs.add(new ClayRun(first, i));
            }
        }
        return runs;
    }

    /** The number of layers. */
    public int size() {
        return layers.size();
    }

    /** A layer, counted from 0 at the top. */
    public Layer layer(int index) {
        return layers.get(index);
    }

    /** The depth of a layer's top. */
    public double top(int layer) {
        return boundaries[layer];
    }

    /** The depth of a layer's base. */
    public double bottom(int layer) {
        return boundaries[layer + 1];
    }

    /** The depth of the last layer's base. */
    public double base() {
        return boundaries[size()];
    }

    /** Whether a layer drains slowly. */
    public boolean isCohesive(int layer) {
        return layers.get(layer).getSoil() == Soil.COHESIVE;
    }

    /** Whether a layer is granular and lies below a cohesive one. */
    boolean isConfined(int layer) {
        return !isCohesive(layer)
                && layers.subList(0, layer).stream().anyMatch(upper -> upper.getSoil() == Soil.COHESIVE);
    }

    double unitWeight(int index) {
        Layer layer = layers.get(index);
        return layer.isSetUnitWeight() ? layer.getUnitWeight() : layer.getSaturatedUnitWeight();
    }

    double saturatedUnitWeight(int index) {
        Layer layer = layers.get(index);
        return layer.isSetSaturatedUnitWeight() ? layer.getSaturatedUnitWeight() : layer.getUnitWeight();
    }

    Site site() {
        return site;
    }
}
