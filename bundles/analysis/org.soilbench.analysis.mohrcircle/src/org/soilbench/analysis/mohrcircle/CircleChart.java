package org.soilbench.analysis.mohrcircle;

import org.soilbench.api.Chart;
import org.soilbench.api.Phrase;
import org.soilbench.api.Run;
import org.soilbench.mechanics.strength.Envelope;
import org.soilbench.mechanics.strength.MohrCircle;
import org.soilbench.mechanics.strength.PlaneStress;
import org.soilbench.mechanics.strength.StressCharts;

/** The circle with its pole, from which a ray parallel to a plane leads to that plane's stresses. */
final class CircleChart {
    /** With more planes than this, their angles would hide the chart. */
    private static final int MOST_CALLOUTS = 12;

    private CircleChart() {}

    static void draw(Input input, PlaneStress stress, Envelope envelope, Run run) {
        Chart chart = StressCharts.mohrPlane(run, "circle");
        MohrCircle total = stress.circle();
        MohrCircle effective = total.less(input.getPorePressure());
        StressCharts.circle(chart, total).set(0).named("totalCircle");
        if (input.getPorePressure() != 0) {
            StressCharts.circle(chart, effective).set(1).secondary().named("effectiveCircle");
        }
        if (envelope.isKnown()) {
            double end = Math.max(effective.major(), effective.radius());
            StressCharts.mirrored(chart, envelope.cohesion(), end, envelope.shearStrength(end))
                    .named("effectiveEnvelope");
        }
        chart.point(stress.horizontal(), -stress.shear()).construction();
        chart.callout(stress.horizontal(), -stress.shear(), Phrase.of("pole"));
        if (stress.isIsotropic()) {
            return;
        }
        ray(chart, stress, total.major(), 0);
        chart.callout(total.major(), 0, Phrase.literal("σ1"));
        ray(chart, stress, total.minor(), 0);
        chart.callout(total.minor(), 0, Phrase.literal("σ3"));
        for (Plane plane : input.getPlanes()) {
            double normal = stress.normalOn(plane.getAngle());
            double shear = stress.shearOn(plane.getAngle());
            ray(chart, stress, normal, shear);
            if (input.getPlanes().size() <= MOST_CALLOUTS) {
                chart.callout(normal, shear, Phrase.of("degrees", plane.getAngle()));
            }
        }
    }

    private static void ray(Chart chart, PlaneStress stress, double normal, double shear) {
        chart.segment(stress.horizontal(), -stress.shear(), normal, shear).construction();
        chart.point(normal, shear).set(0);
    }
}
