package org.soilbench.constitutive.porepressurechang;

import static org.soilbench.constitutive.porepressurechang.PorePressureChangPackage.Literals.CURVE__KC;
import static org.soilbench.constitutive.porepressurechang.PorePressureChangPackage.Literals.POINT__KC;

import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.dynamics.BuildUp;
import org.soilbench.mechanics.dynamics.ChangLaw;

/** The stresses, load and density of a curve or a point. The density ratio is Dr/Dre. */
record State(double confiningStress, double kc, double resistance, double densityRatio, double limit) {
    static State of(Curve row, Input input) throws Refusal {
        return of(
                row.getEffectiveConfiningStress(),
                row.getKc(),
                row.getCyclicDeviatorStress(),
                row.getRelativeDensity(),
                input,
                Place.of(row, CURVE__KC));
    }

    static State of(Point row, Input input) throws Refusal {
        return of(
                row.getEffectiveConfiningStress(),
                row.getKc(),
                row.getCyclicDeviatorStress(),
                row.getRelativeDensity(),
                input,
                Place.of(row, POINT__KC));
    }

    private static State of(double stress, double kc, double load, double density, Input input, Place where)
            throws Refusal {
        double limit = BuildUp.limitingPressure(stress, kc, input.getFrictionAngle());
        if (Threshold.atMost(limit + stress, stress)) {
            throw Refusal.of("static-failure", where, kc, input.getFrictionAngle());
        }
        double densityRatio = Double.isNaN(density) ? 1 : density / input.getReferenceRelativeDensity();
        return new State(stress, kc, BuildUp.resistanceParameter(load, stress, kc), densityRatio, limit);
    }

    double referenceResistance() {
        return resistance / densityRatio;
    }

    double looseness() {
        return ChangLaw.looseness(kc, densityRatio);
    }

    double n50(ChangLaw law) {
        return law.n50(referenceResistance());
    }

    double alpha(ChangLaw law) {
        return law.alpha(looseness());
    }

    double cyclesToLimit(ChangLaw law) {
        return ChangLaw.cyclesToLimit(n50(law), alpha(law));
    }

    /** The pore pressure over its limit. */
    double share(ChangLaw law, double cycles) {
        return BuildUp.share(cycles / cyclesToLimit(law), alpha(law));
    }
}
