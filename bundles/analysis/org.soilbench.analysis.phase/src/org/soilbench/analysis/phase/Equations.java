package org.soilbench.analysis.phase;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.RealVector;

/** Homogeneous linear equations in the unknowns, kept as an orthonormal basis of their rows. */
final class Equations {
    private static final double TOLERANCE = 1e-9;

    private final List<RealVector> basis = new ArrayList<>();

    /** Demands that the numerator be so many times the denominator. */
    void add(Sum numerator, Sum denominator, double ratio) {
        RealVector row = numerator.vector().subtract(denominator.vector().mapMultiply(ratio));
        RealVector fresh = free(row.mapDivide(row.getLInfNorm()));
        if (fresh.getNorm() > TOLERANCE) {
            // A second pass removes what rounding left of the earlier rows.
            basis.add(free(fresh.unitVector()).unitVector());
        }
    }

    /** The ratio that two sums have in every solution, or NaN where they have no one ratio. */
    double ratio(Sum numerator, Sum denominator) {
        if (forcesToZero(denominator)) {
            return Double.NaN;
        }
        if (forcesToZero(numerator)) {
            return 0;
        }
        RealVector above = free(numerator.vector());
        RealVector below = free(denominator.vector());
        double ratio = above.dotProduct(below) / below.dotProduct(below);
        return above.getDistance(below.mapMultiply(ratio)) <= TOLERANCE ? ratio : Double.NaN;
    }

    boolean forcesToZero(Sum sum) {
        return free(sum.vector()).getNorm() <= TOLERANCE;
    }

    /** The part of a sum that the equations leave free: its projection on their null space. */
    private RealVector free(RealVector sum) {
        RealVector rest = sum;
        for (RealVector row : basis) {
            rest = rest.subtract(row.mapMultiply(rest.dotProduct(row)));
        }
        return rest;
    }
}
