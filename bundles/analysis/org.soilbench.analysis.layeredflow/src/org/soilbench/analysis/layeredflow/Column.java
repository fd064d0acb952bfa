package org.soilbench.analysis.layeredflow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.series.Intervals;

/** Layers that the water crosses one after another. Face i is the start of layer i, and the last is the end face. */
final class Column {
    /** A point so near a face, in m, lies on it. */
    static final double ON_FACE = 1e-9;

    final Input input;
    final List<Bed> beds;
    final boolean vertical;

    /** Of each face from the start. */
    final double[] distances;

    private final double[] heads;

    /** The total stress at each face; all NaN unless the flow is vertical and every unit weight is known. */
    private final double[] stresses;

    /** Through each layer towards the end face; NaN in a held layer. */
    private final double[] flows;

    Column(Input input) throws Refusal {
        this.input = input;
        beds = input.getLayers();
        vertical = input.getFlow() == Flow.VERTICAL;
        distances = accumulate(0, Curves.column(beds, Bed::getThickness));
        double[] weights =
                Curves.column(beds, bed -> bed.getThickness() * Beds.unitWeight(bed, input.getWaterUnitWeight()));
        double water = input.getWaterUnitWeight() * Math.max(0, input.getStartHead() - input.getStartElevation());
        stresses = vertical && Arrays.stream(weights).noneMatch(Double::isNaN)
                ? accumulate(input.getSurcharge() + water, weights)
                : Curves.gaps(distances.length);
        heads = new double[distances.length];
        flows = Curves.gaps(beds.size());
        heads[0] = input.getStartHead();
        int from = 0;
        for (int i = 0; i < beds.size(); i++) {
            if (beds.get(i).isSetHead()) {
                solve(from, i, beds.get(i).getHead(), i);
                from = i + 1;
                heads[from] = heads[i];
            }
        }
        solve(from, beds.size(), input.getEndHead(), from - 1);
    }

    private static double[] accumulate(double first, double[] steps) {
        double[] sums = new double[steps.length + 1];
        sums[0] = first;
        for (int i = 0; i < steps.length; i++) {
            sums[i + 1] = sums[i] + steps[i];
        }
        return sums;
    }

    /** Between two faces whose heads are known, one flow passes every layer. */
    private void solve(int from, int to, double endHead, int heldRow) throws Refusal {
        if (heldRow >= 0 && beds.subList(from, to).stream().noneMatch(Bed::isSetK)) {
            throw Refusal.of("held-without-resistance", Place.cell("layers", heldRow, "head"));
        }
        double[] resistances = accumulate(0, Curves.column(beds.subList(from, to), this::resistance));
        double whole = resistances[to - from];
        Arrays.fill(flows, from, to, (heads[from] - endHead) / whole);
        for (int face = from + 1; face <= to; face++) {
            double share = resistances[face - from] / whole;
            heads[face] = share == 1 ? endHead : Curves.between(heads[from], endHead, share);
        }
    }

    double area(Bed bed) {
        return bed.isSetArea() ? bed.getArea() : input.getArea();
    }

    /** The head lost for a unit of discharge. */
    double resistance(Bed bed) {
        return bed.isSetK() ? bed.getThickness() / (bed.getK() * area(bed)) : 0;
    }

    double flow(int layer) {
        return flows[layer];
    }

    double length() {
        return distances[beds.size()];
    }

    boolean hasHeldLayer() {
        return beds.stream().anyMatch(Bed::isSetHead);
    }

    boolean hasStresses() {
        return !Double.isNaN(stresses[0]);
    }

    private double elevation(double distance) {
        double start = input.getStartElevation();
        if (vertical) {
            return start - distance;
        }
        return input.isSetEndElevation() ? Curves.between(start, input.getEndElevation(), distance / length()) : start;
    }

    State atFace(int face) {
        boolean drains = face > 0 && !beds.get(face - 1).isSetK()
                || face < beds.size() && !beds.get(face).isSetK();
        return state(distances[face], heads[face], stresses[face], drains);
    }

    /** At a distance that is within the layers. */
    State at(double distance) {
        int next = Intervals.endingAt(distances, distance) + 1;
        if (distance - distances[next - 1] <= ON_FACE) {
            return atFace(next - 1);
        }
        return distances[next] - distance <= ON_FACE
                ? atFace(next)
                : within(
                        next - 1,
                        (distance - distances[next - 1]) / beds.get(next - 1).getThickness());
    }

    /** At a share of a layer's thickness from its start. */
    private State within(int layer, double share) {
        return state(
                Curves.between(distances[layer], distances[layer + 1], share),
                Curves.between(heads[layer], heads[layer + 1], share),
                Curves.between(stresses[layer], stresses[layer + 1], share),
                !beds.get(layer).isSetK());
    }

    /** The faces, and any water table within a free-draining layer: all else is straight between them. */
    double[] corners() {
        var waterTables = IntStream.range(0, beds.size())
                .filter(i -> vertical && !beds.get(i).isSetK())
                .filter(i -> heads[i] < elevation(distances[i]) && heads[i] > elevation(distances[i + 1]))
                .mapToDouble(i -> input.getStartElevation() - heads[i]);
        return DoubleStream.concat(Arrays.stream(distances), waterTables)
                .sorted()
                .toArray();
    }

    private State state(double distance, double head, double stress, boolean drains) {
        State state = LayeredFlowFactory.eINSTANCE.createState();
        state.setElevation(elevation(distance));
        state.setTotalHead(head);
        double pressureHead = head - state.getElevation();
        // Free-draining soil above its water table holds no suction.
        state.setPressureHead(vertical && drains ? Math.max(0, pressureHead) : pressureHead);
        state.setPorePressure(input.getWaterUnitWeight() * state.getPressureHead());
        state.setTotalStress(stress);
        state.setEffectiveStress(stress - state.getPorePressure());
        return state;
    }

    /** The end head less the start head at which the effective stress first vanishes, where no layer is held. */
    double criticalHeadDifference() {
        double[] above = accumulate(0, Curves.column(beds, this::resistance));
        return IntStream.range(0, above.length)
                .filter(face -> above[face] > 0)
                .mapToDouble(face -> {
                    double spare = stresses[face] / input.getWaterUnitWeight()
                            - (input.getStartHead() - elevation(distances[face]));
                    return spare * (above[beds.size()] / above[face]);
                })
                .min()
                .orElse(Double.NaN);
    }
}
