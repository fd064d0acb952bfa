package org.soilbench.lab.particlesize;

import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.INPUT__SIEVES;
import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.INPUT__TOTAL_DRY_MASS;
import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.INPUT__WASHED_DRY_MASS;
import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.SIEVE__PASSING;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.grading.GradingCurve;

/** The sieving of the whole specimen: by its masses, or as percentages that were reduced elsewhere. */
final class Sieving {
    private static final double GREATEST_MASS_LOSS = 1;
    /** The finest sieve that passes this percentage gives the specimen's greatest particle size. */
    private static final double TOP_SIZE_PASSING = 99;

    /** The least dry mass, in g, for particles up to a size, in mm. */
    private record Specimen(double topSize, double mass) {}

    private static final List<Specimen> LEAST_SPECIMENS = List.of(
            new Specimen(2, 50),
            new Specimen(4.75, 75),
            new Specimen(9.5, 165),
            new Specimen(19, 1300),
            new Specimen(25, 3000),
            new Specimen(37.5, 10_000),
            new Specimen(50, 25_000),
            new Specimen(Double.POSITIVE_INFINITY, 70_000));

    private Sieving() {}

    static Stack<Sieve> reduce(Input input, Results results, Run run) throws Refusal {
        if (GradingCurve.exceeds(input.getWashedDryMass(), input.getTotalDryMass())) {
            Place washed = Place.of(input, INPUT__WASHED_DRY_MASS);
            throw Refusal.of("washed-above-total", washed, input.getWashedDryMass(), input.getTotalDryMass());
        }
        var stack = new Stack<>(input.getSieves(), results.getSieves());
        if (input.getSieves().stream().anyMatch(Sieve::isSetPassing)) {
            takePercentages(stack);
        } else if (!stack.sieves().isEmpty()) {
            weigh(input, stack, results, run);
        }
        return stack;
    }

    private static void takePercentages(Stack<Sieve> stack) throws Refusal {
        Stack.Level<Sieve> above = stack.levels().getFirst();
        for (Stack.Level<Sieve> level : stack.levels()) {
            Place where = Place.of(level.row(), SIEVE__PASSING);
            double passing = level.row().getPassing();
            if (level.row().isSetRetainedMass()) {
                throw Refusal.of("passing-and-masses", where);
            }
            if (!level.isPan()) {
                level.result().setPassing(Refusal.require(passing, where));
            } else if (passing > 0) {
                throw Refusal.of("pan-passes", where);
            }
            if (GradingCurve.exceeds(passing, above.passing())) {
                throw Refusal.of("passing-rises", where, passing, level.opening(), above.passing(), above.opening());
            }
            above = level;
        }
    }

    private static void weigh(Input input, Stack<Sieve> stack, Results results, Run run) throws Refusal {
        Place totalPlace = Place.of(input, INPUT__TOTAL_DRY_MASS);
        double recovered = stack.mass();
        if (!input.isSetTotalDryMass() && (input.isSetWashedDryMass() || !stack.hasPan() || recovered == 0)) {
            throw Refusal.of("total-needed", totalPlace);
        }
        double total = input.isSetTotalDryMass() ? input.getTotalDryMass() : recovered;
        stack.sift(total, 100);

        double sieved =
                input.isSetWashedDryMass() || !stack.hasPan() ? input.getWashedDryMass() : input.getTotalDryMass();
        double loss = 100 * (sieved - recovered) / total;
        results.setMassLoss(loss);
        if (Threshold.above(Math.abs(loss), GREATEST_MASS_LOSS)) {
            run.warn("mass-loss", Place.of(input, INPUT__SIEVES), recovered, sieved, loss);
        }
        checkSpecimen(stack, total, totalPlace, run);
    }

    private static void checkSpecimen(Stack<Sieve> stack, double total, Place where, Run run) {
        double topSize = stack.sieves().stream()
                .filter(level -> Threshold.atLeast(level.passing(), TOP_SIZE_PASSING))
                .mapToDouble(Stack.Level::opening)
                .min()
                .orElse(Double.NaN);
        LEAST_SPECIMENS.stream()
                .filter(least -> Threshold.atMost(topSize, least.topSize()))
                .findFirst()
                .filter(least -> Threshold.below(total, least.mass()))
                .ifPresent(least -> run.warn("specimen-too-small", where, total, least.mass(), topSize));
    }
}
