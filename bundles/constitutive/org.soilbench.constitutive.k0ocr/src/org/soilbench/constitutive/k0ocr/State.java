package org.soilbench.constitutive.k0ocr;

import static org.soilbench.constitutive.k0ocr.K0OcrPackage.Literals.MEASUREMENT__HORIZONTAL_EFFECTIVE_STRESS;
import static org.soilbench.constitutive.k0ocr.K0OcrPackage.Literals.MEASUREMENT__K0;
import static org.soilbench.constitutive.k0ocr.K0OcrPackage.Literals.MEASUREMENT__MAXIMUM_OCR;
import static org.soilbench.constitutive.k0ocr.K0OcrPackage.Literals.MEASUREMENT__VERTICAL_EFFECTIVE_STRESS;
import static org.soilbench.constitutive.k0ocr.K0OcrPackage.Literals.POINT__MAXIMUM_OCR;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.k0.K0Law;

/** A stress history and its K0, measured or predicted. */
record State(String curve, double ocr, double maximumOcr, double k0) {
    static State measured(Measurement row) throws Refusal {
        double maximum = maximum(row.getOcr(), row.getMaximumOcr(), row, MEASUREMENT__MAXIMUM_OCR);
        return new State(Objects.toString(row.getCurve(), ""), row.getOcr(), maximum, k0(row));
    }

    static State predicted(Point row, K0Law law) throws Refusal {
        double maximum = maximum(row.getOcr(), row.getMaximumOcr(), row, POINT__MAXIMUM_OCR);
        return new State("", row.getOcr(), maximum, law.at(row.getOcr(), maximum));
    }

    State withK0(double other) {
        return new State(curve, ocr, maximumOcr, other);
    }

    boolean isOverconsolidated() {
        return Threshold.above(ocr, 1);
    }

    private static double maximum(double ocr, double given, EObject row, EAttribute column) throws Refusal {
        if (Threshold.below(given, ocr)) {
            throw Refusal.of("maximum-below-ocr", Place.of(row, column), given, ocr);
        }
        return Double.isNaN(given) ? ocr : given;
    }

    private static double k0(Measurement row) throws Refusal {
        boolean hasStresses = row.isSetVerticalEffectiveStress() && row.isSetHorizontalEffectiveStress();
        if (row.isSetK0() == hasStresses) {
            List<Place> cells = Inputs.places(
                    row,
                    MEASUREMENT__K0,
                    MEASUREMENT__VERTICAL_EFFECTIVE_STRESS,
                    MEASUREMENT__HORIZONTAL_EFFECTIVE_STRESS);
            throw Refusal.of("k0-or-stresses", cells);
        }
        return hasStresses ? row.getHorizontalEffectiveStress() / row.getVerticalEffectiveStress() : row.getK0();
    }
}
