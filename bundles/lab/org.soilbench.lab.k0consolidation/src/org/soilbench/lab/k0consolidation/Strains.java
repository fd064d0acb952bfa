package org.soilbench.lab.k0consolidation;

import static org.soilbench.lab.k0consolidation.K0ConsolidationPackage.Literals.READINGS__AXIAL_DISPLACEMENT;
import static org.soilbench.lab.k0consolidation.K0ConsolidationPackage.Literals.READINGS__VOLUME_CHANGE;
import static org.soilbench.mechanics.specimen.SpecimenPackage.Literals.CYLINDER__DIAMETER;
import static org.soilbench.mechanics.specimen.SpecimenPackage.Literals.CYLINDER__HEIGHT;
import static org.soilbench.mechanics.units.Factors.CUBIC_MM_PER_CUBIC_CM;

import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.specimen.Cylinder;
import org.soilbench.mechanics.specimen.Cylinders;
import org.soilbench.mechanics.specimen.Phases;

/** The strains of each reading, in %, and its void ratio. What was not read is a gap. */
final class Strains {
    private Strains() {}

    static void reduce(Input input, double initialVoidRatio, Reduced reduced) throws Refusal {
        Readings readings = input.getReadings();
        Cylinder cylinder = input.getCylinder();
        if (Curves.hasValues(readings.getAxialDisplacement())) {
            Inputs.requireWith(cylinder, CYLINDER__HEIGHT, Place.of(readings, READINGS__AXIAL_DISPLACEMENT));
        }
        if (Curves.hasValues(readings.getVolumeChange())) {
            Inputs.requireWith(cylinder, CYLINDER__DIAMETER, Place.of(readings, READINGS__VOLUME_CHANGE));
            Inputs.requireWith(cylinder, CYLINDER__HEIGHT, Place.of(readings, READINGS__VOLUME_CHANGE));
        }
        double volume = Cylinders.volume(cylinder) / CUBIC_MM_PER_CUBIC_CM;
        double[] axial = Curves.map(readings.getAxialDisplacement(), each -> 100 * each / cylinder.getHeight());
        double[] volumetric = Curves.map(readings.getVolumeChange(), each -> 100 * each / volume);
        double[] voidRatio = Curves.map(axial, each -> Phases.voidRatioAfter(initialVoidRatio, each / 100));
        for (int row = 0; row < axial.length; row++) {
            Place cell = Place.cell("readings", row, READINGS__AXIAL_DISPLACEMENT.getName());
            if (voidRatio[row] <= 0) {
                throw Refusal.of("compressed-beyond-voids", cell, voidRatio[row]);
            }
            if (axial[row] >= 100) {
                throw Refusal.of("not-below", cell, readings.getAxialDisplacement()[row], cylinder.getHeight());
            }
        }
        double[] read = readings.getRadialStrain();
        reduced.setAxialStrain(axial);
        reduced.setVolumetricStrain(volumetric);
        reduced.setVoidRatio(voidRatio);
        reduced.setRadialStrain(Curves.tabulate(
                read.length, row -> Double.isNaN(read[row]) ? (volumetric[row] - axial[row]) / 2 : read[row]));
    }
}
