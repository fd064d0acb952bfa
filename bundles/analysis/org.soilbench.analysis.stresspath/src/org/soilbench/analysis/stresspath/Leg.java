package org.soilbench.analysis.stresspath;

import java.util.Optional;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.PlaneStress;

/**
 * A straight stretch of a path that does not cross t = 0, so that its distance from the Kf line changes linearly.
 *
 * @param fromFactor the multiple of the step's increments at its start
 * @param endless whether it goes on in the same direction beyond {@code to}
 */
record Leg(State from, State to, double fromFactor, double toFactor, boolean endless) {
    /** A rise towards the Kf line below this share of the leg's length is rounding error: the leg is parallel. */
    private static final double PARALLEL = 1e-9;

    /** The part of the leg up to failure, if it gets there. */
    Optional<Leg> untilFailure(Envelope envelope) {
        double before = from.excess(envelope);
        double after = to.excess(envelope);
        double length = Math.hypot(to.s() - from.s(), to.t() - from.t());
        boolean fails = after > PlaneStress.NEGLIGIBLE || endless && after - before > PARALLEL * length;
        if (!fails) {
            return Optional.empty();
        }
        double fraction = Math.max(0, before / (before - after));
        double factor = Curves.between(fromFactor, toFactor, fraction);
        return Optional.of(new Leg(from, from.towards(to, fraction), fromFactor, factor, false));
    }
}
