package org.soilbench.lab.specificgravity;

import static org.soilbench.lab.specificgravity.SpecificGravityPackage.Literals.FILLING__TEMPERATURE;
import static org.soilbench.lab.specificgravity.SpecificGravityPackage.Literals.INPUT__DETERMINATIONS;
import static org.soilbench.lab.specificgravity.SpecificGravityPackage.Literals.RESULTS__SPECIFIC_GRAVITY;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.uncertainty.Uncertainty;
import org.soilbench.mechanics.water.PureWater;

/** The specific gravity of the solids at 20 °C: the mean of the determinations, with its uncertainty. */
@Component(property = {"type=specific-gravity", "kind=lab"})
public final class SpecificGravity implements Calculation<Input, Results> {
    private static final double GREATEST_SPREAD = 0.03;
    private static final double LEAST_MASS_IN_FLASK = 25;
    private static final double LEAST_MASS_IN_BOTTLE = 10;
    private static final double COOLEST = 15;
    private static final double WARMEST = 30;
    private static final double LIGHTEST_USUAL = 2.5;
    private static final double HEAVIEST_USUAL = 2.9;

    @Override
    public EPackage model() {
        return SpecificGravityPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        List<Pycnometer> weighed = new ArrayList<>();
        for (Filling row : input.getDeterminations()) {
            Pycnometer pycnometer = Pycnometer.of(row);
            weighed.add(pycnometer);
            results.getDeterminations().add(reduce(pycnometer));
            checkProcedure(pycnometer, input.getPycnometerType(), run);
        }
        double[] values = Curves.column(weighed, Pycnometer::gravityAt20);
        double mean = StatUtils.mean(values);
        results.setSpecificGravity(mean);
        results.setParticleDensity(mean * PureWater.density(PureWater.REFERENCE_TEMPERATURE));

        Place result = Place.of(results, RESULTS__SPECIFIC_GRAVITY);
        if (Threshold.above(Curves.spread(values), GREATEST_SPREAD)) {
            run.warn(
                    "repeats-disagree", Place.of(input, INPUT__DETERMINATIONS), Curves.spread(values), GREATEST_SPREAD);
        }
        if (Threshold.outside(mean, LIGHTEST_USUAL, HEAVIEST_USUAL)) {
            run.inform("unusual-specific-gravity", result, mean, LIGHTEST_USUAL, HEAVIEST_USUAL);
        }
        double[] typeB = Curves.column(weighed, pycnometer -> pycnometer.uncertainty(input.getWeighing()));
        Uncertainty.state(values, typeB, input.getWeighing(), results.getUncertainty(), result, run);
    }

    @Override
    public void present(Results reported, Run run) {
        reported.setSpecificGravity(reported.getParticleDensity() / PureWater.density(PureWater.REFERENCE_TEMPERATURE));
    }

    private static Reduced reduce(Pycnometer pycnometer) {
        Reduced reduced = SpecificGravityFactory.eINSTANCE.createReduced();
        reduced.setDrySpecimenMass(pycnometer.dryMass());
        reduced.setSpecificGravityAtTest(pycnometer.gravityAtTest());
        reduced.setTemperatureFactor(pycnometer.temperatureFactor());
        reduced.setSpecificGravity(pycnometer.gravityAt20());
        return reduced;
    }

    private static void checkProcedure(Pycnometer pycnometer, PycnometerType type, Run run) {
        Filling row = pycnometer.row();
        double least = type == PycnometerType.BOTTLE ? LEAST_MASS_IN_BOTTLE : LEAST_MASS_IN_FLASK;
        if (Threshold.below(pycnometer.dryMass(), least)) {
            run.warn("specimen-too-small", Place.of(row), pycnometer.dryMass(), least);
        }
        if (Threshold.outside(row.getTemperature(), COOLEST, WARMEST)) {
            run.warn(
                    "temperature-out-of-range",
                    Place.of(row, FILLING__TEMPERATURE),
                    row.getTemperature(),
                    COOLEST,
                    WARMEST);
        }
    }
}
