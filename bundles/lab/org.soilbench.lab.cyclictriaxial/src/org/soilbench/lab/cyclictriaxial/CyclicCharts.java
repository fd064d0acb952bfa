package org.soilbench.lab.cyclictriaxial;

import static org.soilbench.lab.cyclictriaxial.CyclicTriaxialPackage.Literals.INPUT__RU_LIMIT;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.mechanics.numerics.Curves;

/** The record against the cycle number, its loops and stress path, and what the cycles give. */
record CyclicCharts(Input input, Signals signals, Cycles cycles, Results results, Run run) {
    void draw(Failures failures) {
        againstCycles("stress-cycles", "deviatorStress", "kPa", signals.stress, failures);
        againstCycles("strain-cycles", "axialStrain", "%", signals.strain, failures);
        if (signals.hasPorePressure) {
            Chart chart = againstCycles("ru-cycles", "ru", "", signals.ru, failures);
            chart.horizontal(input.getRuLimit()).reference().named("ruLimit");
            chart.yHandle(Place.of(input, INPUT__RU_LIMIT), cycles.count() / 2.0, input.getRuLimit());
        }
        loops();
        againstStrain(results.getCycles(), run);
        if (signals.hasPorePressure) {
            stressPath(failures);
            Chart chart = run.chart("ad-time").detail();
            chart.x("elapsedTime", "s").including(0);
            chart.y("ad", "").including(0);
            chart.line(
                    results.getHistory().getElapsedTime(), results.getHistory().getAd());
        }
    }

    static void againstStrain(List<Cycle> rows, Run run) {
        double[] strain = Curves.column(rows, Cycle::getShearStrainAmplitude);
        Chart modulus = run.chart("modulus-strain").combined();
        modulus.x("shearStrainAmplitude", "%").log();
        modulus.y("shearModulus", "MPa").including(0);
        modulus.points(strain, Curves.column(rows, Cycle::getShearModulus));
        Chart damping = run.chart("damping-strain").combined();
        damping.x("shearStrainAmplitude", "%").log();
        damping.y("dampingRatio", "%").including(0);
        damping.points(strain, Curves.column(rows, Cycle::getDampingRatio));
    }

    private Chart againstCycles(String key, String label, String unit, double[] values, Failures failures) {
        double[] numbers = results.getHistory().getCycles();
        Chart chart = run.chart(key);
        chart.x("History.cycles", "").including(0);
        chart.y(label, unit);
        chart.line(numbers, values);
        mark(chart, numbers, values, failures);
        return chart;
    }

    private static void mark(Chart chart, double[] x, double[] y, Failures failures) {
        failures.rows()
                .forEach((criterion, row) -> chart.point(x[row], y[row])
                        .set(criterion.getValue() + 1)
                        .named("failure-by", criterion, Math.round(10 * failures.cyclesTo(criterion)) / 10.0));
    }

    private void loops() {
        Chart all = stressStrain(run.chart("loops"));
        all.line(signals.strain, signals.stress).named("readings");
        referenceLoop(all, 1);
        // After liquefaction the reference loop is a sliver among the others.
        referenceLoop(stressStrain(run.chart("reference-loop", results.getReferenceCycle())), 0);
    }

    private static Chart stressStrain(Chart chart) {
        chart.x("axialStrain", "%");
        chart.y("deviatorStress", "kPa");
        return chart;
    }

    private void referenceLoop(Chart chart, int set) {
        int number = results.getReferenceCycle();
        double[] strain = cycles.loop(number, signals.strain);
        double[] stress = cycles.loop(number, signals.stress);
        chart.line(strain, stress).set(set).named("cycle-number", number);
        chart.segment(StatUtils.min(strain), StatUtils.min(stress), StatUtils.max(strain), StatUtils.max(stress))
                .construction()
                .named("secantModulus");
    }

    private void stressPath(Failures failures) {
        double[] mean = Curves.tabulate(
                signals.time.length, row -> signals.meanEffectiveStress(signals.stress[row], signals.excess[row]));
        Chart chart = run.chart("cyclic-stress-path");
        chart.x("meanEffectiveStress", "kPa").including(0);
        chart.y("deviatorStress", "kPa");
        chart.line(mean, signals.stress);
        mark(chart, mean, signals.stress, failures);
    }
}
