package org.soilbench.analysis.phase;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * A sum of the unknowns: the volumes of solids, water and air, the mass of solids, and the number 1. Water is 1 g/cm³,
 * so its volume is its mass too.
 */
enum Sum {
    SOLIDS(1, 0, 0, 0, 0),
    WATER(0, 1, 0, 0, 0),
    AIR(0, 0, 1, 0, 0),
    VOIDS(0, 1, 1, 0, 0),
    WHOLE(1, 1, 1, 0, 0),
    DRY_MASS(0, 0, 0, 1, 0),
    MOIST_MASS(0, 1, 0, 1, 0),
    SATURATED_MASS(0, 1, 1, 1, 0),
    SUBMERGED_MASS(-1, 0, 0, 1, 0),
    ONE(0, 0, 0, 0, 1);

    private final double[] coefficients;

    Sum(double... coefficients) {
        this.coefficients = coefficients;
    }

    RealVector vector() {
        return new ArrayRealVector(coefficients);
    }
}
