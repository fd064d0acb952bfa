package org.soilbench.constitutive.modifiedcamclay;

import org.soilbench.api.Refusal;
import org.soilbench.mechanics.specimen.Phases;
import org.soilbench.mechanics.strength.Drainage;
import org.soilbench.mechanics.triaxial.MeasuredCurve;

/** An isotropically consolidated element before shear, and how it will drain. */
record Start(boolean drained, double confiningStress, double ocr, double voidRatio) {
    static Start of(Point point) {
        return new Start(
                point.getDrainage() == Drainage.DRAINED,
                point.getEffectiveConfiningStress(),
                point.getOcr(),
                point.getInitialVoidRatio());
    }

    static Start of(MeasuredCurve curve, Measurements table) throws Refusal {
        String drained = Drainage.DRAINED.getLiteral();
        return new Start(
                curve.constant("drainage", row -> drained.equals(table.getDrainage()[row]) ? 1 : 0) > 0,
                curve.constant("effectiveConfiningStress", row -> table.getEffectiveConfiningStress()[row]),
                curve.constant("ocr", row -> Double.isNaN(table.getOcr()[row]) ? 1 : table.getOcr()[row]),
                curve.constant("initialVoidRatio", row -> table.getInitialVoidRatio()[row]));
    }

    double specificVolume() {
        return 1 + voidRatio;
    }

    /** The void ratio after a volumetric strain in %. */
    double voidRatioAfter(double volumetricStrain) {
        return Phases.voidRatioAfter(voidRatio, volumetricStrain / 100);
    }
}
