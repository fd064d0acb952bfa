package org.soilbench.analysis.seismicprofile;

import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__ALPHA_INTERCEPT;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__ALPHA_SLOPE;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__FIELD_FACTOR;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__FRICTION_ANGLE;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__RESISTANCE_COEFFICIENT;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__RESISTANCE_EXPONENT;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__STRAIN_COEFFICIENT;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.INPUT__STRAIN_EXPONENT;
import static org.soilbench.analysis.seismicprofile.SeismicProfilePackage.Literals.LAYER__RELATIVE_DENSITY;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.dynamics.ChangLaw;
import org.soilbench.mechanics.input.Inputs;

/** Pore pressure, strain, modulus, damping and safety against liquefaction with depth (King et al. 1990). */
@Component(property = {"type=seismic-profile", "kind=analysis"})
public final class SeismicProfile implements Calculation<Input, Results> {
    @Override
    public EPackage model() {
        return SeismicProfilePackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        var earthquake = Earthquake.of(input, run);
        results.setPga(earthquake.pga());
        results.setEquivalentCycles(earthquake.cycles());
        List<Stratum> strata = Stratum.of(input, run);
        var softening = new Softening(input, run);
        for (Stratum stratum : strata) {
            Response response = atRest(stratum);
            results.getLayers().add(response);
            earthquake.load(stratum, response, run);
            double pressure = stratum.canLiquefy() ? buildUp(input, stratum, earthquake.cycles(), response, run) : 0;
            response.setExcessPorePressure(pressure);
            response.setRu(pressure / stratum.effectiveStress());
            response.setMeanEffectiveStress(stratum.meanStress() - pressure);
            if (!response.isLiquefied()) {
                softening.soften(stratum, response);
            }
        }
        summarise(input.getLayers(), results);
        checkDefaults(input, run);
        new ProfileCharts(strata, results.getLayers(), input.getWaterTableDepth(), run).draw();
        if (input.getRecord().getTime().length > 0) {
            new RecordResponse(input, run).respond(strata, results.getLayers(), run);
        }
    }

    private static Response atRest(Stratum stratum) {
        Response response = SeismicProfileFactory.eINSTANCE.createResponse();
        response.setDepth(stratum.depth());
        response.setTotalStress(stratum.totalStress());
        response.setVerticalEffectiveStress(stratum.effectiveStress());
        response.setKc(stratum.kc());
        response.setGmax(stratum.gmax());
        response.setLiquefied(false);
        return response;
    }

    /** Sets the resistance and the safety factor, and gives the excess pore pressure. */
    private static double buildUp(Input input, Stratum stratum, double cycles, Response response, Run run) {
        Layer row = stratum.row();
        var law = new ChangLaw(
                input.getResistanceCoefficient(),
                input.getResistanceExponent(),
                input.getAlphaIntercept(),
                input.getAlphaSlope());
        double densityRatio = row.getRelativeDensity() / input.getReferenceRelativeDensity();
        double looseness = ChangLaw.looseness(stratum.kc(), densityRatio);
        law.checkAlpha(looseness, Place.of(row, LAYER__RELATIVE_DENSITY), run);
        double alpha = law.alpha(looseness);
        double laboratory = row.isSetCrr() ? row.getCrr() : law.resistance(cycles, alpha, densityRatio);
        response.setFieldCrr(input.getFieldFactor() * laboratory);
        double safety = response.getFieldCrr() / response.getCsr();
        response.setSafetyFactor(safety);
        response.setLiquefied(Threshold.atMost(safety, 1));
        if (response.isLiquefied()) {
            run.warn("liquefaction", Place.of(row), stratum.top(), stratum.bottom(), safety);
        }
        double share = response.isLiquefied() ? 1 : law.shareAt(safety, alpha);
        return share * stratum.limitingPressure(input.getFrictionAngle());
    }

    private static void summarise(List<Layer> layers, Results results) {
        double thickness = 0;
        for (int i = 0; i < layers.size(); i++) {
            Response response = results.getLayers().get(i);
            thickness += response.isLiquefied() ? layers.get(i).getThickness() : 0;
            double safety = response.getSafetyFactor();
            if (!Double.isNaN(safety) && !Threshold.atLeast(safety, results.getMinimumSafetyFactor())) {
                results.setMinimumSafetyFactor(safety);
                results.setCriticalDepth(response.getDepth());
            }
        }
        results.setLiquefiedThickness(thickness);
    }

    private static void checkDefaults(Input input, Run run) {
        List<Place> defaults = Inputs.missing(
                input,
                INPUT__FRICTION_ANGLE,
                INPUT__RESISTANCE_COEFFICIENT,
                INPUT__RESISTANCE_EXPONENT,
                INPUT__ALPHA_INTERCEPT,
                INPUT__ALPHA_SLOPE,
                INPUT__STRAIN_COEFFICIENT,
                INPUT__STRAIN_EXPONENT);
        if (!defaults.isEmpty()) {
            run.warn("default-parameters", defaults, defaults);
        }
        if (!input.isSetFieldFactor()) {
            run.warn("no-field-correction", Place.of(input, INPUT__FIELD_FACTOR));
        }
    }
}
