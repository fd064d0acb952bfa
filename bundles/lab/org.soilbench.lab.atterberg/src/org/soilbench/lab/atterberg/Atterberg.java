package org.soilbench.lab.atterberg;

import static org.soilbench.lab.atterberg.AtterbergPackage.Literals.INPUT__CONE_TRIALS;
import static org.soilbench.lab.atterberg.AtterbergPackage.Literals.INPUT__LIQUID_LIMIT;
import static org.soilbench.lab.atterberg.AtterbergPackage.Literals.INPUT__LIQUID_LIMIT_TRIALS;
import static org.soilbench.lab.atterberg.AtterbergPackage.Literals.INPUT__PLASTIC_LIMIT;
import static org.soilbench.lab.atterberg.AtterbergPackage.Literals.INPUT__PLASTIC_LIMIT_TRIALS;
import static org.soilbench.lab.atterberg.AtterbergPackage.Literals.INPUT__SHRINKAGE_LIMIT_TRIALS;

import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;

/** The Atterberg limits by the cup or the fall cone, the thread and the shrinkage pat. */
@Component(property = {"type=atterberg", "kind=lab"})
public final class Atterberg implements Calculation<Input, Results> {
    private static final double GREATEST_THREAD_SPREAD = 2;

    @Override
    public EPackage model() {
        return AtterbergPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        Device.cone(input);
        Trials<CupTrial> cup = Trials.reduce(
                INPUT__LIQUID_LIMIT_TRIALS, input.getLiquidLimitTrials(), Trial::of, results.getLiquidLimitTrials());
        Trials<ConeTrial> cone =
                Trials.reduce(INPUT__CONE_TRIALS, input.getConeTrials(), Trial::of, results.getConeTrials());
        Trials<ThreadTrial> threads = Trials.reduce(
                INPUT__PLASTIC_LIMIT_TRIALS, input.getPlasticLimitTrials(), Trial::of, results.getPlasticLimitTrials());
        Trials<ShrinkageTrial> pats = Trials.reduce(
                INPUT__SHRINKAGE_LIMIT_TRIALS,
                input.getShrinkageLimitTrials(),
                Trial::of,
                results.getShrinkageLimitTrials());

        long liquidSources = count(cup.any(), cone.any(), input.isSetLiquidLimit());
        long plasticSources = count(threads.any(), input.isSetPlasticLimit(), input.isNonPlastic());
        if (liquidSources > 1) {
            throw Refusal.of("liquid-limit-twice", Place.of(input, INPUT__LIQUID_LIMIT));
        }
        if (plasticSources > 1) {
            throw Refusal.of("plastic-limit-twice", Place.of(input, INPUT__PLASTIC_LIMIT));
        }
        if (liquidSources + plasticSources + pats.count() == 0) {
            throw Refusal.of("no-trials", cup.place());
        }

        if (cup.any()) {
            LiquidLimit.byCup(input, cup, results, run);
        } else if (cone.any()) {
            LiquidLimit.byCone(input, cone, results, run);
        } else {
            LiquidLimit.set(input.getLiquidLimit(), LiquidLimitMethod.GIVEN, results);
        }
        Indices.derive(input, threads.any() ? plasticLimit(threads, run) : input.getPlasticLimit(), results, run);
        Shrinkage.measure(pats, results);
        results.setPassingNo40(input.getPassingNo40());
    }

    @Override
    public void present(Results reported, Run run) {
        Indices.present(reported, run);
    }

    private static double plasticLimit(Trials<ThreadTrial> threads, Run run) {
        if (threads.count() == 1) {
            run.warn("too-few-trials.single", threads.place());
        }
        double spread = Curves.spread(threads.waterContents());
        if (Threshold.above(spread, GREATEST_THREAD_SPREAD)) {
            run.warn("plastic-limit-spread", threads.place(), spread, GREATEST_THREAD_SPREAD);
        }
        return StatUtils.mean(threads.waterContents());
    }

    private static long count(Boolean... given) {
        return Stream.of(given).filter(Boolean::booleanValue).count();
    }
}
