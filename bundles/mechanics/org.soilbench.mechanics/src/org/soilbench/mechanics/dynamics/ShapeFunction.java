package org.soilbench.mechanics.dynamics;

import static org.soilbench.mechanics.dynamics.DynamicsPackage.Literals.SHAPE_POINT__TIME;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;

/** The part F(t) of the coefficient Ad that does not oscillate. */
@FunctionalInterface
public interface ShapeFunction {
    /** Its value after so many seconds of loading. */
    double at(double time);

    /** Soilbench's stand-in: steady generation and a final rise, less first-order dissipation. */
    static ShapeFunction standIn(double level, double rise, double riseExponent, double drainageRate, double scale) {
        return time -> {
            double drained = drainageRate * time;
            double remaining = drained == 0 ? 1 : -Math.expm1(-drained) / drained;
            return (level + (rise == 0 ? 0 : rise * Math.pow(time / scale, riseExponent))) * remaining;
        };
    }

    /** The user's own, from the table {@code ownShape}: straight between its rows and level beyond them. */
    static ShapeFunction tabulated(List<ShapePoint> rows) throws Refusal {
        double[] times = Curves.column(rows, ShapePoint::getTime);
        double[] values = Curves.column(rows, ShapePoint::getShapeValue);
        Inputs.requireCurve(times, Place.cell("ownShape", Place.NO_ROW, SHAPE_POINT__TIME.getName()));
        return time -> Curves.interpolate(times, values, Math.clamp(time, times[0], times[times.length - 1]));
    }
}
