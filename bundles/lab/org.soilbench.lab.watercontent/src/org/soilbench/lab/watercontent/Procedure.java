package org.soilbench.lab.watercontent;

import static org.soilbench.lab.watercontent.WaterContentPackage.Literals.INPUT__DETERMINATIONS;
import static org.soilbench.lab.watercontent.WaterContentPackage.Literals.INPUT__DRYING_TEMPERATURE;
import static org.soilbench.mechanics.water.WaterPackage.Literals.DETERMINATION__WET_MASS;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.water.Determination;

/** Findings about how a water content test was carried out. */
final class Procedure {
    /** The least moist mass, in g, for particles up to a size, in mm. */
    private record LeastMass(double size, double mass) {}

    private static final List<LeastMass> LEAST_MASSES = List.of(
            new LeastMass(2, 20),
            new LeastMass(4.75, 100),
            new LeastMass(9.5, 500),
            new LeastMass(19, 2500),
            new LeastMass(37.5, 10_000));
    private static final double LEAST_MASS_OF_COARSER_SOIL = 50_000;
    private static final double SMALL_SPECIMEN = 200;
    private static final double LARGE_SPECIMEN = 1000;
    private static final double REPEAT_SPREAD_RATIO = 0.078;
    private static final double REPEAT_SPREAD_POINTS = 0.5;
    private static final double COOLEST_OVEN = 105;
    private static final double HOTTEST_OVEN = 115;

    private Procedure() {}

    static void check(Input input, double[] waterContents, Run run) {
        input.getDeterminations().forEach(row -> checkSpecimen(input, row, run));
        double spread = Curves.spread(waterContents);
        double allowed = Math.max(REPEAT_SPREAD_RATIO * StatUtils.mean(waterContents), REPEAT_SPREAD_POINTS);
        if (Threshold.above(spread, allowed)) {
            run.warn("repeats-disagree", Place.of(input, INPUT__DETERMINATIONS), spread, allowed);
        }
        double oven = input.getDryingTemperature();
        if (Threshold.outside(oven, COOLEST_OVEN, HOTTEST_OVEN)) {
            Place where = Place.of(input, INPUT__DRYING_TEMPERATURE);
            run.inform("drying-temperature", where, oven, COOLEST_OVEN, HOTTEST_OVEN);
        }
    }

    private static void checkSpecimen(Input input, Determination row, Run run) {
        if (!row.isSetWetMass()) {
            return;
        }
        Place where = Place.of(row, DETERMINATION__WET_MASS);
        double moist = row.getWetMass() - row.getContainerMass();
        double least = leastMass(input.getMaximumParticleSize());
        if (Threshold.below(moist, least)) {
            run.warn("specimen-too-small", where, moist, least, input.getMaximumParticleSize());
        }
        double resolution = input.getWeighing().getBalanceResolution();
        if (Threshold.above(resolution, coarsestResolution(moist))) {
            run.warn("balance-too-coarse", where, resolution, moist, coarsestResolution(moist));
        }
    }

    private static double leastMass(double particleSize) {
        return LEAST_MASSES.stream()
                .filter(least -> Threshold.atMost(particleSize, least.size()))
                .mapToDouble(LeastMass::mass)
                .findFirst()
                .orElse(LEAST_MASS_OF_COARSER_SOIL);
    }

    private static double coarsestResolution(double moistMass) {
        if (Threshold.below(moistMass, SMALL_SPECIMEN)) {
            return 0.01;
        }
        return Threshold.atMost(moistMass, LARGE_SPECIMEN) ? 0.1 : 1;
    }
}
