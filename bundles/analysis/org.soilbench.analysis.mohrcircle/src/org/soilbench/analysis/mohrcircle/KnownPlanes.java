package org.soilbench.analysis.mohrcircle;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.strength.PlaneStress;

/** Finds the state of stress that best explains the stresses on two planes or more. */
final class KnownPlanes {
    /** The sine of the angle between two planes below which they are parallel. */
    private static final double PARALLEL = 1e-8;

    private static final double GREATEST_MISFIT = 0.02;

    private KnownPlanes() {}

    static PlaneStress solve(List<KnownPlane> planes, Run run) throws Refusal {
        double first = planes.getFirst().getAngle();
        if (planes.stream().allMatch(plane -> parallel(first, plane.getAngle()))) {
            throw Refusal.of("parallel-planes", Place.table("knownPlanes"));
        }
        double[][] equations = new double[2 * planes.size()][];
        double[] stresses = new double[equations.length];
        for (int i = 0; i < planes.size(); i++) {
            double doubled = PlaneStress.doubled(planes.get(i).getAngle());
            equations[2 * i] = new double[] {1, Math.cos(doubled), Math.sin(doubled)};
            equations[2 * i + 1] = new double[] {0, Math.sin(doubled), -Math.cos(doubled)};
            stresses[2 * i] = planes.get(i).getNormalStress();
            stresses[2 * i + 1] = planes.get(i).getShearStress();
        }
        RealVector solution = new QRDecomposition(MatrixUtils.createRealMatrix(equations))
                .getSolver()
                .solve(new ArrayRealVector(stresses));
        var stress = new PlaneStress(solution.getEntry(0), solution.getEntry(1), solution.getEntry(2));
        planes.forEach(plane -> check(plane, stress, run));
        return stress;
    }

    private static boolean parallel(double one, double other) {
        return Math.abs(Math.sin(Math.toRadians(one % 180 - other % 180))) < PARALLEL;
    }

    private static void check(KnownPlane plane, PlaneStress stress, Run run) {
        double misfit = Math.max(
                Math.abs(plane.getNormalStress() - stress.normalOn(plane.getAngle())),
                Math.abs(plane.getShearStress() - stress.shearOn(plane.getAngle())));
        if (Threshold.above(misfit, Math.max(GREATEST_MISFIT * stress.circle().radius(), PlaneStress.NEGLIGIBLE))) {
            run.warn("planes-inconsistent", Place.of(plane), misfit);
        }
    }
}
