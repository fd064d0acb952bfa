package org.soilbench.lab.triaxialuu;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Place;
import org.soilbench.api.Run;
import org.soilbench.api.Threshold;
import org.soilbench.mechanics.numerics.Curves;
import org.soilbench.mechanics.numerics.Line;
import org.soilbench.mechanics.strength.Clays;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.EnvelopeFit;
import org.soilbench.mechanics.strength.Envelopes;
import org.soilbench.mechanics.strength.MohrCircle;
import org.soilbench.mechanics.strength.StressCharts;
import org.soilbench.mechanics.triaxial.SpecimenCircle;
import org.soilbench.mechanics.triaxial.TriaxialCharts;

/** The strength of a set of specimens, which in saturated clay does not depend on the cell pressure. */
final class UndrainedStrength {
    private static final double LEVEL_ANGLE = 3;
    private static final double GREATEST_SPREAD = 0.2;
    private static final Place SPECIMENS = Place.table("specimens");

    private UndrainedStrength() {}

    static void state(Results results, Run run) {
        double[] strengths = Curves.column(results.getSpecimens(), Sheared::getUndrainedShearStrength);
        double mean = StatUtils.mean(strengths);
        results.setUndrainedShearStrength(mean);
        results.setConsistency(Clays.consistency(mean));

        Envelope apparent = apparentEnvelope(results, run);
        results.setApparentCohesion(apparent.cohesion());
        results.setApparentFrictionAngle(apparent.frictionAngle());
        if (slopes(apparent)) {
            run.warn("envelope-not-level", SPECIMENS, apparent.frictionAngle(), LEVEL_ANGLE);
            return;
        }
        for (int i = 0; i < strengths.length; i++) {
            if (Threshold.above(Math.abs(strengths[i] - mean), GREATEST_SPREAD * mean)) {
                run.warn("strength-spread", SPECIMENS.inRow(i), strengths[i], mean, 100 * GREATEST_SPREAD);
            }
        }
    }

    private static Envelope apparentEnvelope(Results results, Run run) {
        if (Envelopes.oneLevel(Curves.column(results.getSpecimens(), Sheared::getCellPressure))) {
            return Envelope.NONE;
        }
        List<MohrCircle> circles =
                circles(results).stream().map(SpecimenCircle::circle).toList();
        Line kf = Envelopes.kfLine(circles, EnvelopeFit.BEST_FIT);
        if (kf.slope() <= 0) {
            return new Envelope(results.getUndrainedShearStrength(), 0);
        }
        if (Threshold.below(kf.slope(), 1)) {
            return Envelope.ofKfLine(kf.intercept(), kf.slope());
        }
        run.warn("no-envelope", SPECIMENS, Phrase.of("apparentEnvelope"));
        return Envelope.NONE;
    }

    private static boolean slopes(Envelope apparent) {
        return Threshold.above(apparent.frictionAngle(), LEVEL_ANGLE);
    }

    private static List<SpecimenCircle> circles(Results results) {
        return results.getSpecimens().stream()
                .map(row -> SpecimenCircle.of(row.getSpecimen(), row.getCellPressure(), row.getFailureDeviatorStress()))
                .toList();
    }

    static void draw(Results results, Run run) {
        Chart chart = StressCharts.mohrPlane(run, "mohr-circles");
        double end = TriaxialCharts.circles(chart, circles(results));
        var level = new Envelope(results.getUndrainedShearStrength(), 0);
        if (level.isKnown()) {
            StressCharts.envelope(chart, level, StressCharts.OVERRUN * end).named("meanStrength");
        }
        var apparent = new Envelope(results.getApparentCohesion(), results.getApparentFrictionAngle());
        if (slopes(apparent)) {
            StressCharts.envelope(chart, apparent, end).secondary().named("apparentEnvelope");
        }
    }
}
