package org.soilbench.lab.compaction;

import static org.soilbench.lab.compaction.CompactionPackage.Literals.INPUT__EFFORT;
import static org.soilbench.lab.compaction.CompactionPackage.Literals.RESULTS__ENERGY;

import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.compaction.Moulds;
import org.soilbench.mechanics.specimen.Phases;

/** How the soil is rammed: a mass in kg that drops a height in mm. */
record Ramming(int layers, int blows, double mass, double drop) {
    private static final Ramming STANDARD = new Ramming(3, 25, 2.495, 304.8);
    private static final Ramming MODIFIED = new Ramming(5, 25, 4.536, 457.2);
    /** A mould of more cm³ than this takes more blows. */
    private static final double SMALL_MOULD = 1500;

    private static final int BLOWS_IN_LARGE_MOULD = 56;
    /** In kJ/m³. */
    private static final double STANDARD_ENERGY = 600;

    private static final double MODIFIED_ENERGY = 2700;
    private static final double ENERGY_TOLERANCE = 0.05;

    /** Gives the energy in kJ/m³, where the mould's volume is known, and checks it against the effort named. */
    static void state(Input input, Results results, Run run) {
        double volume = Moulds.volume(input.getMould());
        Ramming ramming = of(input, volume);
        results.setRammerMass(ramming.mass);
        if (Double.isNaN(volume)) {
            return;
        }
        // N·mm/cm³ is kJ/m³.
        double energy = ramming.mass * Phases.GRAVITY * ramming.drop * ramming.layers * ramming.blows / volume;
        results.setEnergy(energy);
        run.note(
                Place.of(results, RESULTS__ENERGY),
                "ramming",
                ramming.layers,
                ramming.blows,
                ramming.mass,
                ramming.drop);
        double nominal = input.getEffort() == Effort.MODIFIED ? MODIFIED_ENERGY : STANDARD_ENERGY;
        if (Threshold.above(Math.abs(energy / nominal - 1), ENERGY_TOLERANCE)) {
            run.warn("energy-mismatch", Place.of(input, INPUT__EFFORT), energy, nominal);
        }
    }

    private static Ramming of(Input input, double volume) {
        Ramming usual = input.getEffort() == Effort.MODIFIED ? MODIFIED : STANDARD;
        int usualBlows = Threshold.above(volume, SMALL_MOULD) ? BLOWS_IN_LARGE_MOULD : usual.blows;
        return new Ramming(
                input.isSetLayers() ? input.getLayers() : usual.layers,
                input.isSetBlowsPerLayer() ? input.getBlowsPerLayer() : usualBlows,
                input.isSetRammerMass() ? input.getRammerMass() : usual.mass,
                input.isSetDrop() ? input.getDrop() : usual.drop);
    }
}
