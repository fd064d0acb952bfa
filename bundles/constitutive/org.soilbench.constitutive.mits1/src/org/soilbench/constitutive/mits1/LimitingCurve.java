package org.soilbench.constitutive.mits1;

/** The limiting compression curve e = (σr/σ)^ρc, which specimens of any density approach. Logarithms are natural. */
record LimitingCurve(double slope, double logReferenceStress) {
    double logVoidRatio(double logStress) {
        return slope * (logReferenceStress - logStress);
    }

    double voidRatio(double stress) {
        return Math.exp(logVoidRatio(Math.log(stress)));
    }

    /** ln(σb/σ), with σb the curve's stress at the state's void ratio: negative above the curve. */
    double logReserve(double logStress, double logVoidRatio) {
        return logReferenceStress - logVoidRatio / slope - logStress;
    }

    /** σ/σb. */
    double stressRatio(double stress, double voidRatio) {
        return Math.exp(-logReserve(Math.log(stress), Math.log(voidRatio)));
    }

    /** δ: 1 far from the curve, and 0 on or above it. */
    double distance(double stress, double voidRatio) {
        return Math.max(0, 1 - stressRatio(stress, voidRatio));
    }
}
