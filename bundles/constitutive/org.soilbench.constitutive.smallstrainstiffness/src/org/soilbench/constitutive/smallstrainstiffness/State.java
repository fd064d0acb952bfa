package org.soilbench.constitutive.smallstrainstiffness;

import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.POINT__FINES;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.POINT__HORIZONTAL_EFFECTIVE_STRESS;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.POINT__MEAN_EFFECTIVE_STRESS;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.POINT__VERTICAL_EFFECTIVE_STRESS;
import static org.soilbench.constitutive.smallstrainstiffness.SmallStrainStiffnessPackage.Literals.POINT__VOID_RATIO;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.strength.MeanStress;

/** A row that has everything that the chosen law needs, with its mean effective stress. */
record State(Point row, double mean) {
    /** Room for the rounding of stresses copied from a report. */
    private static final double GREATEST_RELATIVE_DIFFERENCE = 0.02;

    static State of(Point row, Input input) throws Refusal {
        Law law = input.getLaw();
        if (law != Law.VIGGIANI_ATKINSON && law != Law.STOKOE) {
            require(row, POINT__VOID_RATIO, law);
        }
        if (law == Law.FINES) {
            require(row, POINT__FINES, law);
        }
        if (law == Law.HARDIN && Threshold.atLeast(row.getVoidRatio(), input.getVoidRatioConstant())) {
            Place cell = Place.of(row, POINT__VOID_RATIO);
            throw Refusal.of("not-below", cell, row.getVoidRatio(), input.getVoidRatioConstant());
        }
        return new State(row, meanStress(row));
    }

    private static double meanStress(Point row) throws Refusal {
        List<Place> cells = Inputs.places(
                row,
                POINT__MEAN_EFFECTIVE_STRESS,
                POINT__VERTICAL_EFFECTIVE_STRESS,
                POINT__HORIZONTAL_EFFECTIVE_STRESS);
        double derived = MeanStress.of(row.getVerticalEffectiveStress(), row.getHorizontalEffectiveStress());
        double mean = row.isSetMeanEffectiveStress() ? row.getMeanEffectiveStress() : derived;
        if (Double.isNaN(mean)) {
            throw Refusal.of("no-stress", cells);
        }
        if (Threshold.above(Math.abs(derived - mean), GREATEST_RELATIVE_DIFFERENCE * mean)) {
            throw Refusal.of("stresses-disagree", cells, mean, derived);
        }
        return mean;
    }

    private static void require(Point row, EAttribute column, Law law) throws Refusal {
        if (!row.eIsSet(column)) {
            throw Refusal.of("needed-by-law", Place.of(row, column), law);
        }
    }

    double voidRatio() {
        return row.getVoidRatio();
    }

    /** σ′v σ′h / p′², which is 1 under isotropic stress. */
    double anisotropy() {
        return share(row.getVerticalEffectiveStress()) * share(row.getHorizontalEffectiveStress());
    }

    /** p′e / p′, which is 1 in normally consolidated soil. */
    double overconsolidation() {
        return share(row.getEquivalentPressure());
    }

    private double share(double stress) {
        return Double.isNaN(stress) ? 1 : stress / mean;
    }
}
