package org.soilbench.analysis.classification;

import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__CLAY;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__COBBLES;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__COBBLES_REMOVED;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__D10;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__D30;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__D60;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__FINES;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__GRAVEL;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__PASSING_NO10;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__PASSING_NO40;
import static org.soilbench.analysis.classification.ClassificationPackage.Literals.INPUT__SAND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Rounding;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.grading.GradingCurve;
import org.soilbench.mechanics.input.Inputs;

/** The grading of the part finer than 75 mm, in % and unrounded. What is not known is NaN. */
record Grading(
        double gravel,
        double sand,
        double fines,
        double passingNo10,
        double passingNo40,
        double clay,
        double cu,
        double cc,
        boolean hasCobbles) {
    /** How far rounded fractions may sum from 100, in points. */
    private static final double SUM_TOLERANCE = 1.5;
    /** How far a finer sieve may pass more than a coarser one, in points. */
    private static final double ORDER_TOLERANCE = 1;

    private record Passing(EAttribute field, double percent) {}

    static Grading of(Input input) throws Refusal {
        checkSum(input);
        checkSizes(input);
        double gravel = orRest(input.getGravel(), input.getSand(), input.getFines(), input);
        double sand = orRest(input.getSand(), input.getGravel(), input.getFines(), input);
        double fines = orRest(input.getFines(), input.getGravel(), input.getSand(), input);
        checkOrder(input, gravel, fines);
        double scale = 100 / (100 - input.getCobbles());
        return new Grading(
                scale * gravel,
                scale * sand,
                scale * fines,
                scale * input.getPassingNo10(),
                scale * input.getPassingNo40(),
                scale * input.getClay(),
                input.isSetCu() ? input.getCu() : GradingCurve.uniformity(input.getD10(), input.getD60()),
                input.isSetCc()
                        ? input.getCc()
                        : GradingCurve.curvature(input.getD10(), input.getD30(), input.getD60()),
                input.getCobbles() > 0 || input.getCobblesRemoved() > 0);
    }

    /** A value as it is compared: at a step, halves up. */
    static double rounded(double value, double step) {
        return Rounding.toStep(value + 1e-9, step);
    }

    private static double orRest(double given, double second, double third, Input input) {
        return Double.isNaN(given) ? Math.max(0, 100 - input.getCobbles() - second - third) : given;
    }

    private static void checkSum(Input input) throws Refusal {
        if (input.getCobbles() > 0 && input.getCobblesRemoved() > 0) {
            throw Refusal.of("only-one", Inputs.places(input, INPUT__COBBLES, INPUT__COBBLES_REMOVED));
        }
        double[] given = DoubleStream.of(input.getGravel(), input.getSand(), input.getFines())
                .filter(Double::isFinite)
                .toArray();
        double sum = input.getCobbles() + Arrays.stream(given).sum();
        if (Threshold.above(sum, 100 + SUM_TOLERANCE)
                || given.length == 3 && Threshold.below(sum, 100 - SUM_TOLERANCE)) {
            throw Refusal.of("fractions-not-100", Inputs.places(input, INPUT__GRAVEL, INPUT__SAND, INPUT__FINES), sum);
        }
    }

    private static void checkSizes(Input input) throws Refusal {
        double finer = 0;
        for (double size : new double[] {input.getD10(), input.getD30(), input.getD60()}) {
            if (size <= 0 || Threshold.below(size, finer)) {
                throw Refusal.of("sizes-out-of-order", Inputs.places(input, INPUT__D10, INPUT__D30, INPUT__D60));
            }
            finer = Double.isNaN(size) ? finer : size;
        }
    }

    private static void checkOrder(Input input, double gravel, double fines) throws Refusal {
        List<Passing> known = Stream.of(
                        new Passing(INPUT__CLAY, input.getClay()),
                        new Passing(INPUT__FINES, fines),
                        new Passing(INPUT__PASSING_NO40, input.getPassingNo40()),
                        new Passing(INPUT__PASSING_NO10, input.getPassingNo10()),
                        new Passing(INPUT__GRAVEL, 100 - input.getCobbles() - gravel))
                .filter(passing -> !Double.isNaN(passing.percent()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (Double.isNaN(gravel)) {
            known.add(new Passing(INPUT__COBBLES, 100 - input.getCobbles()));
        }
        for (int i = 1; i < known.size(); i++) {
            Passing finer = known.get(i - 1);
            Passing coarser = known.get(i);
            if (Threshold.above(finer.percent() - coarser.percent(), ORDER_TOLERANCE)) {
                List<Place> both = Inputs.places(input, finer.field(), coarser.field());
                throw Refusal.of("finer-passes-more", both, finer.percent(), coarser.percent());
            }
        }
    }
}
