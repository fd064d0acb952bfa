package org.soilbench.analysis.stresspath;

import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.strength.Envelope;

/**
 * The stresses on an element, in kPa. The vertical and horizontal ones are total and principal.
 *
 * @param staticPressure the pore pressure that drainage would return to
 */
record State(double vertical, double horizontal, double porePressure, double staticPressure) {
    double s() {
        return (vertical + horizontal) / 2;
    }

    double sEffective() {
        return s() - porePressure;
    }

    /** Negative in extension. */
    double t() {
        return (vertical - horizontal) / 2;
    }

    double minor() {
        return Math.min(vertical, horizontal);
    }

    double deviator() {
        return Math.abs(vertical - horizontal);
    }

    /** How far the state is beyond the nearer Kf line; NaN without an envelope. */
    double excess(Envelope envelope) {
        return Math.abs(t()) - envelope.radiusAt(sEffective());
    }

    State withPorePressure(double pressure) {
        return new State(vertical, horizontal, pressure, staticPressure);
    }

    /** The state a fraction of the way to another, under whose static pressure it already stands. */
    State towards(State other, double fraction) {
        return new State(
                Curves.between(vertical, other.vertical, fraction),
                Curves.between(horizontal, other.horizontal, fraction),
                Curves.between(porePressure, other.porePressure, fraction),
                other.staticPressure);
    }
}
