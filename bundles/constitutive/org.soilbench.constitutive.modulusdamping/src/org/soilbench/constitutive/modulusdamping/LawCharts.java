package org.soilbench.constitutive.modulusdamping;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Chart;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.dynamics.ModulusCurve;
import org.soilbench.mechanics.numerics.Curves;

/** The laws among the measurements and the points. */
record LawCharts(List<State> measured, List<State> predicted, Laws laws, Run run) {
    private static final double LEAST_STRAIN = 1e-4;
    private static final int MOST_LEVELS = 5;
    private static final int CURVE_POINTS = 81;
    private static final double LEAST_STRESS_RATIO = 0.05;
    private static final double GREATEST_STRESS_RATIO = 0.5;

    /** Nearer to G0 than this, dividing by 1 − G/G0 only magnifies the scatter. */
    private static final double GREATEST_DIVIDED_RATIO = 0.95;

    void draw() {
        double[] levels = levels();
        ModulusCurve modulus = laws.modulus();
        againstStrain("modulus-ratio", "modulusRatio", "", levels, modulus::ratio, State::modulusRatio);
        DoubleBinaryOperator damping = (strain, mean) -> laws.damping().damping(modulus.ratio(strain, mean));
        againstStrain("damping-ratio", "dampingRatio", "%", levels, damping, State::damping);
        strainLaw();
        dampingLaw();
    }

    /** The stresses of the measurements, else of the points, thinned evenly. */
    private double[] levels() {
        List<State> states = measured.stream().anyMatch(state -> state.meanStress() > 0) ? measured : predicted;
        double[] all = states.stream()
                .mapToDouble(State::meanStress)
                .filter(mean -> mean > 0)
                .map(mean -> Math.max(1, Math.rint(mean)))
                .distinct()
                .sorted()
                .toArray();
        if (all.length <= MOST_LEVELS) {
            return all.length == 0 ? new double[] {ModulusCurve.REFERENCE_STRESS} : all;
        }
        return Curves.tabulate(MOST_LEVELS, level -> all[level * (all.length - 1) / (MOST_LEVELS - 1)]);
    }

    private void againstStrain(
            String key,
            String label,
            String unit,
            double[] levels,
            DoubleBinaryOperator law,
            ToDoubleFunction<State> y) {
        Chart chart = run.chart(key);
        chart.x("shearStrainAmplitude", "%").log();
        chart.y(label, unit).including(0);
        double[] strains = Curves.logarithmic(LEAST_STRAIN, ModulusCurve.LARGE_STRAIN, CURVE_POINTS);
        for (int set = 0; set < levels.length; set++) {
            double level = levels[set];
            chart.line(strains, Curves.map(strains, strain -> law.applyAsDouble(strain, level)))
                    .fitted()
                    .set(set)
                    .named("at-stress", level);
            int own = set;
            List<State> near = measured.stream()
                    .filter(state -> nearest(levels, state) == own)
                    .toList();
            chart.points(Curves.column(near, State::strain), Curves.column(near, y))
                    .set(set);
        }
        markers(chart, predicted, State::strain, y, "points", levels.length);
    }

    private static int nearest(double[] levels, State state) {
        int best = 0;
        for (int i = 1; i < levels.length; i++) {
            if (Math.abs(levels[i] - state.meanStress()) < Math.abs(levels[best] - state.meanStress())) {
                best = i;
            }
        }
        return best;
    }

    private void strainLaw() {
        if (Double.isNaN(laws.strain().strain(1))) {
            return;
        }
        double[] ratios = DoubleStream.concat(
                        Stream.concat(measured.stream(), predicted.stream()).mapToDouble(State::stressRatio),
                        DoubleStream.of(LEAST_STRESS_RATIO, GREATEST_STRESS_RATIO))
                .toArray();
        double[] ends = {StatUtils.min(ratios), StatUtils.max(ratios)};
        Chart chart = run.chart("strain-law");
        chart.x("stressRatio", "").log();
        chart.y("shearStrainAmplitude", "%").log();
        markers(chart, measured, State::stressRatio, State::strain, "measurements", 0);
        chart.line(ends, Curves.map(ends, laws.strain()::strain)).fitted().named("law");
        markers(chart, predicted, State::stressRatio, State::strain, "points", 2);
    }

    private void dampingLaw() {
        Chart chart = run.chart("damping-law").detail();
        chart.x("modulusRatio", "").range(0, 1);
        chart.y("scaledDamping", "%").including(0);
        List<State> rows = measured.stream()
                .filter(state -> state.modulusRatio() <= GREATEST_DIVIDED_RATIO)
                .toList();
        markers(chart, rows, State::modulusRatio, row -> row.damping() / (1 - row.modulusRatio()), "measurements", 0);
        double[] ratios = Curves.linear(0, GREATEST_DIVIDED_RATIO, CURVE_POINTS);
        chart.line(ratios, Curves.map(ratios, ratio -> laws.damping().damping(ratio) / (1 - ratio)))
                .fitted()
                .named("law");
    }

    private void markers(
            Chart chart,
            List<State> states,
            ToDoubleFunction<State> x,
            ToDoubleFunction<State> y,
            String name,
            int set) {
        if (Curves.hasValues(Curves.column(states, state -> x.applyAsDouble(state) + y.applyAsDouble(state)))) {
            Trace trace = chart.points(Curves.column(states, x), Curves.column(states, y))
                    .set(set)
                    .named(name);
            if (name.equals("points")) {
                trace.secondary();
            }
        }
    }
}
