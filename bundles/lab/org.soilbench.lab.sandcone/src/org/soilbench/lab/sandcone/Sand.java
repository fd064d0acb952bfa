package org.soilbench.lab.sandcone;

import static org.soilbench.lab.sandcone.SandConePackage.Literals.INPUT__CONE_CALIBRATION;
import static org.soilbench.lab.sandcone.SandConePackage.Literals.INPUT__CONE_SAND_MASS;
import static org.soilbench.lab.sandcone.SandConePackage.Literals.INPUT__CONTAINER_DIAMETER;
import static org.soilbench.lab.sandcone.SandConePackage.Literals.INPUT__CONTAINER_HEIGHT;
import static org.soilbench.lab.sandcone.SandConePackage.Literals.INPUT__CONTAINER_VOLUME;
import static org.soilbench.lab.sandcone.SandConePackage.Literals.INPUT__SAND_CALIBRATION;
import static org.soilbench.lab.sandcone.SandConePackage.Literals.INPUT__SAND_DENSITY;
import static org.soilbench.lab.sandcone.SandConePackage.Literals.POUR__FINAL_MASS;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.compaction.Moulds;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;

/**
 * The calibrated apparatus.
 *
 * @param coneMass the sand, in g, that fills the cone and the base plate
 * @param density the sand's density as poured, in Mg/m³
 */
record Sand(double coneMass, double density) {
    private static final int FEWEST_CONE_POURS = 3;
    private static final int FEWEST_SAND_POURS = 2;
    private static final double GREATEST_CONE_SPREAD = 5;
    private static final double GREATEST_DENSITY_DEVIATION = 0.01;

    static Sand calibrate(Input input, Run run) throws Refusal {
        Inputs.requireOne(input, INPUT__CONE_SAND_MASS, INPUT__CONE_CALIBRATION);
        double coneMass = input.isSetConeSandMass() ? input.getConeSandMass() : coneMass(input, run);
        Inputs.requireOne(input, INPUT__SAND_DENSITY, INPUT__SAND_CALIBRATION);
        double density = input.isSetSandDensity() ? input.getSandDensity() : density(input, coneMass, run);
        return new Sand(coneMass, density);
    }

    /** The volume, in cm³, that a pour filled below the cone. */
    double volume(Pour pour) throws Refusal {
        return poured(pour, coneMass) / density;
    }

    private static double coneMass(Input input, Run run) throws Refusal {
        Place table = Place.of(input, INPUT__CONE_CALIBRATION);
        double[] masses = poured(input.getConeCalibration(), 0);
        if (masses.length < FEWEST_CONE_POURS) {
            run.warn("too-few-calibrations", table, table, FEWEST_CONE_POURS);
        }
        if (Threshold.above(Curves.spread(masses), GREATEST_CONE_SPREAD)) {
            run.warn("cone-spread", table, Curves.spread(masses), GREATEST_CONE_SPREAD);
        }
        return StatUtils.mean(masses);
    }

    private static double density(Input input, double coneMass, Run run) throws Refusal {
        double volume = containerVolume(input);
        double[] densities = Curves.map(poured(input.getSandCalibration(), coneMass), mass -> mass / volume);
        if (densities.length < FEWEST_SAND_POURS) {
            Place table = Place.of(input, INPUT__SAND_CALIBRATION);
            run.warn("too-few-calibrations", table, table, FEWEST_SAND_POURS);
        }
        double mean = StatUtils.mean(densities);
        for (int row = 0; row < densities.length; row++) {
            if (Threshold.above(Math.abs(densities[row] / mean - 1), GREATEST_DENSITY_DEVIATION)) {
                Place where = Place.of(input.getSandCalibration().get(row));
                run.warn("sand-spread", where, densities[row], mean, 100 * GREATEST_DENSITY_DEVIATION);
            }
        }
        return mean;
    }

    private static double containerVolume(Input input) throws Refusal {
        if (input.isSetContainerVolume()) {
            return input.getContainerVolume();
        }
        if (!input.isSetContainerDiameter() || !input.isSetContainerHeight()) {
            throw Refusal.of(
                    "volume-or-size",
                    Inputs.places(input, INPUT__CONTAINER_VOLUME, INPUT__CONTAINER_DIAMETER, INPUT__CONTAINER_HEIGHT));
        }
        return Moulds.cylinder(input.getContainerDiameter(), input.getContainerHeight());
    }

    private static double[] poured(List<Pour> pours, double inCone) throws Refusal {
        double[] masses = new double[pours.size()];
        for (int row = 0; row < masses.length; row++) {
            masses[row] = poured(pours.get(row), inCone);
        }
        return masses;
    }

    /** The sand that left the jar, less what stayed in the cone. */
    private static double poured(Pour pour, double inCone) throws Refusal {
        double available = pour.getInitialMass() - inCone;
        if (Threshold.atLeast(pour.getFinalMass(), available)) {
            throw Refusal.of("no-sand", Place.of(pour, POUR__FINAL_MASS), pour.getFinalMass(), available);
        }
        return available - pour.getFinalMass();
    }
}
