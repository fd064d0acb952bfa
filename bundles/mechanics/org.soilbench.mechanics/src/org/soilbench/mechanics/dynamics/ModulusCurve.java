package org.soilbench.mechanics.dynamics;

import static org.soilbench.mechanics.dynamics.DynamicsPackage.Literals.MODULUS_POINT__SHEAR_STRAIN_AMPLITUDE;

import java.util.List;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;

/** G/G0 = k p'^m', where k and m' depend on the shear strain amplitude. Strains are in per cent and stresses in kPa. */
@FunctionalInterface
public interface ModulusCurve {
    /** The mean effective stress that k belongs to. */
    double REFERENCE_STRESS = 100;

    /** Above this strain, equivalent linear values mean little. */
    double LARGE_STRAIN = 1;

    /** The modulus ratio, which is at most 1. */
    double ratio(double strain, double meanStress);

    /** The form of Iwasaki et al. (1978), with Soilbench's stand-in family for k and m'. */
    static ModulusCurve iwasaki(double referenceStrain, double curvature, double pressureExponent) {
        return (strain, meanStress) -> {
            double k = 1 / (1 + Math.pow(strain / referenceStrain, curvature));
            return atStress(k, pressureExponent * (1 - k), meanStress);
        };
    }

    /** The user's own k and m', from the table {@code ownCurve}: straight in log strain, and level beyond its ends. */
    static ModulusCurve tabulated(List<ModulusPoint> rows) throws Refusal {
        double[] strains = Curves.column(rows, ModulusPoint::getShearStrainAmplitude);
        Inputs.requireCurve(
                strains, Place.cell("ownCurve", Place.NO_ROW, MODULUS_POINT__SHEAR_STRAIN_AMPLITUDE.getName()));
        double[] logs = Curves.map(strains, Math::log);
        double[] k = Curves.column(rows, ModulusPoint::getModulusRatio);
        double[] exponents = Curves.column(rows, ModulusPoint::getPressureExponent);
        return (strain, meanStress) -> {
            double at = Math.clamp(Math.log(strain), logs[0], logs[logs.length - 1]);
            return atStress(Curves.interpolate(logs, k, at), Curves.interpolate(logs, exponents, at), meanStress);
        };
    }

    /** Raises {@code extrapolated} for a strain beyond the rows of a tabulated curve. */
    static void checkCovered(List<ModulusPoint> rows, double strain, Place where, Run run) {
        double least = rows.getFirst().getShearStrainAmplitude();
        double greatest = rows.getLast().getShearStrainAmplitude();
        if (Threshold.outside(strain, least, greatest)) {
            run.warn("extrapolated.own-curve", where, strain, least, greatest);
        }
    }

    private static double atStress(double k, double exponent, double meanStress) {
        return Math.min(1, k * Math.pow(meanStress / REFERENCE_STRESS, exponent));
    }
}
