package org.soilbench.mechanics.compaction;

import static org.soilbench.mechanics.compaction.EarthworksPackage.Literals.MOULD__MOULD_DIAMETER;
import static org.soilbench.mechanics.compaction.EarthworksPackage.Literals.MOULD__MOULD_HEIGHT;
import static org.soilbench.mechanics.compaction.EarthworksPackage.Literals.MOULD__MOULD_MASS;
import static org.soilbench.mechanics.compaction.EarthworksPackage.Literals.MOULD__MOULD_VOLUME;
import static org.soilbench.mechanics.units.Factors.CUBIC_MM_PER_CUBIC_CM;

import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.specimen.Cylinders;

/** The size and the content of a mould. Volumes are in cm³, lengths in mm and masses in g. */
public final class Moulds {
    private Moulds() {}

    /** The volume of a cylinder. */
    public static double cylinder(double diameter, double height) {
        return Cylinders.area(diameter) * height / CUBIC_MM_PER_CUBIC_CM;
    }

    /** The calibrated volume, or else that of the mould's size; NaN where there is neither. */
    public static double volume(Mould mould) {
        return mould.isSetMouldVolume()
                ? mould.getMouldVolume()
                : cylinder(mould.getMouldDiameter(), mould.getMouldHeight());
    }

    /** The volume of a mould in which soil was weighed. */
    public static double requiredVolume(Mould mould) throws Refusal {
        if (Double.isNaN(volume(mould))) {
            throw Refusal.of(
                    "volume-or-size",
                    Inputs.places(mould, MOULD__MOULD_VOLUME, MOULD__MOULD_DIAMETER, MOULD__MOULD_HEIGHT));
        }
        return volume(mould);
    }

    /** The soil in a filled mould, which was weighed at the given place. */
    public static double soilMass(Mould mould, double filledMass, Place where) throws Refusal {
        double empty = Refusal.require(mould.getMouldMass(), Place.of(mould, MOULD__MOULD_MASS));
        if (Threshold.atMost(filledMass, empty)) {
            throw Refusal.of("mould-without-soil", where, filledMass, empty);
        }
        return filledMass - empty;
    }
}
