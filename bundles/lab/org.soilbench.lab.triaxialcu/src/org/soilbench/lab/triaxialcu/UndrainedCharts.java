package org.soilbench.lab.triaxialcu;

import java.util.List;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.api.Trace;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.MohrCircle;
import org.soilbench.mechanics.strength.StressCharts;
import org.soilbench.mechanics.triaxial.EffectiveEnvelope;
import org.soilbench.mechanics.triaxial.SpecimenCircle;
import org.soilbench.mechanics.triaxial.TriaxialCharts;

/** The charts of a consolidated undrained test. Total stresses are dashed, and have the back pressure taken off. */
final class UndrainedCharts {
    private UndrainedCharts() {}

    static void curves(List<UndrainedShear> specimens, Run run) {
        TriaxialCharts.stressStrain(
                specimens.stream().map(UndrainedShear::stage).toList(), run);
        Chart pressure = TriaxialCharts.porePressure(run);
        Chart ratio = TriaxialCharts.againstStrain(run, "stress-ratio").detail();
        ratio.y("stressRatio", "").including(1);
        for (int i = 0; i < specimens.size(); i++) {
            UndrainedShear specimen = specimens.get(i);
            TriaxialCharts.curve(pressure, specimen.stage(), specimen.column(UndrainedState::excessPorePressure), i);
            TriaxialCharts.curve(ratio, specimen.stage(), specimen.column(UndrainedState::stressRatio), i);
        }
    }

    static void paths(List<UndrainedShear> specimens, Envelope effective, Run run) {
        Chart chart = StressCharts.pathPlane(run);
        double end = 0;
        for (int i = 0; i < specimens.size(); i++) {
            UndrainedShear specimen = specimens.get(i);
            Phrase name = TriaxialCharts.name(specimen.stage().curve().name());
            double[] t = specimen.column(state -> state.total().radius());
            double[] s = specimen.column(state -> state.effective().centre());
            if (Curves.hasValues(s)) {
                chart.line(s, t).set(i).named(name);
            }
            if (t.length > 0) {
                chart.line(specimen.column(state -> state.total().centre()), t)
                        .set(i)
                        .secondary();
            }
            MohrCircle failure = specimen.failure().effective();
            if (failure.isKnown()) {
                chart.point(failure.centre(), failure.radius()).construction().named("failurePoint");
                end = Math.max(end, failure.centre());
            }
        }
        if (effective.isKnown()) {
            StressCharts.kfLine(chart, effective, StressCharts.OVERRUN * end).named("kfLine");
        }
    }

    static void circles(List<SpecimenCircle> effective, Results results, Run run) {
        Chart chart = StressCharts.mohrPlane(run, "mohr-circles");
        EffectiveEnvelope.draw(chart, effective, results.getStrength());
        double end = 0;
        for (int i = 0; i < effective.size(); i++) {
            Sheared row = results.getSpecimens().get(i);
            var circle =
                    MohrCircle.of(row.getCellPressure() - row.getInitialPorePressure(), row.getFailureDeviatorStress());
            if (circle.isKnown()) {
                Trace trace = StressCharts.halfCircle(chart, circle).set(i).secondary();
                if (!effective.get(i).circle().isKnown()) {
                    trace.named(TriaxialCharts.name(effective.get(i).name()));
                }
                end = Math.max(end, circle.major());
            }
        }
        var total = new Envelope(results.getTotalCohesion(), results.getTotalFrictionAngle());
        if (total.isKnown()) {
            StressCharts.envelope(chart, total, end).secondary().named("totalEnvelope");
        }
    }
}
