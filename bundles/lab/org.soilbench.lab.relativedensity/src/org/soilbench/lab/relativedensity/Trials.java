package org.soilbench.lab.relativedensity;

import static org.soilbench.lab.relativedensity.RelativeDensityPackage.Literals.DENSE_TRIAL__DEPTH_TO_PLATE;
import static org.soilbench.lab.relativedensity.RelativeDensityPackage.Literals.DENSE_TRIAL__MOULD_AND_SOIL_MASS;
import static org.soilbench.lab.relativedensity.RelativeDensityPackage.Literals.INPUT__MAXIMUM_DENSITY_TRIALS;
import static org.soilbench.lab.relativedensity.RelativeDensityPackage.Literals.INPUT__MINIMUM_DENSITY_TRIALS;
import static org.soilbench.lab.relativedensity.RelativeDensityPackage.Literals.LOOSE_TRIAL__MOULD_AND_SOIL_MASS;
import static org.soilbench.mechanics.compaction.EarthworksPackage.Literals.MOULD__MOULD_DIAMETER;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.compaction.Mould;
import org.soilbench.mechanics.compaction.Moulds;
import org.soilbench.mechanics.numerics.Curves;

/** The density limits, in Mg/m³, from soil poured into a mould and vibrated in it; NaN where there are no trials. */
final class Trials {
    /** In % of the first trial. */
    private static final double GREATEST_LOOSE_SPREAD = 1;

    private static final double GREATEST_DENSE_SPREAD = 2;

    private Trials() {}

    static double loosest(Input input, Results results, Run run) throws Refusal {
        Mould mould = input.getMould();
        List<Reduced> reduced = results.getMinimumDensityTrials();
        for (LooseTrial trial : input.getMinimumDensityTrials()) {
            Place weighing = Place.of(trial, LOOSE_TRIAL__MOULD_AND_SOIL_MASS);
            reduced.add(reduced(Moulds.soilMass(mould, trial.getMouldAndSoilMass(), weighing) / volume(mould)));
        }
        Place table = Place.of(input, INPUT__MINIMUM_DENSITY_TRIALS);
        return mean(reduced, table, "minimum-density-spread", GREATEST_LOOSE_SPREAD, run);
    }

    static double densest(Input input, Results results, Run run) throws Refusal {
        Mould mould = input.getMould();
        List<Reduced> reduced = results.getMaximumDensityTrials();
        for (DenseTrial trial : input.getMaximumDensityTrials()) {
            Place weighing = Place.of(trial, DENSE_TRIAL__MOULD_AND_SOIL_MASS);
            double soil = Moulds.soilMass(mould, trial.getMouldAndSoilMass(), weighing);
            double volume = volume(mould);
            double empty =
                    Moulds.cylinder(mould.getMouldDiameter(), trial.getDepthToPlate() + input.getPlateThickness());
            if (!Threshold.below(empty, volume)) {
                throw Refusal.of(
                        "no-volume-left", Place.of(trial, DENSE_TRIAL__DEPTH_TO_PLATE), trial.getDepthToPlate());
            }
            reduced.add(reduced(soil / (volume - empty)));
        }
        Place table = Place.of(input, INPUT__MAXIMUM_DENSITY_TRIALS);
        return mean(reduced, table, "maximum-density-spread", GREATEST_DENSE_SPREAD, run);
    }

    private static double volume(Mould mould) throws Refusal {
        Refusal.require(mould.getMouldDiameter(), Place.of(mould, MOULD__MOULD_DIAMETER));
        return Moulds.requiredVolume(mould);
    }

    private static Reduced reduced(double dryDensity) {
        Reduced reduced = RelativeDensityFactory.eINSTANCE.createReduced();
        reduced.setDryDensity(dryDensity);
        return reduced;
    }

    private static double mean(List<Reduced> trials, Place table, String spreadCode, double greatestSpread, Run run) {
        double[] densities = Curves.column(trials, Reduced::getDryDensity);
        if (densities.length == 1) {
            run.warn("too-few-trials", table, table);
        } else if (densities.length > 1) {
            double spread = 100 * Curves.spread(densities) / densities[0];
            if (Threshold.above(spread, greatestSpread)) {
                run.warn(spreadCode, table, spread, greatestSpread);
            }
        }
        return StatUtils.mean(densities);
    }
}
