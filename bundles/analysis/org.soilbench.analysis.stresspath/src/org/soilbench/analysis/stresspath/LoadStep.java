package org.soilbench.analysis.stresspath;

import static org.soilbench.analysis.stresspath.StressPathPackage.Literals.INPUT__FRICTION_ANGLE;
import static org.soilbench.analysis.stresspath.StressPathPackage.Literals.STEP__PORE_PRESSURE;
import static org.soilbench.analysis.stresspath.StressPathPackage.Literals.STEP__SKEMPTON_A;
import static org.soilbench.analysis.stresspath.StressPathPackage.Literals.STEP__TO_FAILURE;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.strength.Drainage;
import org.soilbench.mechanics.strength.Skempton;

/** One step of a path, with the pore pressure parameters in force for it. */
record LoadStep(Step step, double a, double b) {
    /** Refuses a step that could not be followed, even one that an earlier failure would never reach. */
    static void check(Step step, Input input) throws Refusal {
        var loading = new LoadStep(step, aOf(step, input), 1);
        if (loading.shearsUndrained() && !loading.isMeasured() && Double.isNaN(loading.a())) {
            throw Refusal.of("undrained-without-a", Place.of(step, STEP__SKEMPTON_A));
        }
        if (!step.isToFailure()) {
            return;
        }
        Place where = Place.of(step, STEP__TO_FAILURE);
        Inputs.requireWith(input, INPUT__FRICTION_ANGLE, where);
        if (step.getVerticalIncrement() == 0 && step.getHorizontalIncrement() == 0) {
            throw Refusal.of("no-increment", where);
        }
        if (loading.isMeasured()) {
            throw Refusal.of("measured-to-failure", List.of(where, Place.of(step, STEP__PORE_PRESSURE)));
        }
    }

    static double aOf(Step step, Input input) {
        return step.isSetSkemptonA() ? step.getSkemptonA() : input.getSkemptonA();
    }

    boolean isDrained() {
        return step.getDrainage() == Drainage.DRAINED;
    }

    boolean isMeasured() {
        return !isDrained() && step.isSetPorePressure();
    }

    boolean shearsUndrained() {
        return !isDrained() && !Threshold.on(step.getVerticalIncrement(), step.getHorizontalIncrement());
    }

    /** Whether its pore pressure was measured under a change of stress that is alike in all directions. */
    boolean measuresB() {
        return isMeasured() && !shearsUndrained() && step.getVerticalIncrement() != 0;
    }

    /** The way from a state to where the pore pressure is static. An undrained step stays where it is. */
    Leg dissipation(State from) {
        if (!isDrained()) {
            return new Leg(from, from, 0, 0, false);
        }
        double pressure = step.isSetPorePressure() ? step.getPorePressure() : from.staticPressure();
        return new Leg(from, new State(from.vertical(), from.horizontal(), pressure, pressure), 0, 0, false);
    }

    /** The legs of the increments, applied once or without end. They have a kink where t changes sign. */
    List<Leg> loading(State from, boolean endless) {
        double kink = -2 * from.t() / (step.getVerticalIncrement() - step.getHorizontalIncrement());
        if (kink > 0 && kink < (endless ? Double.POSITIVE_INFINITY : 1)) {
            return List.of(leg(from, 0, kink, false), leg(from, kink, endless ? kink + 1 : 1, endless));
        }
        return List.of(leg(from, 0, 1, endless));
    }

    private Leg leg(State start, double fromFactor, double toFactor, boolean endless) {
        return new Leg(after(start, fromFactor), after(start, toFactor), fromFactor, toFactor, endless);
    }

    private State after(State start, double factor) {
        var loaded = new State(
                start.vertical() + factor * step.getVerticalIncrement(),
                start.horizontal() + factor * step.getHorizontalIncrement(),
                start.porePressure(),
                start.staticPressure());
        if (isDrained()) {
            return loaded;
        }
        if (isMeasured()) {
            return loaded.withPorePressure(Curves.between(start.porePressure(), step.getPorePressure(), factor));
        }
        double rise = Skempton.porePressure(
                shearsUndrained() ? a : 0, b, loaded.minor() - start.minor(), loaded.deviator() - start.deviator());
        return loaded.withPorePressure(start.porePressure() + rise);
    }
}
