package org.soilbench.mechanics.triaxial;

import static org.soilbench.mechanics.specimen.SpecimenPackage.Literals.CYLINDER__DIAMETER;
import static org.soilbench.mechanics.specimen.SpecimenPackage.Literals.CYLINDER__HEIGHT;
import static org.soilbench.mechanics.triaxial.TriaxialPackage.Literals.PREPARATION__CONSOLIDATION_HEIGHT_CHANGE;
import static org.soilbench.mechanics.triaxial.TriaxialPackage.Literals.PREPARATION__CONSOLIDATION_VOLUME_CHANGE;
import static org.soilbench.mechanics.units.Factors.CUBIC_MM_PER_CUBIC_CM;

import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.specimen.Cylinder;
import org.soilbench.mechanics.specimen.Cylinders;

/** The size of a specimen at the start of shear, in mm. What the inputs cannot give is NaN until it is required. */
public final class ShearSize {
    private final Cylinder cylinder;
    private final double height;
    private final double area;
    private final double consolidationStrain;

    private ShearSize(Cylinder cylinder, double height, double area, double consolidationStrain) {
        this.cylinder = cylinder;
        this.height = height;
        this.area = area;
        this.consolidationStrain = consolidationStrain;
    }

    /** The size as trimmed. */
    public static ShearSize of(Cylinder cylinder) {
        return new ShearSize(cylinder, cylinder.getHeight(), Cylinders.area(cylinder.getDiameter()), 0);
    }

    /** The size after consolidation, which strained the specimen alike in all directions unless its height was read. */
    public static ShearSize consolidated(Cylinder cylinder, Preparation preparation) throws Refusal {
        double volumeChange = CUBIC_MM_PER_CUBIC_CM * preparation.getConsolidationVolumeChange();
        double volumetric = strain(volumeChange, Cylinders.volume(cylinder));
        double axial = preparation.isSetConsolidationHeightChange()
                ? strain(preparation.getConsolidationHeightChange(), cylinder.getHeight())
                : volumetric / 3;
        if (Threshold.atLeast(volumetric, 1)) {
            throw Refusal.of("no-specimen-left", Place.of(preparation, PREPARATION__CONSOLIDATION_VOLUME_CHANGE));
        }
        if (Threshold.atLeast(axial, 1)) {
            throw Refusal.of("no-specimen-left", Place.of(preparation, PREPARATION__CONSOLIDATION_HEIGHT_CHANGE));
        }
        double area = Cylinders.area(cylinder.getDiameter()) * (1 - volumetric) / (1 - axial);
        return new ShearSize(cylinder, cylinder.getHeight() * (1 - axial), area, volumetric);
    }

    /** No change is no strain, even where the size is not known. */
    private static double strain(double change, double size) {
        return change == 0 ? 0 : change / size;
    }

    /** The height. */
    public double height() {
        return height;
    }

    /** The area, in mm². */
    public double area() {
        return area;
    }

    /** The volumetric strain of consolidation, as a fraction. */
    double consolidationStrain() {
        return consolidationStrain;
    }

    /** The volume in cm³, which the given column of readings needs. */
    public double requireVolume(Place column) throws Refusal {
        return requireArea(column) * requireHeight(column) / CUBIC_MM_PER_CUBIC_CM;
    }

    double requireHeight(Place column) throws Refusal {
        return require(height, !cylinder.isSetHeight(), column);
    }

    double requireArea(Place column) throws Refusal {
        return require(area, cylinder.isSetDiameter(), column);
    }

    private double require(double value, boolean heightIsMissing, Place column) throws Refusal {
        if (Double.isNaN(value)) {
            Place missing = Place.of(cylinder, heightIsMissing ? CYLINDER__HEIGHT : CYLINDER__DIAMETER);
            throw Refusal.of("required-with", missing, column);
        }
        return value;
    }
}
