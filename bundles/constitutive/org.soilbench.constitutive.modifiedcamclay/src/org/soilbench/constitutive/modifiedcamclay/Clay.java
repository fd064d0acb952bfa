package org.soilbench.constitutive.modifiedcamclay;

/**
 * The parameters of modified Cam-clay.
 *
 * @param m the ratio q / p′ at the critical state
 */
record Clay(double lambda, double kappa, double m, double poissonRatio) {
    /** At the critical state in triaxial compression, in degrees. */
    double frictionAngle() {
        return Math.toDegrees(Math.asin(3 * m / (6 + m)));
    }

    /** The q on the yield surface of size pc at a mean effective stress. */
    double yieldSurface(double p, double pc) {
        return m * Math.sqrt(Math.max(0, p * (pc - p)));
    }
}
