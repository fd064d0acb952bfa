package org.soilbench.constitutive.modifiedcamclay;

import java.util.Arrays;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;

/**
 * Modified Cam-clay (Roscoe and Burland 1968) in triaxial compression under a constant cell pressure, at small strain.
 * A state is the array {q, p′, pc}, in units of the confining stress, and strains are fractions.
 */
record Element(Clay clay, Start start) implements FirstOrderDifferentialEquations {
    static final int Q = 0;
    static final int P = 1;
    static final int PC = 2;

    /** The rate at a state that cannot be reached. It makes the integrator reject its step, as NaN would not. */
    private static final double UNREACHABLE = 1e30;

    /** This close to the critical state, the element rests there. A stiff clay would need tiny steps just to stay put. */
    private static final double AT_CRITICAL_STATE = 1e-9;

    /** The state at first yield. */
    double[] yieldState() {
        double m = clay.m();
        double ocr = start.ocr();
        if (!start.drained()) {
            return new double[] {clay.yieldSurface(1, ocr), 1, ocr};
        }
        double square = 1 + m * m / 9;
        double half = m * m * (ocr - 2) / 6;
        double q = Math.max(0, (half + Math.sqrt(half * half + square * m * m * (ocr - 1))) / square);
        return new double[] {q, 1 + q / 3, ocr};
    }

    double yieldStrain() {
        double[] state = yieldState();
        return start.drained() ? 3 * Math.log(state[P]) / youngsModulus(1) : state[Q] / (3 * shearModulus(1));
    }

    /** The state at a strain before yield. */
    double[] elasticState(double strain) {
        if (!start.drained()) {
            return new double[] {3 * shearModulus(1) * strain, 1, start.ocr()};
        }
        double rise = Math.expm1(youngsModulus(1) * strain / 3);
        return new double[] {3 * rise, 1 + rise, start.ocr()};
    }

    double criticalDeviatorStress() {
        double m = clay.m();
        return start.drained() ? 3 * m / (3 - m) : m * Math.pow(start.ocr() / 2, 1 - clay.kappa() / clay.lambda());
    }

    double volumetricStrain(double[] state) {
        if (!start.drained()) {
            return 0;
        }
        double plastic = (clay.lambda() - clay.kappa()) * Math.log(state[PC] / start.ocr());
        return (clay.kappa() * Math.log(state[P]) + plastic) / start.specificVolume();
    }

    double excessPorePressure(double[] state) {
        return start.drained() ? 0 : 1 + state[Q] / 3 - state[P];
    }

    /** Whether straining can go on from a yielded state: it cannot where softening outruns elastic unloading. */
    boolean isStable(double[] state) {
        return state[P] > 0 && resistance(state) > 0;
    }

    @Override
    public int getDimension() {
        return 3;
    }

    @Override
    public void computeDerivatives(double strain, double[] state, double[] rates) {
        if (!isStable(state)) {
            Arrays.fill(rates, UNREACHABLE);
            return;
        }
        if (Math.abs(2 * state[P] - state[PC]) < AT_CRITICAL_STATE * state[PC]) {
            Arrays.fill(rates, 0);
            return;
        }
        double p = state[P];
        double fp = slopeByP(state);
        double fq = 2 * state[Q];
        double multiplier;
        if (start.drained()) {
            double n = fq + fp / 3;
            multiplier = youngsModulus(p) * n / resistance(state);
            rates[Q] = youngsModulus(p) * (1 - n * multiplier);
            rates[P] = rates[Q] / 3;
        } else {
            multiplier = 3 * shearModulus(p) * fq / resistance(state);
            rates[Q] = 3 * shearModulus(p) * (1 - fq * multiplier);
            rates[P] = -bulkModulus(p) * fp * multiplier;
        }
        rates[PC] = growth(state) * multiplier;
    }

    /** The denominator of the plastic multiplier: the elastic stiffness along the flow, plus the hardening modulus. */
    private double resistance(double[] state) {
        double p = state[P];
        double fp = slopeByP(state);
        double fq = 2 * state[Q];
        double n = fq + fp / 3;
        double elastic =
                start.drained() ? youngsModulus(p) * n * n : bulkModulus(p) * fp * fp + 3 * shearModulus(p) * fq * fq;
        return elastic + clay.m() * clay.m() * p * growth(state);
    }

    /** The growth of pc for a unit of the plastic multiplier. */
    private double growth(double[] state) {
        return state[PC] * start.specificVolume() * slopeByP(state) / (clay.lambda() - clay.kappa());
    }

    /** The derivative of the yield function by p′. */
    private double slopeByP(double[] state) {
        return clay.m() * clay.m() * (2 * state[P] - state[PC]);
    }

    private double bulkModulus(double p) {
        return start.specificVolume() * p / clay.kappa();
    }

    private double youngsModulus(double p) {
        return 3 * bulkModulus(p) * (1 - 2 * clay.poissonRatio());
    }

    private double shearModulus(double p) {
        return youngsModulus(p) / (2 * (1 + clay.poissonRatio()));
    }
}
