package org.soilbench.mechanics.dynamics;

import org.soilbench.api.Threshold;

/** The modulus and damping curves of Ishibashi and Zhang (1993). */
public final class IshibashiZhang implements ModulusCurve, DampingLaw {
    private final double plasticityWeight;
    private final double strainShift;

    /** The curves for a plasticity index in per cent. */
    public IshibashiZhang(double plasticityIndex) {
        plasticityWeight = Math.exp(-0.0145 * Math.pow(plasticityIndex, 1.3));
        if (Threshold.atMost(plasticityIndex, 15)) {
            strainShift = 3.37e-6 * Math.pow(plasticityIndex, 1.404);
        } else if (Threshold.atMost(plasticityIndex, 70)) {
            strainShift = 7.0e-7 * Math.pow(plasticityIndex, 1.976);
        } else {
            strainShift = 2.7e-5 * Math.pow(plasticityIndex, 1.115);
        }
    }

    @Override
    public double ratio(double strain, double meanStress) {
        double fraction = strain / 100;
        double k = (1 + Math.tanh(0.492 * Math.log((0.000102 + strainShift) / fraction))) / 2;
        double exponent = 0.272 * plasticityWeight * (1 - Math.tanh(0.4 * Math.log(0.000556 / fraction)));
        return Math.min(1, k * Math.pow(meanStress, exponent));
    }

    @Override
    public double damping(double modulusRatio) {
        return 33.3 * (1 + plasticityWeight) / 2 * (0.586 * modulusRatio * modulusRatio - 1.547 * modulusRatio + 1);
    }
}
