package org.soilbench.analysis.stressprofile;

import java.util.List;
import java.util.function.Function;
import org.soilbench.mechanics.ground.Ground;
import org.soilbench.mechanics.ground.GroundPoint;
import org.soilbench.mechanics.ground.SteadyState;
import org.soilbench.mechanics.ground.VerticalStress;

/**
 * The ground at one time.
 *
 * @param name the key of its table
 * @param geometry the state whose floor and water levels it has
 * @param corners the points between which its stresses are linear
 * @param stress the vertical stress at a point that has not been dug away
 */
record Stage(
        String name, SteadyState geometry, List<GroundPoint> corners, Function<GroundPoint, VerticalStress> stress) {
    static Stage steady(String name, SteadyState state) {
        return new Stage(name, state, state.corners(), state::at);
    }

    /** Just after the change: granular layers have drained, and cohesive ones keep their effective stress. */
    static Stage undrained(Ground ground, SteadyState initial, SteadyState longTerm) {
        return new Stage("shortTerm", longTerm, longTerm.corners(initial), point -> {
            VerticalStress drained = longTerm.at(point);
            return ground.isCohesive(point.layer())
                    ? new VerticalStress(
                            drained.total(), drained.total() - initial.at(point).effective())
                    : drained;
        });
    }

    /** A row of results; a point that has been dug away has only its depth. */
    Stresses row(GroundPoint point, double[] k0) {
        Stresses row = StressProfileFactory.eINSTANCE.createStresses();
        row.setDepth(point.depth());
        if (point.isUnder(geometry.floor())) {
            VerticalStress vertical = stress.apply(point);
            double horizontal = k0[point.layer()] * vertical.effective();
            row.setTotalStress(vertical.total());
            row.setPorePressure(vertical.porePressure());
            row.setEffectiveStress(vertical.effective());
            row.setK0(k0[point.layer()]);
            row.setHorizontalEffectiveStress(horizontal);
            row.setHorizontalTotalStress(horizontal + vertical.porePressure());
        }
        return row;
    }
}
