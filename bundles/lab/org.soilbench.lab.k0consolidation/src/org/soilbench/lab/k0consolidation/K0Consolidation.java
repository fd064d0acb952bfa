package org.soilbench.lab.k0consolidation;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.k0.K0Law;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;
import org.soilbench.mechanics.series.Station;
import org.soilbench.mechanics.specimen.Cylinders;

/** The coefficient of earth pressure at rest, from a triaxial specimen loaded and unloaded with no radial strain. */
@Component(property = {"type=k0-consolidation", "kind=lab"})
public final class K0Consolidation implements Calculation<Input, Results> {
    private static final double VIRGIN_SHARE = 0.5;
    private static final int LEAST_READINGS_FOR_SLOPE = 3;
    private static final double LEAST_STRESS_RATIO_FOR_SLOPE = 1.1;
    private static final double LEAST_OCR_FOR_EXPONENT = 1.5;

    @Override
    public EPackage model() {
        return K0ConsolidationPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        results.setState(Cylinders.state(input.getCylinder(), input.getSpecificGravity()));
        Cylinders.checkSaturation(input.getCylinder(), results.getState(), run);
        Reduced readings = results.getReadings();
        new Stresses(input).reduce(readings);
        Strains.reduce(input, results.getState().getVoidRatio(), readings);
        var history = new StressHistory(readings, input.getPreconsolidationStress());

        double[] vertical = readings.getVerticalEffectiveStress();
        Station peak = Station.greatest(vertical);
        results.setMaximumVerticalStress(peak.of(vertical));
        double virginFrom = input.isSetVirginFrom() ? input.getVirginFrom() : VIRGIN_SHARE * peak.of(vertical);
        int[] virgin = Arrays.stream(history.rows(StressHistory.LOADING))
                .filter(row -> Threshold.atLeast(vertical[row], virginFrom))
                .toArray();
        normallyConsolidated(virgin, results);
        results.setExponent(exponent(history.rows(StressHistory.UNLOADING), results));
        results.setFinalOcr(readings.getOcr()[vertical.length - 1]);
        results.setFinalK0(readings.getK0()[vertical.length - 1]);
        results.setJakyK0(K0Law.jaky(input.getFrictionAngle()).k0nc());
        results.setMaximumRadialStrain(StatUtils.max(Curves.map(readings.getRadialStrain(), Math::abs)));
        double axial = peak.of(readings.getAxialStrain());
        results.setVolumeRatio(axial == 0 ? Double.NaN : peak.of(readings.getVolumetricStrain()) / axial);
        results.getK0Curve().addAll(history.offered(virginFrom));

        new Control(input, results, run).check(virgin, virginFrom);
        new TestCharts(input, results, history, run).draw(virginFrom);
    }

    private static void normallyConsolidated(int[] virgin, Results results) {
        Reduced readings = results.getReadings();
        results.setK0nc(StatUtils.mean(Curves.pick(readings.getK0(), virgin)));
        double[] vertical = Curves.pick(readings.getVerticalEffectiveStress(), virgin);
        if (virgin.length >= LEAST_READINGS_FOR_SLOPE
                && Threshold.atLeast(StatUtils.max(vertical), LEAST_STRESS_RATIO_FOR_SLOPE * StatUtils.min(vertical))) {
            double[] horizontal = Curves.pick(readings.getHorizontalEffectiveStress(), virgin);
            results.setIncrementalK0(Line.fit(vertical, horizontal).slope());
        }
    }

    /** Schmidt's (1966) α in K0 = K0nc OCR^α. */
    private static double exponent(int[] unloading, Results results) {
        double[] ocr = Curves.pick(results.getReadings().getOcr(), unloading);
        if (!Threshold.atLeast(StatUtils.max(ocr), LEAST_OCR_FOR_EXPONENT)) {
            return Double.NaN;
        }
        double[] k0 = Curves.pick(results.getReadings().getK0(), unloading);
        double[] gain = Curves.map(k0, each -> Math.log(each / results.getK0nc()));
        return Line.fitThroughOrigin(Curves.map(ocr, Math::log), gain).slope();
    }
}
