package com.example.starter;

import static com.example.starter.StarterPackage.Literals.INPUT__EXPONENT;
import static com.example.starter.StarterPackage.Literals.INPUT__NORMAL_RATIO;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Chart;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.mechanics.calibration.Calibration;
import org.soilbench.mechanics.calibration.Values;
import org.soilbench.mechanics.numerics.Curves;

/** An example to replace: the undrained strength ratio of a clay as a power of its overconsolidation ratio. */
@Component(property = {"type=starter-type", "kind=constitutive"})
public final class StarterCalculation implements Calculation<Input, Results> {
    private static final double GREATEST_MISFIT = 0.05;
    private static final double LEAST_OCR_DRAWN = 10;
    private static final int POINTS_DRAWN = 50;

    @Override
    public EPackage model() {
        return StarterPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        List<Measurement> rows = input.getMeasurements();
        var calibration = new Calibration(input, results, run).poorFitAbove(GREATEST_MISFIT);
        calibration.parameter(INPUT__NORMAL_RATIO).start(0.25).logarithmic();
        calibration.parameter(INPUT__EXPONENT).start(0.8).within(0, 1);
        // This sets the parameters, their standard errors and the rmse, and raises the findings about the fit.
        Values best = calibration.fit(trial ->
                Curves.column(rows, row -> strengthRatio(trial, row.getOcr()) - row.getStrengthRatio()));
        draw(rows, best, run.chart("strength"));
    }

    private static double strengthRatio(Values parameters, double ocr) {
        return parameters.get(INPUT__NORMAL_RATIO) * Math.pow(ocr, parameters.get(INPUT__EXPONENT));
    }

    private static void draw(List<Measurement> rows, Values best, Chart chart) {
        double[] measured = Curves.column(rows, Measurement::getOcr);
        double[] ocr = Curves.logarithmic(1, Arrays.stream(measured).reduce(LEAST_OCR_DRAWN, Math::max), POINTS_DRAWN);
        chart.x("ocr", "").log();
        chart.y("strengthRatio", "");
        chart.points(measured, Curves.column(rows, Measurement::getStrengthRatio))
                .named("measurements");
        chart.line(ocr, Curves.map(ocr, at -> strengthRatio(best, at))).fitted().named("law");
    }
}
