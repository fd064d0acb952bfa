package org.soilbench.lab.directshear;

import static org.soilbench.lab.directshear.DirectShearPackage.Literals.SPECIMEN__WIDTH;
import static org.soilbench.mechanics.specimen.SpecimenPackage.Literals.CYLINDER__DIAMETER;
import static org.soilbench.mechanics.units.Factors.KPA_PER_NEWTON_PER_SQUARE_MM;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.mechanics.specimen.Cylinder;
import org.soilbench.mechanics.specimen.Cylinders;

/**
 * The plan of a shear box.
 *
 * @param length its diameter or width in mm; NaN where neither was given
 */
record ShearBox(boolean round, double length) {
    static ShearBox of(Specimen specimen, boolean hasReadings) throws Refusal {
        Cylinder cylinder = specimen.getCylinder();
        boolean round = cylinder.isSetDiameter();
        List<Place> sizes = List.of(Place.of(cylinder, CYLINDER__DIAMETER), Place.of(specimen, SPECIMEN__WIDTH));
        if (round && specimen.isSetWidth()) {
            throw Refusal.of("only-one", sizes);
        }
        if (!round && !specimen.isSetWidth() && (hasReadings || specimen.isSetNormalLoad())) {
            throw Refusal.of("one-needed", sizes);
        }
        return new ShearBox(round, round ? cylinder.getDiameter() : specimen.getWidth());
    }

    double area() {
        return round ? Cylinders.area(length) : length * length;
    }

    /** The stress, in kPa, of a load in N on the initial area. */
    double stress(double load) {
        return KPA_PER_NEWTON_PER_SQUARE_MM * load / area();
    }

    /** The share of the area over which the two halves still touch. */
    double contact(double displacement) {
        double u = Math.abs(displacement) / length;
        return round ? 2 / Math.PI * (Math.acos(u) - u * Math.sqrt(1 - u * u)) : 1 - u;
    }
}
