package org.soilbench.mechanics.consolidation;

import static org.soilbench.mechanics.consolidation.ConsolidationPackage.Literals.PATH_STRESS__STRESS;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.consolidation.MeasuredCompression.Model;

/** The states that a compression model predicts along a path. State 0 is the start, and state i is row i − 1. */
public final class PredictedPath {
    private final Model model;
    private final double[] stress;
    private final double[] voidRatio;

    /** Follows the rows from a start, and refuses the first at which no voids are left. */
    public PredictedPath(double initialStress, double initialVoidRatio, List<PathStress> rows, Model model)
            throws Refusal {
        this.model = model;
        this.stress = DoubleStream.concat(
                        DoubleStream.of(initialStress), rows.stream().mapToDouble(PathStress::getStress))
                .toArray();
        this.voidRatio = model.along(stress, initialVoidRatio);
        for (int i = 1; i < stress.length; i++) {
            if (voidRatio[i] <= 0 || !Double.isFinite(voidRatio[i])) {
                throw Refusal.of("path-without-voids", Place.of(rows.get(i - 1), PATH_STRESS__STRESS), stress[i]);
            }
        }
    }

    /** Where a path starts: a field of the input, or else the first measurement. With neither, the field is refused. */
    public static double start(
            EObject input, EAttribute field, List<MeasuredState> measurements, ToDoubleFunction<MeasuredState> column)
            throws Refusal {
        if (input.eIsSet(field)) {
            return (Double) input.eGet(field);
        }
        if (measurements.isEmpty()) {
            throw Refusal.of("required", Place.of(input, field));
        }
        return column.applyAsDouble(measurements.getFirst());
    }

    /** The number of states, the start included. */
    public int size() {
        return stress.length;
    }

    /** The stress of a state. */
    public double stress(int state) {
        return stress[state];
    }

    /** The void ratio of a state. */
    public double voidRatio(int state) {
        return voidRatio[state];
    }

    /** The strain since the start, in %; negative for heave. */
    public double strain(int state) {
        return 100 * (voidRatio[0] - voidRatio[state]) / (1 + voidRatio[0]);
    }

    /** Draws the path, if it has any rows, as this set of a chart of void ratio against stress. */
    public void draw(Chart chart, int set) {
        if (size() > 1) {
            MeasuredCompression.simulate(stress, voidRatio[0], model, chart)
                    .secondary()
                    .set(set)
                    .named("predictedPath");
            chart.points(stress, voidRatio).fitted().secondary().set(set);
        }
    }
}
