package org.soilbench.mechanics.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.ground.Footprint.Influence;
import org.soilbench.mechanics.input.Inputs;

/** The stress that loads of limited extent add in the ground, by elastic theory or by spreading. Units are m and kPa. */
public final class Loads {
    /** One across for two down. */
    private static final double USUAL_SPREAD = 0.5;

    private static final int SKETCH_VERTICES = 36;

    private final Loading loading;
    private final List<PlacedLoad> loads;
    private final double spreadSlope;

    private Loads(Loading loading, List<PlacedLoad> loads) {
        this.loading = loading;
        this.loads = List.copyOf(loads);
        spreadSlope = loading.isSetSpreadAngle() ? Math.tan(Math.toRadians(loading.getSpreadAngle())) : USUAL_SPREAD;
    }

    /** The loads of a sheet, which may be none. Only a gross load needs the ground. */
    public static Loads of(Loading loading, @Nullable Ground ground) throws Refusal {
        return new Loads(loading, new LoadReader(loading, ground).read());
    }

    /** Says which inputs do not apply to their shape or to the method. */
    public void reviewUnused(Run run) {
        List<Place> unused = new ArrayList<>();
        if (loading.isSetSpreadAngle() && !spreads()) {
            unused.add(Place.field("spreadAngle"));
        }
        for (Load row : loading.getLoads()) {
            if (row.isSetWidth() && !LoadReader.hasWidth(row)) {
                unused.add(LoadReader.cell(row, "width"));
            }
            if (row.isSetLength() && row.getShape() != LoadShape.RECTANGLE) {
                unused.add(LoadReader.cell(row, "length"));
            }
            if (row.getShape() == LoadShape.POLYGON && Math.hypot(row.getX(), row.getY()) > 0) {
                unused.add(LoadReader.cell(row, row.getX() == 0 ? "y" : "x"));
            }
        }
        unused.forEach(place -> Inputs.informUnused(place, run));
    }

    /** The loads, in the table's order. */
    public List<PlacedLoad> all() {
        return loads;
    }

    /** The same loads with coarser circles, for charts that need thousands of points. */
    public Loads sketch() {
        return new Loads(loading, loads.stream().map(Loads::sketch).toList());
    }

    private static PlacedLoad sketch(PlacedLoad load) {
        Load row = load.row();
        if (row.getShape() != LoadShape.CIRCLE) {
            return load;
        }
        return new PlacedLoad(
                row, Outline.circle(row.getX(), row.getY(), row.getWidth(), SKETCH_VERTICES), load.size());
    }

    /** Refuses a point that is on a point or line load. */
    public void requireFiniteAt(double x, double y, double depth, Place where) throws Refusal {
        if (loads.stream().anyMatch(load -> load.isSingularAt(x, y, depth))) {
            throw Refusal.of("on-concentrated-load", where, depth);
        }
    }

    /** The vertical stress increment by the chosen method. */
    public double increment(double x, double y, double depth) {
        if (!spreads()) {
            return elastic(x, y, depth).stress();
        }
        double sum = 0;
        for (PlacedLoad load : loads) {
            if (spreadsTo(load, x, y, depth)) {
                sum += load.spreadOver(growth(load, depth));
            }
        }
        return sum;
    }

    /** The sum of the loads' elastic influences, whatever the method. */
    public Influence elastic(double x, double y, double depth) {
        double stress = 0;
        double solidAngle = 0;
        for (PlacedLoad load : loads) {
            if (load.below(depth) >= 0) {
                Influence unit = load.footprint().at(x, y, load.below(depth));
                stress += load.size() * unit.stress();
                solidAngle += load.size() * unit.solidAngle();
            }
        }
        return new Influence(stress, solidAngle);
    }

    /** Whether the method is spreading, and a point is within a load's grown outline. */
    public boolean spreadsTo(PlacedLoad load, double x, double y, double depth) {
        return spreads() && load.below(depth) >= 0 && load.covers(x, y, growth(load, depth));
    }

    /** The depths on a vertical at which a load begins to act, so that the stress may jump, in rising order. */
    public double[] onsets(double x, double y) {
        ToDoubleFunction<PlacedLoad> onset = load -> load.row().getFoundingDepth()
                + (spreads() ? Math.max(0, load.growthToReach(x, y) / (2 * spreadSlope)) : 0);
        return DoubleStream.concat(
                        loads.stream().mapToDouble(onset),
                        loads.stream().mapToDouble(load -> load.row().getFoundingDepth()))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
    }

    private boolean spreads() {
        return loading.getMethod() == StressMethod.SPREAD;
    }

    private double growth(PlacedLoad load, double depth) {
        return 2 * load.below(depth) * spreadSlope;
    }
}
