package org.soilbench.mechanics.permeability;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.specimen.Cylinders;
import org.soilbench.mechanics.specimen.Phases;
import org.soilbench.mechanics.water.PureWater;

/** The measurements of permeability on one specimen, of which there is at least one. */
public record Trials(List<Trial> all) {
    /**
     * One collection of water, or one fall in a standpipe.
     *
     * @param k in m/s
     * @param gradient the hydraulic gradient
     * @param temperature in °C; NaN where it is not known
     */
    public record Trial(double k, double gradient, double temperature) {
        /** The viscosity of the water over that at 20 °C. */
        public double viscosityRatio() {
            return PureWater.viscosityRatio(temperature);
        }

        /** The permeability at 20 °C. */
        public double k20() {
            return viscosityRatio() * k;
        }
    }

    /** Whether every trial has a temperature. */
    public boolean corrected() {
        return all.stream().noneMatch(trial -> Double.isNaN(trial.temperature));
    }

    /** The values by which the trials are compared: at 20 °C where all have a temperature, and else as measured. */
    public double[] compared() {
        return Curves.column(all, corrected() ? Trial::k20 : Trial::k);
    }

    /** The mean of the compared values. */
    public double mean() {
        return StatUtils.mean(compared());
    }

    /** The indices of the trials that are further from the mean than a percentage of it. */
    public int[] beyond(double percent) {
        double[] values = compared();
        double mean = mean();
        return IntStream.range(0, values.length)
                .filter(i -> Threshold.above(100 * Math.abs(values[i] / mean - 1), percent))
                .toArray();
    }

    /** Gives the means and the specimen's state, and says where k20 is left out. */
    public void report(Permeameter specimen, Permeability results, Run run) throws Refusal {
        results.setK(StatUtils.mean(Curves.column(all, Trial::k)));
        results.setK20(corrected() ? mean() : Double.NaN);
        results.setMeanGradient(StatUtils.mean(Curves.column(all, Trial::gradient)));
        results.setMeanTemperature(StatUtils.mean(Curves.column(all, Trial::temperature)));
        double volume = Cylinders.area(specimen.getDiameter()) * specimen.getHeight();
        results.setBulkDensity(Phases.density(specimen.getSpecimenMass(), volume));
        results.setDryDensity(Phases.dryDensity(results.getBulkDensity(), specimen.getWaterContent()));
        results.setVoidRatio(Cylinders.voidRatio(
                specimen.getSpecificGravity(), results.getDryDensity(), Place.field("specimenMass")));
        if (!corrected()) {
            run.warn("no-temperature.permeameter", Place.field("temperature"));
        }
    }
}
