package org.soilbench.lab.specificgravity;

import static org.soilbench.lab.specificgravity.SpecificGravityPackage.Literals.FILLING__DRY_SPECIMEN_MASS;
import static org.soilbench.lab.specificgravity.SpecificGravityPackage.Literals.FILLING__PYCNOMETER_AND_SOIL_MASS;
import static org.soilbench.lab.specificgravity.SpecificGravityPackage.Literals.FILLING__PYCNOMETER_AND_WATER_MASS;
import static org.soilbench.lab.specificgravity.SpecificGravityPackage.Literals.FILLING__PYCNOMETER_MASS;
import static org.soilbench.lab.specificgravity.SpecificGravityPackage.Literals.FILLING__PYCNOMETER_WATER_AND_SOIL_MASS;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Rounding;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.uncertainty.Uncertainty;
import org.soilbench.mechanics.uncertainty.Weighing;
import org.soilbench.mechanics.water.PureWater;

/** One determination's weighings, in g. One that was not made is NaN. */
record Pycnometer(Filling row, double empty, double withSoil, double soil, double withWater, double withWaterAndSoil) {
    static Pycnometer of(Filling row) throws Refusal {
        var weighed = new Pycnometer(
                row,
                row.getPycnometerMass(),
                row.getPycnometerAndSoilMass(),
                row.getDrySpecimenMass(),
                row.getPycnometerAndWaterMass(),
                row.getPycnometerWaterAndSoilMass());
        weighed.checkComplete();
        weighed.checkPossible();
        return weighed;
    }

    double dryMass() {
        return Double.isNaN(soil) ? withSoil - empty : soil;
    }

    /** The solids' mass over that of the water that they displace, at the temperature of the test. */
    double gravityAtTest() {
        return dryMass() / (dryMass() + withWaterAtTest() - withWaterAndSoil);
    }

    double temperatureFactor() {
        return PureWater.densityRatio(row.getTemperature());
    }

    double gravityAt20() {
        return temperatureFactor() * gravityAtTest();
    }

    /** What the balance alone makes uncertain in the specific gravity. Temperatures count as exact. */
    double uncertainty(Weighing balance) {
        double[] masses = {empty, withSoil, soil, withWater, withWaterAndSoil};
        return Uncertainty.propagate(
                moved -> new Pycnometer(row, moved[0], moved[1], moved[2], moved[3], moved[4]).gravityAt20(),
                masses,
                Curves.map(masses, mass -> Uncertainty.ofReading(balance)));
    }

    private double withWaterAtTest() {
        if (!row.isSetCalibrationTemperature()) {
            return withWater;
        }
        double change = PureWater.density(row.getTemperature()) / PureWater.density(row.getCalibrationTemperature());
        return empty + (withWater - empty) * change;
    }

    private void checkComplete() throws Refusal {
        Inputs.requireOne(row, FILLING__DRY_SPECIMEN_MASS, FILLING__PYCNOMETER_AND_SOIL_MASS);
        if (row.isSetPycnometerAndSoilMass() || row.isSetCalibrationTemperature()) {
            Refusal.require(empty, Place.of(row, FILLING__PYCNOMETER_MASS));
        }
    }

    private void checkPossible() throws Refusal {
        if (Threshold.atMost(withSoil, empty)) {
            throw Refusal.of("no-soil", soilPlaces(), withSoil, empty);
        }
        double least = withWaterAtTest();
        double greatest = least + dryMass();
        if (Threshold.atMost(withWaterAndSoil, least) || Threshold.atLeast(withWaterAndSoil, greatest)) {
            Place where = Place.of(row, FILLING__PYCNOMETER_WATER_AND_SOIL_MASS);
            throw Refusal.of("nothing-displaced", where, text(withWaterAndSoil), text(least), text(greatest));
        }
        if (Threshold.atMost(withWater, empty)) {
            throw Refusal.of("no-water", Place.of(row, FILLING__PYCNOMETER_AND_WATER_MASS), withWater, empty);
        }
    }

    private List<Place> soilPlaces() {
        return Inputs.places(row, FILLING__DRY_SPECIMEN_MASS, FILLING__PYCNOMETER_AND_SOIL_MASS);
    }

    /** These masses differ in their fifth figure, which a message would otherwise drop. */
    private static Object text(double mass) {
        return Double.isFinite(mass) ? Rounding.shortText(mass, 6) : mass;
    }
}
