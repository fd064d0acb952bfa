package org.soilbench.lab.compaction;

import static org.soilbench.lab.compaction.CompactionPackage.Literals.INPUT__SPECIFIC_GRAVITY;
import static org.soilbench.lab.compaction.CompactionPackage.Literals.TRIAL__DRY_DENSITY;
import static org.soilbench.lab.compaction.CompactionPackage.Literals.TRIAL__MOULD_AND_SOIL_MASS;
import static org.soilbench.mechanics.compaction.EarthworksPackage.Literals.MOULD__MOULD_VOLUME;
import static org.soilbench.mechanics.water.WaterPackage.Literals.DETERMINATION__WATER_CONTENT;

import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.compaction.Mould;
import org.soilbench.mechanics.compaction.Moulds;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.specimen.Cylinders;
import org.soilbench.mechanics.specimen.Phases;
import org.soilbench.mechanics.water.WaterContents;

/** The densities and the phase relations of each compacted specimen. */
final class Trials {
    /** No soil that can be compacted holds this much water, in %. */
    private static final double GREATEST_WATER_CONTENT = 1000;

    private Trials() {}

    static Reduced reduce(Trial trial, Input input, Run run) throws Refusal {
        double waterContent = WaterContents.of(trial.getDetermination());
        if (waterContent > GREATEST_WATER_CONTENT) {
            Place where = Place.of(trial.getDetermination(), DETERMINATION__WATER_CONTENT);
            throw Refusal.of("over-greatest", where, waterContent, GREATEST_WATER_CONTENT);
        }
        double dryDensity = dryDensity(trial, waterContent, input.getMould());
        double gravity = input.getSpecificGravity();
        double voidRatio = Cylinders.voidRatio(gravity, dryDensity, Place.of(input, INPUT__SPECIFIC_GRAVITY));

        Reduced reduced = CompactionFactory.eINSTANCE.createReduced();
        reduced.setWaterContent(waterContent);
        reduced.setBulkDensity(dryDensity * (1 + waterContent / 100));
        reduced.setDryDensity(dryDensity);
        reduced.setZeroAirVoidsDensity(Phases.dryDensityAt(100, waterContent, gravity));
        reduced.setVoidRatio(voidRatio);
        reduced.setPorosity(Phases.porosity(voidRatio));
        reduced.setSaturation(Phases.saturation(waterContent, gravity, voidRatio));
        if (!trial.isExcluded() && Threshold.above(reduced.getSaturation(), 100)) {
            run.warn("saturation-above-100.trial", Place.of(trial), reduced.getSaturation());
        }
        return reduced;
    }

    private static double dryDensity(Trial trial, double waterContent, Mould mould) throws Refusal {
        Inputs.requireOne(trial, TRIAL__MOULD_AND_SOIL_MASS, TRIAL__DRY_DENSITY);
        if (trial.isSetDryDensity()) {
            return trial.getDryDensity();
        }
        Place filled = Place.of(trial, TRIAL__MOULD_AND_SOIL_MASS);
        double bulkDensity = Moulds.soilMass(mould, trial.getMouldAndSoilMass(), filled) / Moulds.requiredVolume(mould);
        if (!Double.isFinite(bulkDensity)) {
            throw Refusal.of("no-volume", Place.of(mould, MOULD__MOULD_VOLUME));
        }
        return Phases.dryDensity(bulkDensity, waterContent);
    }
}
