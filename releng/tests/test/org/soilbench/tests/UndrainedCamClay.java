package org.soilbench.tests;

/**
 * Modified Cam-clay in undrained compression, in closed form. The product integrates the rates instead, so the two share
 * nothing but the theory. Strains are fractions, and η is q / p′.
 */
public record UndrainedCamClay(double lambda, double kappa, double m, double poissonRatio) {
    private static final int HALVINGS = 60;

    /** The state before shear. */
    public record Start(double confiningStress, double ocr, double voidRatio) {}

    /** In kPa. */
    public record Response(double deviatorStress, double excessPorePressure) {}

    public Response at(Start start, double strain) {
        double ratio = strain * stiffness(start);
        double p = start.confiningStress();
        if (ratio > yieldRatio(start)) {
            ratio = plasticRatio(start, strain);
            p *= Math.pow(start.ocr() / (1 + ratio * ratio / (m * m)), plasticShare());
        }
        return new Response(ratio * p, start.confiningStress() + ratio * p / 3 - p);
    }

    /** From either side, η goes from first yield towards M as the strain grows without bound. */
    private double plasticRatio(Start start, double strain) {
        double first = yieldRatio(start);
        double wanted = strain - first / stiffness(start) + strainIntegral(start, first);
        double before = first;
        double after = m;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (before + after) / 2;
            if (strainIntegral(start, middle) < wanted) {
                before = middle;
            } else {
                after = middle;
            }
        }
        return before;
    }

    /** The strain along the yielded path, but for a constant. */
    private double strainIntegral(Start start, double ratio) {
        double angle = Math.atan(ratio / m);
        double elastic = (ratio - 2 * plasticShare() * (ratio - m * angle)) / stiffness(start);
        double flow = Math.log(Math.abs((m + ratio) / (m - ratio))) - 2 * angle;
        return elastic + kappa * plasticShare() / ((1 + start.voidRatio()) * m) * flow;
    }

    private double yieldRatio(Start start) {
        return m * Math.sqrt(start.ocr() - 1);
    }

    /** 3 G / p′. */
    private double stiffness(Start start) {
        return 4.5 * (1 - 2 * poissonRatio) / (1 + poissonRatio) * (1 + start.voidRatio()) / kappa;
    }

    private double plasticShare() {
        return 1 - kappa / lambda;
    }
}
