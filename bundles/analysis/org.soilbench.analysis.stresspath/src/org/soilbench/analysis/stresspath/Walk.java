package org.soilbench.analysis.stresspath;

import static org.soilbench.analysis.stresspath.StressPathPackage.Literals.STEP__PORE_PRESSURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.MohrCircle;
import org.soilbench.mechanics.strength.PlaneStress;
import org.soilbench.mechanics.strength.Skempton;

/** Takes an element through its steps, one at a time, until they end or it fails. */
final class Walk {
    private static final double LEAST_USUAL_A = -0.5;
    private static final double GREATEST_USUAL_A = 1.5;
    private static final double CAVITATION_PRESSURE = -100;
    private static final double LEAST_TOTAL_STRESS = -0.01;

    private final Input input;
    private final Envelope envelope;
    private final Results results;
    private final Run run;
    private final List<State> corners = new ArrayList<>();
    private final List<State> stepEnds = new ArrayList<>();

    /** Where the present spell of undrained shear began, from which the secant A is counted. */
    private State shearStart;

    private double b;
    private boolean failed;

    Walk(Input input, State initial, Envelope envelope, Results results, Run run) {
        this.input = input;
        this.envelope = envelope;
        this.results = results;
        this.run = run;
        corners.add(initial);
        shearStart = initial;
        b = input.getBValue();
    }

    void take(Step step) throws Refusal {
        var loading = new LoadStep(step, LoadStep.aOf(step, input), b);
        if (loading.measuresB()) {
            measureB(step);
        }
        if (!loading.isDrained()) {
            Skempton.checkB(b, Place.of(step), run);
        }
        follow(List.of(loading.dissipation(now())));
        boolean whileDissipating = failed;
        if (!failed) {
            load(loading);
        }
        if (failed && (whileDissipating || !step.isToFailure())) {
            run.warn(
                    whileDissipating ? "failure-reached.dissipation" : "failure-reached",
                    Place.of(step),
                    results.getLoadFactor());
        }
        results.getSteps().add(reached(loading));
        stepEnds.add(now());
        if (!loading.shearsUndrained()) {
            shearStart = now();
        }
    }

    private void measureB(Step step) throws Refusal {
        b = (step.getPorePressure() - now().porePressure()) / step.getVerticalIncrement();
        if (b <= 0) {
            throw Refusal.of("measured-b", Place.of(step, STEP__PORE_PRESSURE), b);
        }
        results.setMeasuredBValue(b);
    }

    private void load(LoadStep loading) {
        boolean endless = loading.step().isToFailure();
        if (endless
                && loading.loading(now(), true).stream()
                        .allMatch(leg -> leg.untilFailure(envelope).isEmpty())) {
            run.warn("failure-not-reached", Place.of(loading.step()));
            endless = false;
        }
        follow(loading.loading(now(), endless));
    }

    private void follow(List<Leg> legs) {
        for (Leg leg : legs) {
            Optional<Leg> cut = leg.untilFailure(envelope);
            corners.add(cut.orElse(leg).to());
            if (cut.isPresent()) {
                fail(cut.get().toFactor());
                return;
            }
        }
    }

    private void fail(double loadFactor) {
        failed = true;
        State state = now();
        results.setFailureStep(stepEnds.size() + 1);
        results.setLoadFactor(loadFactor);
        results.setFailureMode(state.t() >= 0 ? FailureMode.COMPRESSION : FailureMode.EXTENSION);
        results.setShearStrength(Math.abs(state.t()));
        double vertical = state.vertical() - state.porePressure();
        if (vertical > PlaneStress.NEGLIGIBLE) {
            results.setFailureStressRatio((state.horizontal() - state.porePressure()) / vertical);
        }
    }

    private Reached reached(LoadStep loading) {
        State state = now();
        Reached row = StressPathFactory.eINSTANCE.createReached();
        row.setVerticalStress(state.vertical());
        row.setHorizontalStress(state.horizontal());
        row.setPorePressure(state.porePressure());
        row.setExcessPorePressure(state.porePressure() - state.staticPressure());
        row.setVerticalEffectiveStress(state.vertical() - state.porePressure());
        row.setHorizontalEffectiveStress(state.horizontal() - state.porePressure());
        row.setS(state.s());
        row.setSEffective(state.sEffective());
        row.setT(state.t());
        if (loading.shearsUndrained()) {
            row.setSecantA(secantA(state));
        }
        if (Threshold.below(Math.abs(state.t()), state.sEffective())) {
            row.setMobilisedFrictionAngle(new MohrCircle(state.sEffective(), Math.abs(state.t())).secantAngle());
        }
        check(state, row.getSecantA(), Place.of(loading.step()));
        return row;
    }

    private double secantA(State state) {
        double deviatorChange = state.deviator() - shearStart.deviator();
        if (Math.abs(deviatorChange) <= PlaneStress.NEGLIGIBLE) {
            return Double.NaN;
        }
        return Skempton.a(
                state.porePressure() - shearStart.porePressure(),
                b,
                state.minor() - shearStart.minor(),
                deviatorChange);
    }

    private void check(State state, double secantA, Place where) {
        if (Threshold.outside(secantA, LEAST_USUAL_A, GREATEST_USUAL_A)) {
            run.warn("unusual-a", where, secantA, LEAST_USUAL_A, GREATEST_USUAL_A);
        }
        if (Threshold.below(state.porePressure(), CAVITATION_PRESSURE)) {
            run.warn("high-suction", where, state.porePressure(), CAVITATION_PRESSURE);
        }
        if (Threshold.below(state.minor(), LEAST_TOTAL_STRESS)) {
            run.warn("tension", where, state.minor());
        }
    }

    State now() {
        return corners.getLast();
    }

    boolean hasFailed() {
        return failed;
    }

    /** The initial state and the end of every leg. */
    List<State> corners() {
        return corners;
    }

    List<State> stepEnds() {
        return stepEnds;
    }
}
