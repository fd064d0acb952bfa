package org.soilbench.constitutive.hyperbolic;

import org.soilbench.api.Threshold;
import org.soilbench.mechanics.strength.Envelope;

/** The hyperbolic curve of Duncan and Chang (1970). Stresses and moduli are in kPa, and strains in %. */
record DuncanChang(double modulusNumber, double modulusExponent, double failureRatio, Envelope envelope) {
    static final double ATMOSPHERE = 101.325;

    /** The curve under one confining stress. */
    record Hyperbola(double initialModulus, double strength, double failureRatio) {
        /** The hyperbola itself, which passes the strength on the way to its asymptote. */
        double uncapped(double strain) {
            return strain / 100 / compliance(strain);
        }

        /** ε / q, which is linear in ε. */
        double compliance(double strain) {
            return 1 / initialModulus + failureRatio * strain / 100 / strength;
        }

        double deviatorStress(double strain) {
            return hasFailed(strain) ? strength : uncapped(strain);
        }

        double tangentModulus(double strain) {
            return hasFailed(strain) ? 0 : initialModulus * Math.pow(1 - failureRatio * uncapped(strain) / strength, 2);
        }

        /** Written without a division, so that it also holds past the pole of a fitted Rf below 0. */
        private boolean hasFailed(double strain) {
            return Threshold.atLeast(strain / 100, strength * compliance(strain));
        }
    }

    Hyperbola under(double confiningStress) {
        double modulus = modulusNumber * ATMOSPHERE * Math.pow(confiningStress / ATMOSPHERE, modulusExponent);
        return new Hyperbola(modulus, envelope.failureDeviatorStress(confiningStress), failureRatio);
    }
}
