package org.soilbench.lab.particlesize;

import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.INPUT__SPLIT_SIZE;
import static org.soilbench.lab.particlesize.ParticleSizePackage.Literals.INPUT__SUBSAMPLE_MASS;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.grading.GradingCurve;

/**
 * The part of the specimen that goes into the cylinder and over the fine sieves.
 *
 * @param dryMass its oven-dry mass in g; NaN where there is no subsample
 * @param splitSize the sieve, in mm, that it has passed; infinite where it is the whole specimen
 * @param percentOfWhole how much of the specimen it stands for
 */
record Subsample(double dryMass, double splitSize, double percentOfWhole) {
    static Subsample of(Input input, Stack<Sieve> whole) throws Refusal {
        boolean sieved = !input.getSubsampleSieves().isEmpty();
        if (sieved || !input.getHydrometerReadings().isEmpty()) {
            Refusal.require(input.getSubsampleMass(), Place.of(input, INPUT__SUBSAMPLE_MASS));
        }
        double dryMass = input.getSubsampleMass() / (1 + input.getHygroscopicWaterContent() / 100);
        List<Stack.Level<Sieve>> sieves = whole.sieves();
        if (sieves.isEmpty()) {
            return new Subsample(dryMass, Double.POSITIVE_INFINITY, 100);
        }
        double finest = sieves.getLast().opening();
        double size = input.isSetSplitSize() ? input.getSplitSize() : finest;
        Place where = Place.of(input, INPUT__SPLIT_SIZE);
        Stack.Level<Sieve> split = sieves.stream()
                .filter(level -> GradingCurve.same(level.opening(), size))
                .findFirst()
                .orElseThrow(() -> Refusal.of("split-not-a-sieve", where, size));
        if (sieved && split.opening() > finest) {
            throw Refusal.of("split-not-finest", where, size, finest);
        }
        return new Subsample(dryMass, split.opening(), split.passing());
    }
}
