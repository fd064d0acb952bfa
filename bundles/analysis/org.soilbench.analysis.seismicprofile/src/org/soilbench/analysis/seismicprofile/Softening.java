package org.soilbench.analysis.seismicprofile;

import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__CURVATURE;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__DAMPING_INTERCEPT;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__DAMPING_SLOPE;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__LAW;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__OWN_CURVE;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__PRESSURE_EXPONENT;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__REFERENCE_STRAIN;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.RESPONSE__MODULUS_RATIO;

import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.dynamics.DampingLaw;
import org.soilbench.mechanics.dynamics.IshibashiZhang;
import org.soilbench.mechanics.dynamics.ModulusCurve;
import org.soilbench.mechanics.dynamics.ModulusLaw;
import org.soilbench.mechanics.dynamics.StrainLaw;
import org.soilbench.mechanics.input.Inputs;

/** A layer's strain, modulus and damping under its cyclic stress and what is left of its effective stress. */
final class Softening {
    private static final double GREATEST_STRAIN = 10;
    private static final int ITERATIONS = 200;

    /** From kPa over MPa to per cent. */
    private static final double TO_PER_CENT = 0.1;

    private final Input input;
    private final Run run;

    /** Empty where each layer takes the curves of Ishibashi and Zhang for its own plasticity. */
    private final Optional<ModulusCurve> sandCurve;

    Softening(Input input, Run run) throws Refusal {
        this.input = input;
        this.run = run;
        sandCurve = switch (input.getLaw()) {
            case ISHIBASHI_ZHANG -> {
                unused(INPUT__REFERENCE_STRAIN, INPUT__CURVATURE, INPUT__PRESSURE_EXPONENT);
                unused(INPUT__DAMPING_INTERCEPT, INPUT__DAMPING_SLOPE, INPUT__OWN_CURVE);
                yield Optional.empty();
            }
            case IWASAKI -> {
                unused(INPUT__OWN_CURVE);
                yield Optional.of(ModulusCurve.iwasaki(
                        Refusal.require(input.getReferenceStrain(), Place.of(input, INPUT__REFERENCE_STRAIN)),
                        Refusal.require(input.getCurvature(), Place.of(input, INPUT__CURVATURE)),
                        Refusal.require(input.getPressureExponent(), Place.of(input, INPUT__PRESSURE_EXPONENT))));
            }
            case TABULATED -> {
                unused(INPUT__REFERENCE_STRAIN, INPUT__CURVATURE, INPUT__PRESSURE_EXPONENT);
                yield Optional.of(ModulusCurve.tabulated(input.getOwnCurve()));
            }
        };
        if (sandCurve.isEmpty()) {
            run.inform("stand-in-curve", Place.of(input, INPUT__LAW));
        } else if (!input.isSetDampingIntercept()) {
            run.inform(
                    "stand-in-curve.damping", Place.of(input, INPUT__DAMPING_INTERCEPT), input.getDampingIntercept());
        }
    }

    void soften(Stratum stratum, Response response) {
        Layer row = stratum.row();
        var published = new IshibashiZhang(row.getPlasticityIndex());
        double mean = response.getMeanEffectiveStress();
        double strain = row.isLiquefiable()
                ? StrainLaw.power(input.getStrainCoefficient(), input.getStrainExponent())
                        .strain(response.getCyclicShearStress() / mean)
                : compatibleStrain(published, response);
        if (!Threshold.atMost(strain, GREATEST_STRAIN)) {
            run.warn("large-strain.left-out", Place.of(row), GREATEST_STRAIN);
            return;
        }
        if (Threshold.above(strain, ModulusCurve.LARGE_STRAIN)) {
            run.warn("large-strain", Place.of(row), strain, ModulusCurve.LARGE_STRAIN);
        }
        boolean own = row.isLiquefiable() && sandCurve.isPresent();
        double ratio = (own ? sandCurve.orElseThrow() : published).ratio(strain, mean);
        DampingLaw damping = own
                ? DampingLaw.linear(input.getDampingIntercept(), input.getDampingSlope())
                        .notNegative()
                : published;
        response.setShearStrainAmplitude(strain);
        response.setModulusRatio(ratio);
        response.setShearModulus(response.getGmax() * Math.sqrt(mean / stratum.meanStress()) * ratio);
        response.setDampingRatio(damping.damping(ratio));
        if (own && input.getLaw() == ModulusLaw.TABULATED) {
            ModulusCurve.checkCovered(input.getOwnCurve(), strain, Place.of(row), run);
        } else {
            run.note(Place.of(response, RESPONSE__MODULUS_RATIO), own ? "stand-in-family" : "stand-in-curve");
        }
    }

    /** The strain at which the curve's modulus carries the stress; above the greatest strain where none does. */
    private static double compatibleStrain(ModulusCurve curve, Response response) {
        double elastic = TO_PER_CENT * response.getCyclicShearStress() / response.getGmax();
        double strain = elastic;
        for (int i = 0; i < ITERATIONS && strain <= GREATEST_STRAIN; i++) {
            strain = elastic / curve.ratio(strain, response.getMeanEffectiveStress());
        }
        return strain;
    }

    private void unused(EStructuralFeature... features) {
        Inputs.warnUnused(input, INPUT__LAW, run, features);
    }
}
