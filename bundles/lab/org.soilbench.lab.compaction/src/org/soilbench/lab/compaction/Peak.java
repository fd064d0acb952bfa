package org.soilbench.lab.compaction;

import static org.soilbench.lab.compaction.CompactionPackage.Literals.INPUT__CHOSEN_MAXIMUM_DRY_DENSITY;
import static org.soilbench.lab.compaction.CompactionPackage.Literals.INPUT__CHOSEN_OPTIMUM_WATER_CONTENT;
import static org.soilbench.lab.compaction.CompactionPackage.Literals.INPUT__TRIALS;

import java.util.List;
import java.util.Optional;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Rounding;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;

/** Finds or takes the peak of the curve, and says how well the points support it. */
final class Peak {
    private static final int FEWEST_POINTS = 4;
    private static final int FEWEST_ON_EACH_SIDE = 2;
    private static final double WIDEST_SPACING = 4;
    private static final double GREATEST_OVERSHOOT = 0.02;

    private Peak() {}

    static Optional<Point> of(CompactionCurve curve, Input input, Run run) throws Refusal {
        Place trials = Place.of(input, INPUT__TRIALS);
        checkPoints(curve.points(), trials, run);
        Optional<Point> found = curve.peak();
        if (found.isEmpty()) {
            boolean driest = curve.highest().equals(curve.points().getFirst());
            run.warn(driest ? "peak-not-bracketed.dry" : "peak-not-bracketed.wet", trials);
        }
        Optional<Point> chosen = chosen(input, run);
        if (chosen.isEmpty() && found.isPresent()) {
            double overshoot = found.get().dryDensity() - curve.highest().dryDensity();
            if (Threshold.above(overshoot, GREATEST_OVERSHOOT)) {
                run.warn("curve-overshoot", trials, overshoot);
            }
        }
        Optional<Point> peak = chosen.or(() -> found);
        peak.ifPresent(point -> checkSides(curve.points(), point.waterContent(), trials, run));
        return peak;
    }

    private static Optional<Point> chosen(Input input, Run run) throws Refusal {
        List<Place> both = Inputs.places(input, INPUT__CHOSEN_MAXIMUM_DRY_DENSITY, INPUT__CHOSEN_OPTIMUM_WATER_CONTENT);
        if (input.isSetChosenMaximumDryDensity() != input.isSetChosenOptimumWaterContent()) {
            throw Refusal.of("both-or-neither", both);
        }
        if (!input.isSetChosenMaximumDryDensity()) {
            return Optional.empty();
        }
        run.inform("chosen-peak", both);
        return Optional.of(new Point(input.getChosenOptimumWaterContent(), input.getChosenMaximumDryDensity()));
    }

    private static void checkPoints(List<Point> points, Place trials, Run run) {
        if (points.size() < FEWEST_POINTS) {
            run.warn("too-few-points", trials, points.size(), FEWEST_POINTS);
        }
        for (int i = 1; i < points.size(); i++) {
            double drier = points.get(i - 1).waterContent();
            double wetter = points.get(i).waterContent();
            if (Threshold.above(wetter - drier, WIDEST_SPACING)) {
                run.warn(
                        "wide-spacing",
                        trials,
                        Rounding.toStep(drier, 0.1),
                        Rounding.toStep(wetter, 0.1),
                        WIDEST_SPACING);
            }
        }
    }

    private static void checkSides(List<Point> points, double optimum, Place trials, Run run) {
        long drier = points.stream()
                .filter(point -> Threshold.below(point.waterContent(), optimum))
                .count();
        long wetter = points.stream()
                .filter(point -> Threshold.above(point.waterContent(), optimum))
                .count();
        if (Math.min(drier, wetter) < FEWEST_ON_EACH_SIDE) {
            run.warn("one-sided", trials, drier, wetter, FEWEST_ON_EACH_SIDE);
        }
    }
}
