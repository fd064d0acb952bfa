package org.soilbench.analysis.liquefactioncurve;

import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.INPUT__MAGNITUDE;
import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.INPUT__TESTS;
import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.POINT__CSR;
import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.POINT__CYCLES;
import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.RESULTS__COEFFICIENT;
import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.RESULTS__FIELD_FACTOR;
import static org.soilbench.analysis.liquefactioncurve.LiquefactionCurvePackage.Literals.RESULTS__REFERENCE_COEFFICIENT;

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
import org.soilbench.mechanics.dynamics.EquivalentCycles;
import org.soilbench.mechanics.input.Inputs;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.strength.MeanStress;

/** The cyclic stress ratio against the cycles to liquefaction, and the resistance for a design earthquake. */
@Component(property = {"type=liquefaction-curve", "kind=analysis"})
public final class LiquefactionCurve implements Calculation<Input, Results> {
    private static final int LEAST_TESTS = 3;
    private static final double POOR_FIT = 0.8;
    private static final double REFERENCE_CYCLES = 15;

    /** For shaking in two directions. */
    private static final double TWO_WAY_FACTOR = 0.9;

    @Override
    public EPackage model() {
        return LiquefactionCurvePackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        List<Specimen> tests = new ArrayList<>();
        for (CyclicTest row : input.getTests()) {
            tests.add(Specimen.of(row));
        }
        List<Specimen> liquefied = tests.stream().filter(Specimen::liquefied).toList();
        PowerCurve.requireDifferent(Curves.column(liquefied, Specimen::cycles));
        var porosity = PorosityLaw.of(input, tests, liquefied, run);
        double[] adjusted = Curves.column(liquefied, porosity::adjustedCycles);
        var curve = PowerCurve.fit(adjusted, Curves.column(liquefied, Specimen::csr));

        reportCurve(curve, porosity, results, run);
        reportResistance(input, curve, results, run);
        check(input, adjusted, results, run);
        for (Specimen test : tests) {
            results.getTests().add(fitted(test, porosity, curve, run));
        }
        for (Point row : input.getPoints()) {
            results.getPoints().add(predicted(row, curve));
        }
        new CurveCharts(tests, porosity, curve, run).draw(input, results);
    }

    private static void reportCurve(PowerCurve curve, PorosityLaw porosity, Results results, Run run) {
        results.setCoefficient(curve.coefficient());
        results.setExponent(curve.exponent());
        results.setRSquared(curve.determination());
        run.note(Place.of(results, RESULTS__COEFFICIENT), "stand-in-power-law");
        if (porosity.isUsed()) {
            results.setPorosity(porosity.target());
            results.setPorosityExponent(porosity.exponent());
            results.setReferenceCoefficient(curve.csrAt(porosity.cycleRatio(porosity.target())));
            run.note(Place.of(results, RESULTS__REFERENCE_COEFFICIENT), "stand-in-power-law");
        }
    }

    private static void reportResistance(Input input, PowerCurve curve, Results results, Run run) {
        double cycles = input.isSetEquivalentCycles()
                ? input.getEquivalentCycles()
                : EquivalentCycles.of(input.getMagnitude(), Place.of(input, INPUT__MAGNITUDE), run);
        results.setEquivalentCycles(cycles);
        results.setCrr(curve.csrAt(cycles));
        results.setCrr15(curve.csrAt(REFERENCE_CYCLES));
        results.setMagnitudeScalingFactor(results.getCrr() / results.getCrr15());
        double customary =
                TWO_WAY_FACTOR * (input.getApparatus() == Apparatus.SIMPLE_SHEAR ? 1 : MeanStress.of(1, input.getK0()));
        results.setFieldFactor(input.isSetFieldFactor() ? input.getFieldFactor() : customary);
        results.setFieldCrr(results.getFieldFactor() * results.getCrr());
        if (!input.isSetFieldFactor() && !Double.isNaN(customary)) {
            run.note(Place.of(results, RESULTS__FIELD_FACTOR), "stand-in");
        }
    }

    private static void check(Input input, double[] adjusted, Results results, Run run) {
        Place tests = Place.of(input, INPUT__TESTS);
        if (adjusted.length < LEAST_TESTS) {
            run.warn("too-few-tests", tests, adjusted.length, LEAST_TESTS);
        }
        if (Threshold.below(results.getRSquared(), POOR_FIT)) {
            run.warn("poor-fit", tests, results.getRSquared(), POOR_FIT);
        }
        double least = StatUtils.min(adjusted);
        double greatest = StatUtils.max(adjusted);
        if (Threshold.outside(results.getEquivalentCycles(), least, greatest)) {
            run.warn("extrapolated", tests, results.getEquivalentCycles(), least, greatest);
        }
    }

    private static FittedTest fitted(Specimen test, PorosityLaw porosity, PowerCurve curve, Run run) {
        FittedTest fitted = LiquefactionCurveFactory.eINSTANCE.createFittedTest();
        fitted.setCsr(test.csr());
        fitted.setNormalisedCycles(porosity.normalisedCycles(test));
        fitted.setAdjustedCycles(porosity.adjustedCycles(test));
        fitted.setFittedCsr(curve.csrAt(fitted.getAdjustedCycles()));
        if (!test.liquefied() && Threshold.above(test.csr(), fitted.getFittedCsr())) {
            run.warn("run-out-above-curve", Place.of(test.row()), test.csr(), fitted.getFittedCsr());
        }
        return fitted;
    }

    private static Predicted predicted(Point row, PowerCurve curve) throws Refusal {
        Inputs.requireOne(row, POINT__CYCLES, POINT__CSR);
        Predicted point = LiquefactionCurveFactory.eINSTANCE.createPredicted();
        point.setCycles(row.isSetCycles() ? row.getCycles() : curve.cyclesAt(row.getCsr()));
        point.setCsr(row.isSetCsr() ? row.getCsr() : curve.csrAt(row.getCycles()));
        return point;
    }
}
