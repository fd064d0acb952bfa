package org.soilbench.lab.constanthead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.EPackage;
import org.osgi.service.component.annotations.Component;
import org.soilbench.api.Calculation;
import org.soilbench.api.Chart;
import org.soilbench.api.Place;
import org.soilbench.api.Refusal;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;
import org.soilbench.mechanics.permeability.Trials;
import org.soilbench.mechanics.permeability.Trials.Trial;

/** The permeability of a coarse soil under a constant head, by Darcy's law. */
@Component(property = {"type=constant-head", "kind=lab"})
public final class ConstantHead implements Calculation<Input, Results> {
    /** The gradients must span this ratio to show whether k depends on them. */
    private static final double LEAST_GRADIENT_RANGE = 1.5;

    private static final double EXPONENT_TOLERANCE = 0.1;

    /** Gradients within this ratio of a level's smallest belong to it. */
    private static final double SAME_LEVEL = 1.05;

    private static final int LEAST_LEVELS = 3;
    private static final int LEAST_READINGS_OF_A_LEVEL = 2;
    private static final double REPEAT_TOLERANCE = 10;
    private static final double LEAST_SUITABLE_K = 1e-5;
    private static final double LEAST_PARTICLES_ACROSS = 8;

    @Override
    public EPackage model() {
        return ConstantHeadPackage.eINSTANCE;
    }

    @Override
    public void calculate(Input input, Results results, Run run) throws Refusal {
        double height = input.getPermeameter().getHeight();
        if (Threshold.above(input.getGaugeLength(), height)) {
            throw Refusal.of("gauge-above-height", Place.field("gaugeLength"), input.getGaugeLength(), height);
        }
        List<Trial> all = new ArrayList<>();
        for (int row = 0; row < input.getReadings().size(); row++) {
            all.add(Outflow.measured(input, row));
            results.getReadings().add(reduced(all.getLast()));
        }
        int[] used = IntStream.range(0, all.size())
                .filter(row -> !input.getReadings().get(row).isExcluded())
                .toArray();
        if (used.length == 0) {
            throw Refusal.of("none-in-use", Place.table("readings"));
        }
        var trials = new Trials(Arrays.stream(used).mapToObj(all::get).toList());
        trials.report(input.getPermeameter(), results.getPermeability(), run);
        results.setFlowExponent(flowExponent(trials));
        review(input, trials, used, run);
        if (Threshold.above(Math.abs(results.getFlowExponent() - 1), EXPONENT_TOLERANCE)) {
            run.warn("non-darcy-flow", Place.table("readings"), results.getFlowExponent());
        }
        draw(input, all, trials, run.chart("darcy"));
    }

    private static Reduced reduced(Trial trial) {
        Reduced row = ConstantHeadFactory.eINSTANCE.createReduced();
        row.setGradient(trial.gradient());
        row.setVelocity(trial.k() * trial.gradient());
        row.setK(trial.k());
        row.setViscosityRatio(trial.viscosityRatio());
        row.setK20(trial.k20());
        return row;
    }

    /** The n of v ∝ iⁿ: 1 under Darcy's law, and towards 0.5 in turbulent flow. */
    private static double flowExponent(Trials trials) {
        double[] gradients = Curves.column(trials.all(), Trial::gradient);
        if (Threshold.below(StatUtils.max(gradients) / StatUtils.min(gradients), LEAST_GRADIENT_RANGE)) {
            return Double.NaN;
        }
        return 1
                + Line.fit(Curves.map(gradients, Math::log), Curves.map(trials.compared(), Math::log))
                        .slope();
    }

    private static void review(Input input, Trials trials, int[] used, Run run) {
        int levels = repeatedLevels(Curves.column(trials.all(), Trial::gradient));
        if (levels < LEAST_LEVELS) {
            run.warn("too-few-readings", Place.table("readings"), levels, LEAST_LEVELS, LEAST_READINGS_OF_A_LEVEL);
        }
        List<Place> outliers = Arrays.stream(trials.beyond(REPEAT_TOLERANCE))
                .mapToObj(i -> Place.table("readings").inRow(used[i]))
                .toList();
        if (!outliers.isEmpty()) {
            run.warn("repeats-disagree", outliers, REPEAT_TOLERANCE);
        }
        if (Threshold.below(trials.mean(), LEAST_SUITABLE_K)) {
            run.warn("method-unsuitable", List.of(), trials.mean(), LEAST_SUITABLE_K);
        }
        double diameter = input.getPermeameter().getDiameter();
        if (Threshold.below(diameter, LEAST_PARTICLES_ACROSS * input.getMaximumParticleSize())) {
            run.warn(
                    "specimen-too-small",
                    Place.field("diameter"),
                    diameter,
                    LEAST_PARTICLES_ACROSS,
                    input.getMaximumParticleSize());
        }
    }

    /** How many head levels were read more than once. */
    private static int repeatedLevels(double[] gradients) {
        double[] sorted = Arrays.stream(gradients).sorted().toArray();
        int levels = 0;
        int first = 0;
        for (int i = 0; i < sorted.length; i++) {
            if (Threshold.above(sorted[i], SAME_LEVEL * sorted[first])) {
                first = i;
            }
            if (i - first + 1 == LEAST_READINGS_OF_A_LEVEL) {
                levels++;
            }
        }
        return levels;
    }

    private static void draw(Input input, List<Trial> all, Trials trials, Chart chart) {
        boolean corrected = trials.corrected();
        ToDoubleFunction<Trial> velocity =
                trial -> trial.gradient() * (corrected && !Double.isNaN(trial.temperature()) ? trial.k20() : trial.k());
        chart.x("gradient", "").including(0);
        chart.y(corrected ? "velocity20" : "velocity", "m/s").including(0);
        chart.points(Curves.column(trials.all(), Trial::gradient), Curves.column(trials.all(), velocity))
                .set(0)
                .named("readings");
        List<Trial> excluded = IntStream.range(0, all.size())
                .filter(row -> input.getReadings().get(row).isExcluded())
                .mapToObj(all::get)
                .toList();
        if (!excluded.isEmpty()) {
            chart.points(Curves.column(excluded, Trial::gradient), Curves.column(excluded, velocity))
                    .set(0)
                    .secondary()
                    .named("excluded");
        }
        double steepest = StatUtils.max(Curves.column(all, Trial::gradient));
        chart.segment(0, 0, steepest, steepest * trials.mean()).fitted().named("darcyLine");
    }
}
