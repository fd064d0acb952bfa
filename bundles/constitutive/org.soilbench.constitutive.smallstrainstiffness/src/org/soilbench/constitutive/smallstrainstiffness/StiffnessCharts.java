package org.soilbench.constitutive.smallstrainstiffness;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.constitutive.smallstrainstiffness.StiffnessFit.Measured;
import org.soilbench.mechanics.numerics.Curves;

/** The law against stress, with the rest of the state divided out, and what it predicts for each measurement. */
record StiffnessCharts(Formula formula, List<Measured> measured, List<State> points) {
    /** The lines run this factor beyond the values, so that a single stress still shows their slope. */
    private static final double OVERSHOOT = 1.2;

    void draw(Run run) {
        boolean velocity = Formula.givesVelocity(formula.input().getLaw());
        String quantity = velocity ? "Velocity" : "Gmax";
        String key = velocity ? "velocity" : "gmax";
        String unit = velocity ? "m/s" : "MPa";
        Chart law = run.chart("normalised-" + key);
        law.x("meanEffectiveStress", "kPa").log();
        law.y("normalised" + quantity, unit).log();
        againstStress(law);
        if (!measured.isEmpty()) {
            Chart agreement = run.chart("predicted-" + key);
            agreement.x("measured" + quantity, unit).including(0);
            agreement.y("predicted" + quantity, unit).including(0);
            double[] values = Curves.column(measured, Measured::value);
            agreement.points(values, Curves.column(measured, each -> formula.at(each.state())));
            double end = OVERSHOOT * StatUtils.max(values);
            agreement.equalScale().segment(0, 0, end, end).reference().named(Phrase.literal("1 : 1"));
        }
    }

    private void againstStress(Chart chart) {
        double[] tested = Curves.column(measured, each -> each.state().mean());
        double[] wanted = Curves.column(points, State::mean);
        if (tested.length > 0) {
            chart.points(tested, Curves.column(measured, each -> each.value() / formula.stateTerm(each.state())))
                    .named("measurements");
        }
        if (wanted.length > 0) {
            chart.points(wanted, Curves.map(wanted, formula::stressTerm))
                    .secondary()
                    .set(1)
                    .named("points");
        }
        double[] all = DoubleStream.concat(DoubleStream.of(tested), DoubleStream.of(wanted))
                .toArray();
        double[] ends = {StatUtils.min(all) / OVERSHOOT, StatUtils.max(all) * OVERSHOOT};
        chart.line(ends, Curves.map(ends, formula::stressTerm))
                .fitted()
                .named(Phrase.of("literal", formula.input().getLaw()));
    }
}
