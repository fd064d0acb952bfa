package org.soilbench.lab.crs;

import static org.soilbench.lab.crs.CrsPackage.Literals.INPUT__MINIMUM_PORE_PRESSURE;
import static org.soilbench.mechanics.units.Factors.SECONDS_PER_HOUR;
import static org.soilbench.mechanics.units.Factors.SECONDS_PER_YEAR;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;

/** The figures for the whole test, and whether it was run at a rate that the theory allows. */
record Summary(Input input, Results results, Run run) {
    static final double LEAST_RATIO = 3;
    static final double GREATEST_RATIO = 15;

    private static final int LEAST_READINGS_FOR_CV = 5;
    private static final double GREATEST_BETA = 0.1;
    private static final double GREATEST_TRANSIENT_STRAIN = 2;
    private static final double GREATEST_RATE_SPREAD = 5;

    void of(List<Phase> phases, int[] firstLoading) {
        List<Phase> loading = phases.stream().filter(Phase::loads).toList();
        Phase last = loading.getLast();
        results.setStrainRate(SteadyState.strainRate(input, results.getReadings(), last.datum(), last.last()));
        results.setPorePressureRatio(results.getReadings().getPorePressureRatio()[last.last()]);
        checkRatio(Place.table("readings").inRow(last.last()));
        checkTransient(loading.getFirst());
        checkRate(last);
        coefficients(firstLoading);
    }

    private void coefficients(int[] firstLoading) {
        Reduced readings = results.getReadings();
        double yield = results.getCompressibility().getPreconsolidationStress();
        int[] virgin = Arrays.stream(firstLoading)
                .filter(row -> !Double.isNaN(readings.getCv()[row]))
                .filter(row -> !Threshold.below(readings.getEffectiveStress()[row], yield))
                .toArray();
        if (virgin.length < LEAST_READINGS_FOR_CV) {
            run.warn("no-cv", Place.of(input, INPUT__MINIMUM_PORE_PRESSURE), virgin.length, LEAST_READINGS_FOR_CV);
            return;
        }
        results.setCv(new Median().evaluate(Curves.pick(readings.getCv(), virgin)));
        double height = SteadyState.initialHeight(input);
        double rate = results.getStrainRate() / 100 / SECONDS_PER_HOUR;
        results.setBeta(rate * height * height * SECONDS_PER_YEAR / results.getCv());
        if (Threshold.above(results.getBeta(), GREATEST_BETA)) {
            run.warn("beta-too-high", List.of(), results.getBeta(), GREATEST_BETA);
        }
        double[] logK = Curves.map(Curves.pick(readings.getK(), virgin), Math::log10);
        Line line = Line.fit(Curves.pick(readings.getVoidRatio(), virgin), logK);
        if (line.slope() > 0) {
            results.setInitialK(Math.pow(10, line.at(results.getState().getInitialVoidRatio())));
            results.setPermeabilityChangeIndex(1 / line.slope());
        }
    }

    private void checkRatio(Place reading) {
        double ratio = results.getPorePressureRatio();
        if (Threshold.above(ratio, GREATEST_RATIO)) {
            run.warn("pore-pressure-ratio-high", reading, ratio, GREATEST_RATIO);
        } else if (Threshold.below(ratio, LEAST_RATIO)) {
            run.warn("pore-pressure-ratio-low", reading, ratio, LEAST_RATIO);
        }
    }

    private void checkTransient(Phase loading) {
        Reduced readings = results.getReadings();
        OptionalInt steady = loading.rows()
                .filter(row -> SteadyState.isSteady(readings, row))
                .findFirst();
        if (steady.isEmpty()) {
            run.warn("long-transient.throughout", List.of());
            return;
        }
        double strain = readings.getStrain()[steady.getAsInt()];
        if (Threshold.above(strain, GREATEST_TRANSIENT_STRAIN)) {
            Place reading = Place.table("readings").inRow(steady.getAsInt());
            run.warn("long-transient", reading, strain, GREATEST_TRANSIENT_STRAIN);
        }
    }

    private void checkRate(Phase loading) {
        DoubleSummaryStatistics rates = Arrays.stream(
                        results.getReadings().getStrainRate(), loading.first(), loading.last() + 1)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (rates.getCount() > 0 && Threshold.above(rates.getMax(), GREATEST_RATE_SPREAD * rates.getMin())) {
            run.warn("strain-rate-varies", List.of(), rates.getMin(), rates.getMax());
        }
    }
}
